//! Finds subtotals that are not called so, by their being the sum of their neighbours in every year.

use super::series::{Series, Tally};
use crate::import::{
    choices::SUBTOTALS,
    dialogue::{Dialogue, listed, quoted},
    text::vocabulary::Total,
};
use std::collections::BTreeMap;

/// The search takes the square of this many steps.
const MOST_SERIES: usize = 500;
/// Agreement in so many significant digits, over all years, is no accident.
pub(super) const CONVINCING_DIGITS: usize = 8;

pub(super) type Years = BTreeMap<i16, f64>;

impl Tally<'_> {
    /// Those of the admitted series that are the sum of their neighbours, and the yearly sums of all.
    fn sums_among(&self, admits: fn(&Series) -> bool) -> (Vec<usize>, Vec<Years>) {
        let mut sites: Vec<Vec<usize>> = vec![Vec::new(); self.sites.len()];
        for (index, series) in self.series.iter().enumerate().filter(|(_, series)| admits(series)) {
            sites[series.site as usize].push(index);
        }
        sites.retain(|members| (3..=MOST_SERIES).contains(&members.len()));
        if sites.is_empty() {
            return Default::default();
        }
        let mut years = vec![Years::new(); self.series.len()];
        for entry in self.entries.iter().filter(|entry| entry.value != 0.0) {
            *years[entry.series as usize].entry(entry.period.year).or_default() += entry.value;
        }
        let mut found: Vec<usize> = Vec::new();
        for mut members in sites {
            members.retain(|&member| !years[member].is_empty());
            // In the order of the file, whichever series happened to have an amount first.
            let has_rows = self.records.labels.iter().any(|labels| labels.divides);
            members.sort_by_key(|&member| {
                let series = &self.series[member];
                (if has_rows { series.record } else { 0 }, self.measures[series.measure].columns[0])
            });
            // Subtotals stand below their parts, or above them.
            for _ in 0..2 {
                members = without_sums(&members, &years, &mut found);
                members.reverse();
            }
        }
        (found, years)
    }

    /// `Total rubble` may sum the rows beside it, or be all that the table says of rubble.
    pub(super) fn question_named_subtotals(&mut self, dialogue: &mut Dialogue) {
        let sums = || self.series.iter().filter_map(|series| series.total.as_ref());
        let is_simple = self.sites.len() == 1 && self.series.len() <= MOST_SERIES && !self.records.is_ledger;
        if !is_simple || sums().next().is_none() || sums().any(|sum| sum.covers == Total::OfAll) {
            return;
        }
        let mut totals = vec![0.0; self.series.len()];
        self.entries.iter().for_each(|entry| totals[entry.series as usize] += entry.value);
        let sum = |of_totals: bool| -> f64 {
            self.series
                .iter()
                .zip(&totals)
                .filter(|(series, _)| series.total.is_some() == of_totals)
                .map(|(_, total)| total)
                .sum()
        };
        // Totals that come to as much as all the parts are checked against them later.
        if sum(true) >= 0.99 * sum(false) {
            return;
        }
        let (confirmed, _) = self.sums_among(|_| true);
        let is_unconfirmed = |&index: &usize| {
            self.series[index].total.is_some() && totals[index] > 0.0 && !confirmed.contains(&index)
        };
        let unconfirmed: Vec<usize> = (0..self.series.len()).filter(is_unconfirmed).collect();
        let Some(&example) = unconfirmed.first() else { return };
        let name = quoted(&self.name(&self.series[example]));
        let question = msg!(
            "{name} is called a total, but is not the sum of the amounts next to it. Is it a subtotal?",
            name
        );
        if dialogue.decide(&SUBTOTALS, None, question) == "add" {
            unconfirmed.into_iter().for_each(|index| self.series[index].total = None);
        }
    }

    pub(super) fn leave_out_subtotals(&mut self, dialogue: &mut Dialogue) {
        let (mut found, years) = self.sums_among(|series| series.total.is_none());
        let Some(&example) = found.first() else { return };
        let is_convincing = found.iter().map(|&series| digits(&years[series])).sum::<usize>()
            >= CONVINCING_DIGITS * found.len();
        let name = |series: usize| {
            Some(self.name(&self.series[series]))
                .filter(|name| !name.is_empty())
                .map_or(msg!("A row with no label"), |name| quoted(&name))
        };
        let question =
            msg!("{name} equals the sum of the amounts next to it. Is it a subtotal?", name = name(example));
        if dialogue.decide(&SUBTOTALS, is_convincing.then_some("leave_out"), question) == "leave_out" {
            if is_convincing || dialogue.choices.option(&SUBTOTALS).is_some() {
                dialogue.note(msg!(
                    "Left out as the sum of other amounts: {names}.",
                    names = listed(found.iter().map(|&series| name(series)), 5)
                ));
            }
            found.sort_unstable();
            self.entries.retain(|entry| found.binary_search(&(entry.series as usize)).is_err());
        }
    }
}

/// Moves to `found` each member that is the sum of two or more members just before it.
fn without_sums(members: &[usize], years: &[Years], found: &mut Vec<usize>) -> Vec<usize> {
    let mut parts: Vec<usize> = Vec::new();
    for &member in members {
        let target = &years[member];
        // The more years must agree, the more rounding can be allowed for.
        let tolerance = [2e-5, 5e-4, 2e-3][target.len().clamp(1, 3) - 1];
        let mut sums = vec![0.0; target.len()];
        let mut is_sum = false;
        for (count, &part) in (1..).zip(parts.iter().rev()) {
            sums.iter_mut()
                .zip(target.keys())
                .for_each(|(sum, year)| *sum += years[part].get(year).unwrap_or(&0.0));
            let excesses = || sums.iter().zip(target.values()).map(|(sum, total)| sum / total - 1.0);
            let is_alone = count == 1
                || (count == 2
                    && sums.iter().zip(target.keys()).all(|(sum, year)| {
                        years[part].get(year).is_none_or(|own| {
                            own / sum < 2.0 * tolerance || own / sum > 1.0 - 2.0 * tolerance
                        })
                    }));
            // Among many rows and one year, some run will match by chance.
            let is_telling = target.len() > 1 || members.len() <= 30 || count == parts.len();
            is_sum = !is_alone && is_telling && excesses().all(|excess| excess.abs() <= tolerance);
            if is_sum || excesses().any(|excess| excess > tolerance) {
                break;
            }
        }
        if is_sum { found.push(member) } else { parts.push(member) }
    }
    parts
}

pub(super) fn digits(years: &Years) -> usize {
    let mut values: Vec<String> = years.values().map(|value| format!("{value:.5e}")).collect();
    values.dedup();
    values
        .iter()
        .filter_map(|value| value.split('e').next())
        .map(|digits| digits.trim_end_matches('0').len().saturating_sub(1))
        .sum()
}
