//! Finds totals that are not called so, by their being the sum of other amounts in every year.

use super::series::{Series, Tally};
use crate::base::message::Message;
use crate::import::dialogue::{Dialogue, Rule, SUBTOTALS, listed, quoted};
use crate::import::rows::Role;
use crate::import::text::Total;
use std::collections::{BTreeMap, BTreeSet};

/// The search among neighbours takes the square of this many steps, and that among all sets two to its power.
const MOST_NEIGHBOURS: usize = 500;
const MOST_IN_ANY_ORDER: usize = 13;
/// Agreement in so many significant digits, over all years, is no accident.
const CONVINCING_DIGITS: usize = 8;

type Years = BTreeMap<i16, f64>;
type Naming<'a> = &'a dyn Fn(&Tally, &Series) -> Message;

impl Tally<'_> {
    /// The yearly sums of each group of series, in the order of the file. A series may be in no group.
    fn sums_by(&self, group: &dyn Fn(usize) -> Option<usize>) -> (Vec<usize>, Vec<Years>) {
        let mut sums: BTreeMap<usize, Years> = BTreeMap::new();
        for entry in self.entries.iter().filter(|entry| entry.value != 0.0) {
            if let Some(group) = group(entry.series as usize) {
                *sums.entry(group).or_default().entry(entry.period.year).or_default() += entry.value;
            }
        }
        sums.into_iter().unzip()
    }

    /// Each series' place in the file: by its row, and within a row by its column.
    fn places(&self) -> Vec<usize> {
        let has_rows = self.records.dividing().next().is_some();
        let mut order: Vec<usize> = (0..self.series.len()).collect();
        let place = |series: &Series| (series.record * usize::from(has_rows), series.measure.columns[0]);
        order.sort_unstable_by_key(|&index| (place(&self.series[index]), index));
        let mut places = vec![0; order.len()];
        order.into_iter().enumerate().for_each(|(place, index)| places[index] = place);
        places
    }

    /// `Total rubble` may sum the rows beside it, or be all that the table says of rubble.
    pub fn question_named_subtotals(&mut self, dialogue: &mut Dialogue) {
        let (mut totals, mut parts) = (0.0, 0.0);
        for entry in &self.entries {
            *(if self.series_of(entry).total.is_some() { &mut totals } else { &mut parts }) += entry.value;
        }
        let has_grand_total =
            self.series.iter().flat_map(|own| &own.total).any(|sum| sum.covers == Total::OfAll);
        // Totals that come to as much as all the parts are checked against them later.
        if has_grand_total || totals == 0.0 || totals >= 0.99 * parts {
            return;
        }
        let places = self.places();
        let (groups, years) = self.sums_by(&|index| Some(places[index]));
        let confirmed = sums_among(&years);
        let is_unconfirmed =
            |&index: &usize| groups.binary_search(&places[index]).is_ok_and(|own| !confirmed.contains(&own));
        let totals = (0..self.series.len()).filter(|&index| self.series[index].total.is_some());
        let unconfirmed: Vec<usize> = totals.filter(is_unconfirmed).collect();
        let Some(name) = unconfirmed.first().map(|&index| self.name(&self.series[index])) else { return };
        let fact = msg!("{name} is called a total, but it is not the sum of the amounts next to it.", name);
        if dialogue.settle(&SUBTOTALS, None, &fact) == Some("add") {
            unconfirmed.into_iter().for_each(|index| self.series[index].total = None);
        }
    }

    /// Looks among the values of each column of labels, then among the columns, then among single series.
    pub fn leave_out_subtotals(&mut self, dialogue: &mut Dialogue) {
        let dividers = self.records.dividing().filter(|labels| labels.role != Role::Unit);
        for labels in dividers.clone() {
            let groups = self.series.iter().map(|series| labels.ids[series.record] as usize).collect();
            self.leave_out_sums(groups, &|_, series| quoted(labels.value(series.record)), dialogue);
        }
        let columns = self.series.iter().map(|series| series.measure.columns[0]).collect();
        self.leave_out_sums(columns, &|_, series| quoted(&series.measure.name), dialogue);
        if dividers.count() > 1 && self.series.iter().all(|series| series.site == self.series[0].site) {
            self.leave_out_sums(self.places(), &|tally, series| tally.name(series), dialogue);
        }
    }

    fn leave_out_sums(&mut self, groups: Vec<usize>, name: Naming, dialogue: &mut Dialogue) {
        let (ids, years) = self.sums_by(&|index| self.series[index].total.is_none().then(|| groups[index]));
        let found = sums_among(&years);
        if found.is_empty() {
            return;
        }
        let enough = CONVINCING_DIGITS + years.len().min(MOST_IN_ANY_ORDER) / 6;
        let evident = found.iter().all(|&sum| digits(&years[sum]) >= enough).then_some("leave_out");
        let found: Vec<usize> = found.into_iter().map(|sum| ids[sum]).collect();
        let series = found.iter().filter_map(|id| groups.iter().position(|group| group == id));
        let names = listed(series.map(|index| name(self, &self.series[index])), 5);
        dialogue.apply(Rule::UnnamedTotal);
        let fact = msg!("These amounts equal the sum of others, so they may be subtotals: {names}.", names);
        if dialogue.settle(&SUBTOTALS, evident, &fact) == Some("leave_out") {
            self.entries.retain(|entry| !found.contains(&groups[entry.series as usize]));
        }
    }
}

/// The members that are the sum of all the others, of those just above or below them, or exactly of any.
fn sums_among<'a>(years: &'a [Years]) -> Vec<usize> {
    let mut all = Years::new();
    years.iter().flatten().for_each(|(year, value)| *all.entry(*year).or_default() += value);
    let slack = |own| 2.5 * tolerance(own).max(2e-4);
    let is_whole = |own: &'a Years| own.iter().all(|(year, sum)| (all[year] / sum - 2.0).abs() <= slack(own));
    // Of two equal members, neither need be a total.
    let is_shared = |own: &Years| {
        years.iter().filter(|other| other.keys().any(|year| own.contains_key(year))).count() > 2
    };
    let (mut found, mut parts): (Vec<usize>, Vec<usize>) =
        (0..years.len()).partition(|&member| is_whole(&years[member]) && is_shared(&years[member]));
    // Subtotals stand below their parts, or above them.
    for _ in (0..2).filter(|_| years.len() <= MOST_NEIGHBOURS) {
        for member in std::mem::take(&mut parts) {
            // Among many rows and one year, some run will match by chance.
            let (own, above) = (&years[member], parts.iter().rev().map(|&part| &years[part]));
            let is_sum = (own.len() > 1 || years.len() <= 30) && is_sum_of_first(own, above, tolerance(own));
            if is_sum { found.push(member) } else { parts.push(member) }
        }
        parts.reverse();
    }
    for member in parts.clone().into_iter().filter(|_| years.len() <= MOST_IN_ANY_ORDER) {
        let (own, others) = (&years[member], Vec::from_iter(parts.iter().filter(|&&part| part != member)));
        let members = |set: u32| (0..).zip(&others).filter(move |(bit, _)| set >> bit & 1 == 1);
        let is_sum = |set| is_sum_of_first(own, members(set).map(|(_, &&part)| &years[part]), 1e-9);
        if digits(own) > 1 + others.len() / 3 && (3..1 << others.len()).any(is_sum) {
            parts.retain(|&part| part != member);
            found.push(member);
        }
    }
    found
}

/// The more years must agree, the more rounding can be allowed for.
fn tolerance(years: &Years) -> f64 {
    [2e-5, 5e-4, 2e-3][years.len().clamp(1, 3) - 1]
}

/// Whether the first two or more of the parts add up to `whole` in each of its years.
fn is_sum_of_first<'a>(whole: &Years, parts: impl Iterator<Item = &'a Years>, tolerance: f64) -> bool {
    let (mut shares, mut count) = (vec![0.0; whole.len()], 0);
    for part in parts {
        let own = || whole.iter().map(|(year, total)| part.get(year).unwrap_or(&0.0) / total);
        shares.iter_mut().zip(own()).for_each(|(sum, share)| *sum += share);
        // A part within the rounding proves nothing.
        count += usize::from(own().any(|share| share > 2.0 * tolerance));
        if shares.iter().any(|share| *share > 1.0 + tolerance) {
            return false;
        } else if count > 1 && shares.iter().all(|share| *share >= 1.0 - tolerance) {
            return true;
        }
    }
    false
}

fn digits(years: &Years) -> usize {
    let values: BTreeSet<String> = years.values().map(|value| format!("{value:.5e}")).collect();
    let mantissas = values.iter().filter_map(|value| value.split('e').next());
    mantissas.map(|digits| digits.trim_end_matches('0').len().saturating_sub(1)).sum()
}
