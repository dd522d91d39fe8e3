//! Rows and columns that are called totals: left out, and used as a check on their parts.

use super::series::{Sum, Tally};
use crate::base::numbers::percent;
use crate::import::dialogue::{Dialogue, TOTALS, at_site, listed};
use crate::import::text::Total;
use std::collections::{BTreeMap, BTreeSet};

/// Published parts are rounded, so they seldom add up exactly.
const ROUNDING: f64 = 0.01;

#[derive(Default)]
struct YearSums<'a> {
    parts: Option<f64>,
    totals: BTreeMap<&'a Sum, f64>,
}

impl<'a> YearSums<'a> {
    fn largest(&self) -> Option<(&'a Sum, f64)> {
        self.totals.iter().map(|(sum, total)| (*sum, *total)).max_by(|a, b| a.1.total_cmp(&b.1))
    }

    fn is_borne_out(&self) -> bool {
        let agrees = |parts: f64, total: &f64| (parts - total).abs() <= ROUNDING * total.abs();
        self.parts.is_none_or(|parts| self.totals.values().any(|total| agrees(parts, total)))
    }

    /// The parts, and the total that they miss.
    fn conflict(&self) -> Option<(f64, &'a Sum, f64)> {
        let (parts, (sum, total)) = self.parts.zip(self.largest())?;
        (!self.is_borne_out() && (total > parts || sum.covers == Total::OfAll)).then_some((parts, sum, total))
    }
}

impl Tally<'_> {
    /// Says whether the file's totals bear out the parts in every year.
    pub fn leave_out_totals(&mut self, dialogue: &mut Dialogue) -> bool {
        let sums: BTreeSet<&Sum> = self.series.iter().filter_map(|series| series.total.as_ref()).collect();
        if sums.is_empty() {
            return false;
        }
        let mut years: BTreeMap<(&str, i16), YearSums> = BTreeMap::new();
        for entry in &self.entries {
            let series = &self.series[entry.series as usize];
            let year = years.entry((series.site, entry.period.year)).or_default();
            *match &series.total {
                Some(sum) => year.totals.entry(sum).or_default(),
                None => year.parts.get_or_insert(0.0),
            } += entry.value;
        }
        let place = |&(site, year): &(&str, i16)| at_site(i32::from(year), site);
        let conflict = years.iter().find_map(|(key, year)| Some((place(key), year.conflict()?)));
        let choice = conflict.and_then(|(year, (parts, Sum { name, .. }, total))| {
            let share = percent((parts - total).abs() / parts.abs().max(total.abs()));
            let fact =
                msg!("In {year}, the sum of the parts differs from {name} by {share}.", year, name, share);
            dialogue.settle(&TOTALS, None, &fact)
        });
        let with_parts: BTreeSet<&str> =
            years.iter().filter_map(|(key, year)| year.parts.and(Some(key.0))).collect();
        // Where a year has a total and no parts, the total stands in for them.
        let stands_in = |key: &(_, _)| {
            years[key].parts.is_none() && (with_parts.is_empty() || with_parts.contains(key.0))
        };
        dialogue.note_totals(listed(sums.iter().map(|sum| sum.name.clone()), 5));
        if years.keys().any(stands_in) {
            let years = listed(years.keys().filter(|key| stands_in(key)).map(place), 6);
            dialogue.note(msg!("Only a total is given for {years}, so it was used.", years));
        }
        self.entries.retain(|entry| {
            let series = &self.series[entry.series as usize];
            let key = &(series.site, entry.period.year);
            let is_used = stands_in(key) || (choice == Some("totals") && years[key].conflict().is_some());
            years[key].largest().filter(|_| is_used).map(|(sum, _)| sum) == series.total.as_ref()
        });
        let is_checked = |year: &YearSums| year.parts.is_some() && !year.totals.is_empty();
        years.values().all(YearSums::is_borne_out) && years.values().any(is_checked)
    }
}
