//! Rows and columns that are called totals: left out, and used as a check on their parts.

use super::series::{Sum, Tally};
use crate::{
    base::{
        message::{Joint, Message},
        numbers::grouped,
    },
    import::{
        choices::TOTALS,
        dialogue::{Dialogue, listed},
        text::vocabulary::Total,
    },
};
use std::collections::{BTreeMap, HashMap};

/// Published parts are rounded, so they seldom add up exactly.
const ROUNDING: f64 = 0.01;

#[derive(Default)]
struct YearSums {
    parts: Option<f64>,
    /// The sum under each mark.
    totals: BTreeMap<usize, f64>,
}

impl Tally<'_> {
    /// Says whether the file's totals bear out the parts in every year.
    pub(super) fn leave_out_totals(&mut self, dialogue: &mut Dialogue) -> bool {
        let mut sums: Vec<&Sum> = Vec::new();
        let mut known = HashMap::new();
        let mut mark = |sum| {
            *known.entry(sum).or_insert_with(|| {
                sums.push(sum);
                sums.len() - 1
            })
        };
        let marks: Vec<Option<usize>> =
            self.series.iter().map(|series| series.total.as_ref().map(&mut mark)).collect();
        if sums.is_empty() {
            return false;
        }
        let mut years: BTreeMap<(u32, i16), YearSums> = BTreeMap::new();
        for entry in &self.entries {
            let year = years.entry((self.series[entry.series as usize].site, entry.period.year)).or_default();
            *match marks[entry.series as usize] {
                Some(mark) => year.totals.entry(mark).or_default(),
                None => year.parts.get_or_insert(0.0),
            } += entry.value;
        }
        let largest = |year: &YearSums| {
            year.totals.iter().map(|(mark, total)| (*mark, *total)).max_by(|a, b| a.1.total_cmp(&b.1))
        };
        let is_close = |parts: f64, total: f64| (parts - total).abs() <= ROUNDING * total.abs();
        let conflict = |year: &YearSums| {
            let (parts, (mark, total)) = year.parts.zip(largest(year))?;
            // Among single loads, a total may be that of only some days.
            let is_whole = sums[mark].covers == Total::OfAll && !self.records.is_ledger;
            let is_borne_out = year.totals.values().any(|total| is_close(parts, *total));
            (!is_borne_out && !self.records.is_ledger && (total > parts || is_whole))
                .then_some((parts, mark, total))
        };
        let mut prefers_totals = false;
        if let Some((&(site, year), (parts, mark, total))) =
            years.iter().find_map(|(key, year)| Some((key, conflict(year)?)))
        {
            let (year, name) = (self.at_site(i32::from(year), site), &sums[mark].name);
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
            let then = |sentence: Message| Message::list(Joint::Space, [&fact, &sentence]);
            prefers_totals = dialogue.decide(&TOTALS, None, then(msg!("Which should be used?"))) == "totals";
            if dialogue.choices.option(&TOTALS).is_some() {
                dialogue.note(then(if prefers_totals {
                    msg!("The total was used.")
                } else {
                    msg!("The parts were used.")
                }));
            }
        }
        let mut sites_with_parts = vec![false; self.sites.len()];
        years.iter().for_each(|((site, _), year)| sites_with_parts[*site as usize] |= year.parts.is_some());
        let only_totals = !sites_with_parts.contains(&true);
        // Where a year has a total and no parts, the total stands in for them.
        let used = |site: u32, year: &YearSums| {
            let stands_in = (year.parts.is_none() && (only_totals || sites_with_parts[site as usize]))
                || (prefers_totals && conflict(year).is_some());
            largest(year).filter(|_| stands_in).map(|(mark, _)| mark)
        };
        let used: BTreeMap<(u32, i16), Option<usize>> =
            years.iter().map(|(key, year)| (*key, used(key.0, year))).collect();
        let mut names: Vec<Message> = sums
            .iter()
            .filter(|sum| sum.places.count_ones() == 1 || sums.len() == 1)
            .map(|sum| sum.name.clone())
            .collect();
        names = if names.is_empty() { sums.iter().map(|sum| sum.name.clone()).collect() } else { names };
        names.dedup();
        dialogue.note(msg!("Totals were not counted a second time: {names}.", names = listed(names, 5)));
        let stand_ins = years.iter().filter(|(key, year)| year.parts.is_none() && used[key].is_some());
        let stand_ins: Vec<Message> =
            stand_ins.map(|((site, year), _)| self.at_site(i32::from(*year), *site)).collect();
        if !stand_ins.is_empty() {
            dialogue.note(msg!(
                "Only a total is given for {years}, so it was used.",
                years = listed(stand_ins, 6)
            ));
        }
        let series = &self.series;
        self.entries.retain(|entry| {
            used[&(series[entry.series as usize].site, entry.period.year)] == marks[entry.series as usize]
        });
        years.values().all(|year| {
            year.parts.is_none_or(|parts| year.totals.values().any(|total| is_close(parts, *total)))
        })
    }
}
