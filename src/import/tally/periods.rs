//! Amounts whose periods overlap or repeat: years beside their months, ranges, running totals and duplicates.

use super::series::{Entry, Series, Sum, Tally};
use crate::base::error::Result;
use crate::base::message::{Joint, Message};
use crate::import::dialogue::{CUMULATIVE, Decided, Dialogue, OPENING_YEAR, RANGES, Rule, at_site, quoted};
use crate::import::faults::YEARLY_AMOUNTS;
use crate::import::rows::{Grain, Period, Role, repeats};
use crate::import::table::Measure;
use crate::import::text::{Total, Words, vocabulary as terms};
use rustc_hash::FxHashMap;
use std::collections::BTreeMap;

/// A first running total that is so many times the next period's waste holds earlier years.
const HOLDS_EARLIER_YEARS: f64 = 3.0;

impl<'a> Tally<'a> {
    /// The header or label that calls the amounts a running total. It is empty if only the caller speaks of one.
    pub fn running_total(&self, measures: &[&'a Measure], dialogue: &Dialogue) -> Option<&'a str> {
        let labels =
            self.records.labels.iter().filter(|labels| matches!(labels.role, Role::Quantity | Role::Other));
        let shared = labels.filter(|labels| labels.values.len() == 1).map(|labels| labels.value(0));
        let mut names = shared.chain(measures.iter().map(|measure| measure.name.as_str()));
        let chosen = dialogue.choices.option(&CUMULATIVE).and(Some(""));
        names.find(|name| Words::of(name).has(terms::CUMULATIVE)).or(chosen)
    }

    pub fn undo_running_totals(&mut self, dialogue: &mut Dialogue) {
        let measures: Vec<&Measure> = self.series.iter().map(|series| series.measure).take(100).collect();
        let Some(name) = self.running_total(&measures, dialogue).map(quoted) else { return };
        self.entries.sort_unstable_by_key(|entry| (entry.series, entry.period.number(), entry.row));
        let never_falls = self.entries.is_sorted_by(|a, b| !continues(a, b) || a.value <= b.value);
        let question = msg!("{name} seems to be a running total. What should be done?", name);
        if dialogue.decide(&CUMULATIVE, never_falls.then_some("differences"), question) != Some("differences")
        {
            return;
        }
        dialogue.explain(Rule::RunningTotal, text!("The differences between the running totals were used."));
        let (table, chosen) = (self.records.table, dialogue.choices.year(&OPENING_YEAR));
        let [opened, closed] = [terms::OPENED, terms::CLOSED].map(|event| table.life_years(event));
        for index in (0..self.entries.len()).rev() {
            let (mut entry, year) = (self.entries[index], i32::from(self.entries[index].period.year));
            let before = self.entries[..index].last().filter(|before| continues(before, &entry));
            entry.value -= before.map_or(0.0, |before| before.value);
            let next = self.entries.get(index + 1).filter(|next| next.series == entry.series);
            // What came in since an earlier total, or since opening, belongs to all the years between.
            let since = before.map(|before| i32::from(before.period.last_year) + 1);
            match since.or(chosen).or_else(|| table.year_at(entry.row, opened)) {
                _ if entry.period.grain != Grain::Year || entry.value == 0.0 => {}
                Some(first) if first < year => {
                    let last = table.year_at(entry.row, closed).filter(|last| (first..year).contains(last));
                    (entry.period, entry.is_estimated) = (Period::years(first, last.unwrap_or(year)), true);
                    dialogue.note(text!("A total that covers several years was spread evenly over them."));
                }
                None if next.is_none_or(|next| entry.value > HOLDS_EARLIER_YEARS * next.value) => {
                    dialogue.figure(&OPENING_YEAR, text!("In which year did the landfill open?"));
                }
                _ => {}
            }
            self.entries[index] = entry;
        }
    }

    /// A year or a quarter that stands beside its own months is their total, whatever it is called.
    pub fn mark_sums_over_time(&mut self) {
        let (mut covered, mut twins) = (BTreeMap::<_, u16>::new(), FxHashMap::default());
        for Entry { series, period, .. } in self.entries.iter().filter(|own| own.period.grain < Grain::Year) {
            *covered.entry((*series, period.year, period.grain)).or_default() |= period.months();
        }
        for Entry { series, period, .. } in &mut self.entries {
            let key = |grain| (*series, period.year, grain);
            let mut finer = covered.range(key(Grain::Day)..key(period.grain));
            if period.grain == Grain::Years || !finer.any(|(_, months)| months & period.months() != 0) {
                continue;
            }
            *series = *twins.entry((*series, period.months().count_ones())).or_insert_with(|| {
                let own = self.series[*series as usize].clone();
                let (name, places) = own.total.map(|sum| (sum.name, sum.places)).unwrap_or_default();
                let name = Message::list(Joint::Comma, [name, msg!("periods that are also given in parts")]);
                let places = places | u64::from(period.months().count_ones()) << 56;
                self.series.push(Series { total: Some(Sum { covers: Total::OfSome, name, places }), ..own });
                self.series.len() as u32 - 1
            });
        }
    }

    /// Turns each range of years into its years.
    pub fn settle_ranges(&mut self, dialogue: &mut Dialogue) -> Result<()> {
        let grid = self.records.table.grid;
        let mut ranges: Vec<Entry> =
            self.entries.extract_if(.., |entry| entry.period.grain == Grain::Years).collect();
        YEARLY_AMOUNTS.check(ranges.iter().map(|range| range.period.length()).sum(), &grid.file_name)?;
        let mut years = BTreeMap::new();
        for entry in self.entries.iter().filter(|_| !ranges.is_empty()) {
            *years.entry((entry.series, entry.period.year)).or_default() += entry.value;
        }
        let own_years =
            |series, period: Period| years.range((series, period.year)..=(series, period.last_year));
        let summaries = ranges.extract_if(.., |range| own_years(range.series, range.period).count() > 1);
        let lines: Vec<u32> = summaries.map(|range| grid.line(range.row as usize)).collect();
        dialogue.note_rows(text!("Totals and remarks were skipped ({rows})."), &lines);
        let choice = ranges.iter().find(|range| !range.is_estimated).and_then(|example| {
            let evident = if self.are_rates { Some("each_year") } else { by_neighbours(&ranges, &years) };
            let fact = msg!("The file gives one amount for {range}.", range = example.period.name());
            dialogue.settle(&RANGES, evident, &fact)
        });
        for range in ranges {
            let is_estimated = choice == Some("spread") || range.is_estimated;
            let value = range.value / if is_estimated { range.period.length() as f64 } else { 1.0 };
            let periods = (range.period.year..=range.period.last_year).map(|year| Period::year(year.into()));
            self.entries.extend(periods.map(|period| Entry { value, is_estimated, period, ..range }));
        }
        Ok(())
    }

    /// Totals that are themselves listed twice would bear out parts that are too.
    pub fn repeats_a_total(&self) -> bool {
        let repeats = repeats::among(self.entries.iter().map(repeat_key));
        repeats.iter().any(|&(first, _)| self.series_of(&self.entries[first]).total.is_some())
    }

    pub fn settle_repeated_periods(&mut self, dialogue: &mut Dialogue) {
        let name = |entry: &Entry| at_site(entry.period.name(), self.series[entry.series as usize].site);
        let describe = |entry: &Entry| (name(entry), self.records.table.grid.line(entry.row as usize));
        repeats::settle_periods(&mut self.entries, repeat_key, &describe, dialogue);
    }
}

/// Loads have their own rule.
fn repeat_key(&Entry { value, series, period, .. }: &Entry) -> repeats::Key {
    (value != 0.0 && period.grain != Grain::Day).then(|| (series.into(), period.number()))
}

/// Which reading puts every range close to the nearest single year, while the other is far off.
fn by_neighbours(ranges: &[Entry], years: &BTreeMap<(u32, i16), f64>) -> Decided {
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

/// A total for the year to date starts again each year.
fn continues(before: &Entry, after: &Entry) -> bool {
    let is_new_year = after.period.grain < Grain::Year && after.period.year > before.period.year;
    before.series == after.series && !(is_new_year && after.value < before.value)
}
