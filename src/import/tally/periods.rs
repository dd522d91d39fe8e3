//! Amounts whose periods overlap or repeat: years beside their months, ranges and duplicates.

use super::series::{Entry, Series, Sum, Tally};
use crate::base::error::Result;
use crate::base::message::{Joint, Message};
use crate::import::dialogue::{Decided, Dialogue, RANGES, at_site};
use crate::import::distinct::retain;
use crate::import::faults::YEARLY_AMOUNTS;
use crate::import::rows::{Grain, Period, repeats::Repeats};
use crate::import::text::Total;
use rustc_hash::FxHashMap;
use std::collections::BTreeMap;

impl Tally<'_> {
    /// A year or a quarter that stands beside its own months is their total, whatever it is called.
    pub fn mark_sums_over_time(&mut self) {
        let (mut covered, mut twins) = (BTreeMap::<_, u16>::new(), FxHashMap::default());
        for Entry { series, period, .. } in
            self.entries.iter().filter(|entry| entry.period.grain < Grain::Year)
        {
            *covered.entry((*series, period.year, period.grain)).or_default() |= period.months();
        }
        for Entry { series, period, .. } in
            self.entries.iter_mut().filter(|entry| entry.period.grain <= Grain::Year)
        {
            let mut finer =
                covered.range((*series, period.year, Grain::Day)..(*series, period.year, period.grain));
            if !finer.any(|(_, months)| months & period.months() != 0) {
                continue;
            }
            *series = *twins.entry((*series, period.months().count_ones())).or_insert_with(|| {
                let own = self.series[*series as usize].clone();
                let (name, places) = own.total.map(|sum| (sum.name, sum.places)).unwrap_or_default();
                let whole = msg!("periods that are also given in parts");
                let places = places | u64::from(period.months().count_ones()) << 56;
                let sum =
                    Sum { covers: Total::OfSome, name: Message::list(Joint::Comma, [name, whole]), places };
                self.series.push(Series { total: Some(sum), ..own });
                self.series.len() as u32 - 1
            });
        }
    }

    /// Turns each range of years into its years.
    pub fn settle_ranges(&mut self, dialogue: &mut Dialogue) -> Result<()> {
        let grid = self.records.table.grid;
        let mut ranges: Vec<Entry> =
            self.entries.extract_if(.., |entry| entry.period.grain == Grain::Years).collect();
        if ranges.iter().map(|range| range.period.length()).sum::<usize>() > YEARLY_AMOUNTS.0 {
            return Err(YEARLY_AMOUNTS.error(&grid.file_name));
        }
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

    /// The entries whose series and period an earlier one has. Loads have their own rule.
    pub fn repeats(&self) -> Repeats {
        Repeats::among(self.entries.len(), &|index| {
            let Entry { value, series, period, .. } = self.entries[index];
            (value != 0.0 && period.grain != Grain::Day).then(|| (series.into(), period.number()))
        })
    }

    pub fn settle_repeated_periods(&mut self, dialogue: &mut Dialogue) {
        let name = |entry: &Entry| at_site(entry.period.name(), self.series_of(entry).site);
        let (grid, entries) = (self.records.table.grid, &self.entries);
        let describe = |index: usize| (name(&entries[index]), grid.line(entries[index].row as usize));
        let keep = self.repeats().settle_periods(&describe, dialogue);
        retain(&mut self.entries, &keep);
    }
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
