//! Rows and columns that are called totals: left out, and used as a check on their parts.

use super::{Sum, Tally};
use crate::{
    base::numbers::grouped,
    import::{
        choices::TOTALS,
        dialogue::{Dialogue, listed, quoted},
        text::vocabulary::Total,
    },
};
use std::collections::{BTreeMap, HashMap};

/// Published parts are rounded, so they seldom add up exactly.
const ROUNDING: f64 = 0.01;

#[derive(Default)]
struct Year {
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
        let mut years: BTreeMap<(u32, i16), Year> = BTreeMap::new();
        for entry in &self.entries {
            let year = years.entry((self.series[entry.series as usize].site, entry.period.year)).or_default();
            *match marks[entry.series as usize] {
                Some(mark) => year.totals.entry(mark).or_default(),
                None => year.parts.get_or_insert(0.0),
            } += entry.value;
        }
        let largest = |year: &Year| {
            year.totals.iter().map(|(mark, total)| (*mark, *total)).max_by(|a, b| a.1.total_cmp(&b.1))
        };
        let is_close = |parts: f64, total: f64| (parts - total).abs() <= ROUNDING * total.abs();
        let conflict = |year: &Year| {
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
            let difference = (parts / total - 1.0) * 100.0;
            let size = if difference.is_finite() {
                format!("{} % ", grouped(difference.abs(), 1))
            } else {
                String::new()
            };
            let fact = format!(
                "In {year}{} the parts add up to {size}{} than {}.",
                self.at_site(site),
                if parts > total { "more" } else { "less" },
                quoted(&sums[mark].name)
            );
            prefers_totals =
                dialogue.decide(&TOTALS, None, &format!("{fact} Which should be used?")) == "totals";
            if dialogue.choices.option(&TOTALS).is_some() {
                dialogue.note(format!(
                    "{fact} The {} used.",
                    if prefers_totals { "total was" } else { "parts were" }
                ));
            }
        }
        let mut sites_with_parts = vec![false; self.sites.len()];
        years.iter().for_each(|((site, _), year)| sites_with_parts[*site as usize] |= year.parts.is_some());
        let only_totals = !sites_with_parts.contains(&true);
        // Where a year has a total and no parts, the total stands in for them.
        let used = |site: u32, year: &Year| {
            let stands_in = (year.parts.is_none() && (only_totals || sites_with_parts[site as usize]))
                || (prefers_totals && conflict(year).is_some());
            largest(year).filter(|_| stands_in).map(|(mark, _)| mark)
        };
        let used: BTreeMap<(u32, i16), Option<usize>> =
            years.iter().map(|(key, year)| (*key, used(key.0, year))).collect();
        let mut names: Vec<&str> = sums
            .iter()
            .filter(|sum| sum.places.count_ones() == 1 || sums.len() == 1)
            .map(|sum| sum.name.as_str())
            .collect();
        names = if names.is_empty() { sums.iter().map(|sum| sum.name.as_str()).collect() } else { names };
        names.dedup();
        dialogue.note(format!(
            "Totals were not counted a second time: {}.",
            listed(names.into_iter().map(quoted), 5)
        ));
        let stand_ins = years.iter().filter(|(key, year)| year.parts.is_none() && used[key].is_some());
        let stand_ins: Vec<String> =
            stand_ins.map(|((site, year), _)| format!("{year}{}", self.at_site(*site))).collect();
        if !stand_ins.is_empty() {
            dialogue.note(format!("Only a total is given for {}, so it was used.", listed(stand_ins, 6)));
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
