//! Amounts whose periods overlap or repeat: running totals, years beside their months, ranges and duplicates.

use super::series::{Entry, Series, Sum, Tally};
use crate::{
    base::{
        error::Result,
        message::{Joint, Message},
    },
    import::{
        choices::{CUMULATIVE, DUPLICATES, OPENING_YEAR, RANGES},
        dialogue::Dialogue,
        grid::{Limit, MOST_YEARLY_AMOUNTS, too_many},
        quoting::{Lines, at_site, quoted, sentences},
        rows::{Grain, Period, Records, Role, fate},
        rules::Rule,
        table::Measure,
        text::{Total, Words, vocabulary as terms},
    },
};
use rustc_hash::FxHashMap;
use std::collections::BTreeMap;

/// A first running total that is so many times the next period's waste holds earlier years.
const HOLDS_EARLIER_YEARS: f64 = 3.0;

/// The header or label that calls the amounts a running total.
pub fn running_total<'a>(records: &'a Records, measures: &[&'a Measure]) -> Option<&'a str> {
    let sole = records
        .labels
        .iter()
        .filter(|labels| labels.values.len() == 1 && matches!(labels.role, Role::Quantity | Role::Other));
    let mut names =
        sole.map(|labels| labels.value(0)).chain(measures.iter().map(|measure| measure.name.as_str()));
    names.find(|name| Words::of(name).has(terms::CUMULATIVE))
}

impl Tally<'_> {
    pub fn undo_running_totals(&mut self, dialogue: &mut Dialogue) {
        let measures: Vec<&Measure> = self.series.iter().map(|series| series.measure).take(100).collect();
        let name = running_total(self.records, &measures);
        if name.is_none() && dialogue.choices.option(&CUMULATIVE).is_none() {
            return;
        }
        self.entries.sort_by_key(|entry| (entry.series, entry.period.number()));
        // A total for the year to date starts again each year.
        let continues = |before: &Entry, after: &Entry| {
            let restarts = after.period.grain < Grain::Year
                && after.period.year > before.period.year
                && after.value < before.value;
            before.series == after.series && !restarts
        };
        let never_falls = self
            .entries
            .is_sorted_by(|before, after| !continues(before, after) || before.value <= after.value);
        let question =
            msg!("{name} seems to be a running total. Is it?", name = quoted(name.unwrap_or_default()));
        if dialogue.decide(&CUMULATIVE, never_falls.then_some("differences"), question) != Some("differences")
        {
            return;
        }
        dialogue.explain(
            Rule::RunningTotal,
            text!("The amounts are running totals, so their differences were taken."),
        );
        let table = self.records.table;
        let [opened, closed] = [terms::OPENED, terms::CLOSED].map(|event| table.life_years(event));
        for index in (0..self.entries.len()).rev() {
            let (entry, next) = (self.entries[index], self.entries.get(index + 1));
            let before = self.entries[..index].last().filter(|before| continues(before, &entry));
            let (year, value) =
                (i32::from(entry.period.year), entry.value - before.map_or(0.0, |before| before.value));
            let is_one_year = next
                .is_some_and(|next| next.series == entry.series && value <= HOLDS_EARLIER_YEARS * next.value);
            // What came in since an earlier total, or since opening, belongs to all the years between.
            let first = match before {
                _ if entry.period.grain != Grain::Year || value == 0.0 => None,
                Some(before) => Some(i32::from(before.period.last_year) + 1),
                None => dialogue.choices.year(&OPENING_YEAR).or(table.year_at(entry.row, opened)).or_else(|| {
                    let question = msg!("The total of {year} holds the waste of earlier years. In which year did tipping begin?", year);
                    (!is_one_year).then(|| dialogue.figure(&OPENING_YEAR, question)).and(None)
                }),
            };
            self.entries[index].value = value;
            if let Some(first) = first.filter(|&first| first < year) {
                let last = table
                    .year_at(entry.row, closed)
                    .filter(|last| (first..year).contains(last))
                    .unwrap_or(year);
                (self.entries[index].period, self.entries[index].is_estimated) =
                    (Period::years(first, last), true);
                dialogue.note(text!("A total that holds several years was spread evenly over them."));
            }
        }
    }

    /// A year or a quarter that stands beside its own months is their total, whatever it is called.
    pub fn mark_sums_over_time(&mut self) {
        let mut covered: FxHashMap<(u32, i16), BTreeMap<Grain, u16>> = FxHashMap::default();
        for Entry { series, period, .. } in
            self.entries.iter().filter(|entry| entry.period.grain < Grain::Year)
        {
            *covered.entry((*series, period.year)).or_default().entry(period.grain).or_default() |=
                period.months();
        }
        let mut twins = FxHashMap::default();
        for entry in self.entries.iter_mut().filter(|entry| entry.period.grain <= Grain::Year) {
            let period = entry.period;
            let mut finer = covered
                .get(&(entry.series, period.year))
                .into_iter()
                .flat_map(|grains| grains.range(..period.grain));
            if finer.any(|(_, months)| months & period.months() != 0) {
                entry.series = *twins.entry((entry.series, period.grain)).or_insert_with(|| {
                    let series = self.series[entry.series as usize].clone();
                    let name = if period.grain == Grain::Year {
                        msg!("whole years")
                    } else {
                        msg!("whole months or quarters")
                    };
                    let name =
                        Message::list(Joint::Comma, series.total.iter().map(|sum| &sum.name).chain([&name]));
                    let places = series.total.as_ref().map_or(0, |sum| sum.places)
                        | u64::from(period.months().count_ones()) << 56;
                    self.series
                        .push(Series { total: Some(Sum { covers: Total::OfSome, name, places }), ..series });
                    self.series.len() as u32 - 1
                });
            }
        }
    }

    /// Turns each range of years into its years.
    pub fn settle_ranges(&mut self, dialogue: &mut Dialogue) -> Result<()> {
        let grid = self.records.table.grid;
        let mut ranges: Vec<Entry> =
            self.entries.extract_if(.., |entry| entry.period.grain == Grain::Years).collect();
        if ranges.iter().map(|range| range.period.length()).sum::<usize>() > MOST_YEARLY_AMOUNTS {
            return Err(too_many(grid.name(), Limit::YearlyAmounts));
        }
        let mut years: BTreeMap<(u32, i16), f64> = BTreeMap::new();
        for entry in self.entries.iter().filter(|_| !ranges.is_empty()) {
            *years.entry((entry.series, entry.period.year)).or_default() += entry.value;
        }
        let is_summary = |Entry { series, period, .. }: &mut Entry| {
            years.range((*series, period.year)..=(*series, period.last_year)).count() > 1
        };
        if let Some((count, rows)) =
            Lines::of(ranges.extract_if(.., is_summary).map(|range| grid.line(range.row as usize))).counted()
        {
            dialogue.note(plural!(
                count,
                "Skipped {n} range ({rows}) whose years are also listed one by one.",
                "Skipped {n} ranges ({rows}) whose years are also listed one by one.",
                rows
            ));
        }
        let given = ranges.iter().find(|range| !range.is_estimated).and_then(|example| {
            let evident = if self.series.iter().all(|series| series.is_rate) {
                Some("each_year")
            } else {
                by_neighbours(&ranges, &years)
            };
            let range = example.period.name();
            let question = msg!(
                "Is the amount for {range} that of each of those years, or their total?",
                range = &range
            );
            let choice = dialogue.decide(&RANGES, evident, question)?;
            dialogue.note(match choice {
                "spread" => {
                    msg!("The amount for a range, such as {range}, was spread evenly over its years.", range)
                }
                _ => msg!("The amount for a range, such as {range}, was given to each of its years.", range),
            });
            Some(choice)
        });
        for range in ranges {
            let is_estimated = given == Some("spread") || range.is_estimated;
            let value = range.value / if is_estimated { range.period.length() as f64 } else { 1.0 };
            let years = (range.period.year..=range.period.last_year).map(i32::from);
            self.entries.extend(years.map(|year| Entry {
                value,
                is_estimated,
                period: Period::years(year, year),
                ..range
            }));
        }
        Ok(())
    }

    /// The entries whose series and period an earlier one has, each with that one. Loads have their own rule.
    pub fn repeats(&self) -> Vec<(usize, usize)> {
        let mut firsts = FxHashMap::default();
        let entries = self
            .entries
            .iter()
            .enumerate()
            .filter(|(_, entry)| entry.value != 0.0 && entry.period.grain != Grain::Day);
        let pairs = entries
            .map(|(index, entry)| (*firsts.entry((entry.series, entry.period)).or_insert(index), index));
        pairs.filter(|(first, index)| first != index).collect()
    }

    pub fn settle_repeated_periods(&mut self, dialogue: &mut Dialogue) {
        let repeats = self.repeats();
        let Some(&(first, second)) = repeats.first() else { return };
        let rows = Lines::of(
            [first, second].map(|index| self.records.table.grid.line(self.entries[index].row as usize)),
        )
        .rows();
        let period =
            at_site(self.entries[first].period.name(), self.sites[self.series_of(first).site as usize]);
        let fact = plural!(
            repeats.len(),
            "{period} is listed more than once ({rows}).",
            "{n} amounts are for a period that is already listed, such as {period} ({rows}).",
            period,
            rows
        );
        let Some(choice) = decide_repeats(&fact, dialogue).filter(|choice| *choice != "add") else { return };
        for (first, repeat) in repeats {
            let entry = self.entries[repeat];
            self.entries[repeat].value = 0.0;
            if choice == "last" {
                self.entries[first] = entry;
            }
        }
    }
}

pub fn decide_repeats(fact: &Message, dialogue: &mut Dialogue) -> Option<&'static str> {
    dialogue.apply(Rule::RepeatedPeriod);
    let choice = dialogue.decide(
        &DUPLICATES,
        None,
        sentences(fact, msg!("What should be done with such amounts?")),
    )?;
    dialogue.note(sentences(fact, fate(choice)));
    Some(choice)
}

/// Which reading puts every range close to the nearest single year, while the other is far off.
fn by_neighbours(ranges: &[Entry], years: &BTreeMap<(u32, i16), f64>) -> Option<&'static str> {
    let reading = |&Entry { series, period, value, .. }: &Entry| {
        let after = years.range((series, period.last_year)..(series + 1, 0)).next();
        let (_, neighbour) = after.or_else(|| years.range((series, 0)..(series, period.year)).next_back())?;
        let [each, spread] =
            [1.0, period.length() as f64].map(|years| (value / years / neighbour).ln().abs());
        // Landfills grow, so an early range may well be below its neighbour, but hardly far above it.
        let is_clear = |near: f64, far: f64| near < 0.4 && far > 2.0 * near + 0.5;
        let is_each = is_clear(each, spread) || (value <= *neighbour && period.length() > 4);
        if is_each { Some("each_year") } else { is_clear(spread, each).then_some("spread") }
    };
    let mut readings = ranges.iter().filter(|range| !range.is_estimated && range.value > 0.0).map(reading);
    let first = readings.next().unwrap_or(Some("each_year"))?;
    readings.all(|other| other == Some(first)).then_some(first)
}
