//! Finds a label that is the total of the others in its column, wherever its rows stand.

use super::{
    series::Tally,
    subtotals::{CONVINCING_DIGITS, Years, digits},
};
use crate::import::{
    choices::SUBTOTALS,
    dialogue::{Dialogue, quoted},
};

/// Published parts are rounded, and the more years agree the more can be allowed for.
const TOLERANCES: [f64; 3] = [5e-4, 2e-3, 5e-3];

impl Tally<'_> {
    pub(super) fn leave_out_wholes(&mut self, dialogue: &mut Dialogue) {
        for labels in self.records.labels.iter().filter(|labels| labels.divides && self.sites.len() == 1) {
            let id = |series: u32| labels.ids[self.series[series as usize].record] as usize;
            let (mut sums, mut all) = (vec![Years::new(); labels.values.len()], Years::new());
            for entry in self.entries.iter().filter(|entry| entry.value != 0.0) {
                for years in [&mut sums[id(entry.series)], &mut all] {
                    *years.entry(entry.period.year).or_default() += entry.value;
                }
            }
            let is_whole = |own: &Years| {
                let tolerance = TOLERANCES[own.len().clamp(1, 3) - 1];
                !own.is_empty() && own.iter().all(|(year, sum)| (all[year] / sum - 2.0).abs() <= tolerance)
            };
            let Some(whole) = sums.iter().position(is_whole) else { continue };
            // Of two equal labels, neither need be a total.
            let shares_years = |own: &&Years| own.keys().any(|year| sums[whole].contains_key(year));
            if sums.iter().filter(shares_years).count() < 3 {
                continue;
            }
            let name = msg!(
                "{value} in {column}",
                value = quoted(&labels.values[whole]),
                column = quoted(&labels.name)
            );
            let is_convincing = sums[whole].len() > 1 && digits(&sums[whole]) >= CONVINCING_DIGITS;
            let question = msg!("{name} equals the sum of the other rows. Is it their total?", name = &name);
            if dialogue.decide(&SUBTOTALS, is_convincing.then_some("leave_out"), question) == "leave_out" {
                if is_convincing || dialogue.choices.option(&SUBTOTALS).is_some() {
                    dialogue.note(msg!("Left out as the sum of other amounts: {names}.", names = name));
                }
                self.entries.retain(|entry| id(entry.series) != whole);
            }
        }
    }
}
