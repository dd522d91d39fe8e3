//! Rows and columns that are called totals: left out, and used as a check on their parts.

use super::series::{Sum, Tally};
use crate::{
    base::numbers::grouped,
    import::{
        choices::TOTALS,
        dialogue::Dialogue,
        quoting::{at_site, listed, sentences},
        rules::Rule,
        text::Total,
    },
};
use rustc_hash::FxHashSet;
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
        self.parts.is_none_or(|parts| {
            self.totals.values().any(|total| (parts - total).abs() <= ROUNDING * total.abs())
        })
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
        let mut years: BTreeMap<(u32, i16), YearSums> = BTreeMap::new();
        for entry in &self.entries {
            let series = &self.series[entry.series as usize];
            let year = years.entry((series.site, entry.period.year)).or_default();
            *match &series.total {
                Some(sum) => year.totals.entry(sum).or_default(),
                None => year.parts.get_or_insert(0.0),
            } += entry.value;
        }
        let place = |&(site, year): &(u32, i16)| at_site(i32::from(year), self.sites[site as usize]);
        let conflict = years.iter().find_map(|(key, year)| Some((place(key), year.conflict()?)));
        let prefers_totals = conflict.is_some_and(|(year, (parts, Sum { name, .. }, total))| {
            let difference = msg!("{number} %", number = grouped((parts / total - 1.0).abs() * 100.0, 1));
            let fact = match (total == 0.0, parts > total) {
                (true, _) => msg!("In {year} the parts add up to more than {name}.", year, name),
                (_, true) => msg!(
                    "In {year} the parts add up to {difference} more than {name}.",
                    year,
                    difference,
                    name
                ),
                (_, false) => msg!(
                    "In {year} the parts add up to {difference} less than {name}.",
                    year,
                    difference,
                    name
                ),
            };
            let choice = dialogue.decide(&TOTALS, None, sentences(&fact, msg!("Which should be used?")));
            let fate = if choice == Some("totals") {
                msg!("The total was used.")
            } else {
                msg!("The parts were used.")
            };
            choice.inspect(|_| dialogue.note(sentences(&fact, fate))) == Some("totals")
        });
        let with_parts: FxHashSet<u32> =
            years.iter().filter(|(_, year)| year.parts.is_some()).map(|(key, _)| key.0).collect();
        // Where a year has a total and no parts, the total stands in for them.
        let stands_in = |key: &(u32, i16)| {
            years[key].parts.is_none() && (with_parts.is_empty() || with_parts.contains(&key.0))
        };
        let used = |key: &(u32, i16)| {
            let is_used = stands_in(key) || (prefers_totals && years[key].conflict().is_some());
            years[key].largest().filter(|_| is_used).map(|(sum, _)| sum)
        };
        let names = listed(sums.iter().map(|sum| sum.name.clone()), 5);
        dialogue.explain(Rule::NamedTotal, msg!("Totals were not counted a second time: {names}.", names));
        if years.keys().any(stands_in) {
            let years = listed(years.keys().filter(|key| stands_in(key)).map(place), 6);
            dialogue.note(msg!("Only a total is given for {years}, so it was used.", years));
        }
        self.entries.retain(|entry| {
            let series = &self.series[entry.series as usize];
            used(&(series.site, entry.period.year)) == series.total.as_ref()
        });
        years.values().all(YearSums::is_borne_out)
            && years.values().any(|year| year.parts.is_some() && !year.totals.is_empty())
    }
}
