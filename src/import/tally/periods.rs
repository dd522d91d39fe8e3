//! Amounts whose periods overlap or repeat: running totals, years beside their months, ranges and duplicates.

use super::series::{Entry, Series, Sum, Tally};
use crate::{
    base::{
        error::Result,
        message::{Joint, Message},
    },
    import::{
        choices::{CUMULATIVE, DUPLICATES, RANGES},
        dialogue::{Dialogue, Lines, quoted, row_number},
        grid::{Limit, MOST_YEARLY_AMOUNTS, too_many},
        table::{Grain, Period},
        text::{
            Words,
            vocabulary::{self as terms, Total},
        },
    },
};
use std::collections::{BTreeMap, HashMap};

fn length(period: Period) -> usize {
    (period.last_year - period.year) as usize + 1
}

impl Tally<'_> {
    /// The header or label that calls the amounts a running total.
    pub(super) fn running_total(&self) -> Option<&str> {
        let filtered =
            self.records.labels.iter().filter(|labels| labels.is_filtered && labels.present().len() == 1);
        let names = filtered
            .map(|labels| labels.value(0))
            .chain(self.measures.iter().map(|measure| measure.name.as_str()));
        names.into_iter().find(|name| Words::of(name).has(terms::CUMULATIVE))
    }

    pub(super) fn undo_running_totals(&mut self, dialogue: &mut Dialogue) {
        let name = self.running_total();
        if name.is_none() && dialogue.choices.option(&CUMULATIVE).is_none() {
            return;
        }
        let question =
            msg!("{name} seems to be a running total. Is it?", name = quoted(name.unwrap_or_default()));
        let mut order: Vec<usize> = (0..self.entries.len()).collect();
        let time = |entry: &Entry| (entry.series, entry.period.year, entry.period.month, entry.period.day);
        order.sort_by_key(|&index| time(&self.entries[index]));
        let steps = || {
            order
                .windows(2)
                .map(|pair| (self.entries[pair[0]], self.entries[pair[1]]))
                .filter(|(before, after)| before.series == after.series)
        };
        // A total for the year to date starts again each year.
        let restarts = |(before, after): &(Entry, Entry)| {
            after.period.grain < Grain::Year
                && after.period.year > before.period.year
                && after.value < before.value
        };
        let never_falls = steps().all(|step| step.1.value >= step.0.value || restarts(&step));
        if dialogue.decide(&CUMULATIVE, never_falls.then_some("differences"), question) != "differences" {
            return;
        }
        for pair in order.windows(2).rev() {
            let (before, after) = (self.entries[pair[0]], &mut self.entries[pair[1]]);
            if before.series == after.series && !restarts(&(before, *after)) {
                after.value -= before.value;
                // What came in since a much earlier total belongs to all the years between.
                if after.period.grain == Grain::Year && after.period.year > before.period.last_year + 1 {
                    after.period =
                        Period::years((before.period.last_year + 1).into(), after.period.year.into());
                    after.is_estimated = true;
                }
            }
        }
        let opened = self.table.opening_years();
        let mut previous = None;
        for index in order {
            let entry = &mut self.entries[index];
            let is_first =
                previous.replace(entry.series) != Some(entry.series) && entry.period.grain == Grain::Year;
            let first_year =
                opened.filter(|_| is_first).and_then(|opened| self.table.year_at(entry.row, opened.index));
            if let Some(first_year) = first_year.filter(|&year| year < entry.period.year.into()) {
                (entry.period, entry.is_estimated) =
                    (Period::years(first_year, entry.period.year.into()), true);
            }
        }
        dialogue.note(match opened {
            Some(opened) => msg!("The amounts are running totals, so their differences were taken. The first was spread evenly over the years from {opened}.", opened = quoted(&opened.name)),
            None => msg!("The amounts are running totals, so their differences were taken. The first holds all that came before it."),
        });
    }

    /// A year or a quarter that stands beside its own months is their total, whatever it is called.
    pub(super) fn mark_sums_over_time(&mut self) {
        let first_grain = self.entries[0].period.grain;
        if self.entries.iter().all(|entry| entry.period.grain == first_grain) {
            return;
        }
        let mut covered: HashMap<(u32, i16), Vec<(Grain, u16)>> = HashMap::new();
        for Entry { series, period, .. } in
            self.entries.iter().filter(|entry| entry.period.grain < Grain::Year)
        {
            let grains = covered.entry((*series, period.year)).or_default();
            match grains.iter_mut().find(|(grain, _)| *grain == period.grain) {
                Some((_, months)) => *months |= period.months(),
                None => grains.push((period.grain, period.months())),
            }
        }
        let mut twins: HashMap<(u32, Grain), u32> = HashMap::new();
        for entry in self.entries.iter_mut().filter(|entry| entry.period.grain <= Grain::Year) {
            let period = entry.period;
            let mut grains = covered.get(&(entry.series, period.year)).into_iter().flatten();
            if grains.any(|(grain, months)| *grain < period.grain && months & period.months() != 0) {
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
    pub(super) fn settle_ranges(&mut self, dialogue: &mut Dialogue) -> Result<()> {
        let mut ranges: Vec<Entry> =
            self.entries.extract_if(.., |entry| entry.period.grain == Grain::Years).collect();
        if ranges.iter().map(|range| length(range.period)).sum::<usize>() > MOST_YEARLY_AMOUNTS {
            return Err(too_many(self.table.grid.name(), Limit::YearlyAmounts));
        }
        let mut years: BTreeMap<(u32, i16), f64> = BTreeMap::new();
        for entry in self.entries.iter().filter(|_| !ranges.is_empty()) {
            *years.entry((entry.series, entry.period.year)).or_default() += entry.value;
        }
        let mut summaries = Lines::default();
        ranges.retain(|Entry { series, period, row, .. }| {
            let is_summary = years.range((*series, period.year)..=(*series, period.last_year)).count() > 1;
            if is_summary {
                summaries.add_once(self.table.grid.line(*row as usize));
            }
            !is_summary
        });
        if let Some(rows) = summaries.rows() {
            dialogue.note(plural!(
                summaries.count,
                "Skipped {n} range ({rows}) whose years are also listed one by one.",
                "Skipped {n} ranges ({rows}) whose years are also listed one by one.",
                rows
            ));
        }
        let is_spread = ranges.iter().find(|range| !range.is_estimated).is_some_and(|example| {
            let evident =
                if self.is_stated_per_year() { Some("each_year") } else { by_neighbours(&ranges, &years) };
            let name = example.period.name();
            let question =
                msg!("Is the amount for {range} that of each of those years, or their total?", range = &name);
            let is_spread = dialogue.decide(&RANGES, evident, question) == "spread";
            if evident.is_some() || dialogue.choices.option(&RANGES).is_some() {
                dialogue.note(match is_spread {
                    true => msg!(
                        "The amount for a range, such as {range}, was spread evenly over its years.",
                        range = name
                    ),
                    false => msg!(
                        "The amount for a range, such as {range}, was given to each of its years.",
                        range = name
                    ),
                });
            }
            is_spread
        });
        for range in ranges {
            let is_estimated = is_spread || range.is_estimated;
            let value = range.value / if is_estimated { length(range.period) as f64 } else { 1.0 };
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

    pub(super) fn settle_duplicates(&mut self, dialogue: &mut Dialogue) {
        let mut firsts: HashMap<(u32, Period), usize> = HashMap::new();
        let mut repeats: Vec<(usize, usize)> = Vec::new();
        for (index, entry) in self.entries.iter().enumerate() {
            let first = *firsts.entry((entry.series, entry.period)).or_insert(index);
            if first != index {
                repeats.push((first, index));
            }
        }
        let Some(&(first, second)) = repeats.first() else { return };
        let (period, lines) = (
            self.entries[first].period,
            [first, second].map(|index| self.table.grid.line(self.entries[index].row as usize)),
        );
        // Many rows for each period are loads or districts. A few are more likely a slip or a revision.
        let are_many = repeats.len() >= if period.grain == Grain::Year { 3 } else { 1 } * firsts.len().max(2);
        // Each yearly report may give the whole history again.
        let is_copy = |&&(first, repeat): &&(usize, usize)| {
            self.entries[first].value == self.entries[repeat].value && self.entries[first].value != 0.0
        };
        let are_records =
            period.day > 0 || (are_many && 2 * repeats.iter().filter(is_copy).count() <= repeats.len());
        let place = if lines[0] == lines[1] {
            msg!("row {row}", row = row_number(lines[0]))
        } else {
            msg!("rows {rows}", rows = Message::and(lines.map(row_number)))
        };
        let question = msg!(
            "{period} is listed more than once ({rows}). What should be done with such amounts?",
            period = period.name(),
            rows = &place
        );
        let choice = dialogue.decide(&DUPLICATES, are_records.then_some("add"), question);
        if are_records || dialogue.choices.option(&DUPLICATES).is_some() {
            let fact = plural!(
                repeats.len(),
                "A period already listed comes again with {n} amount, as in {rows}.",
                "A period already listed comes again with {n} amounts, as in {rows}.",
                rows = place
            );
            let fate = match choice {
                "add" => msg!("They were added."),
                "first" => msg!("The first was kept."),
                _ => msg!("The last was kept."),
            };
            dialogue.note(Message::list(Joint::Space, [fact, fate]));
        }
        for (first, repeat) in repeats.into_iter().filter(|_| choice != "add") {
            let value = std::mem::take(&mut self.entries[repeat].value);
            if choice == "last" {
                self.entries[first].value = value;
            }
        }
    }
}

/// Which reading puts every range close to the nearest single year, while the other is far off.
fn by_neighbours(ranges: &[Entry], years: &BTreeMap<(u32, i16), f64>) -> Option<&'static str> {
    let reading = |range: &Entry| {
        let (series, period) = (range.series, range.period);
        let after = years.range((series, period.last_year)..(series + 1, 0)).next();
        let (_, neighbour) = after.or_else(|| years.range((series, 0)..(series, period.year)).next_back())?;
        let [each, spread] =
            [1.0, length(period) as f64].map(|years| (range.value / years / neighbour).ln().abs());
        // Landfills grow, so an early range may well be below its neighbour, but hardly far above it.
        let is_clear = |near: f64, far: f64| near < 0.4 && far > 2.0 * near + 0.5;
        if is_clear(each, spread) || (range.value <= *neighbour && length(period) > 4) {
            Some("each_year")
        } else {
            is_clear(spread, each).then_some("spread")
        }
    };
    let mut readings = ranges.iter().filter(|range| !range.is_estimated && range.value > 0.0).map(reading);
    let first = readings.next().unwrap_or(Some("each_year"))?;
    readings.all(|other| other == Some(first)).then_some(first)
}
