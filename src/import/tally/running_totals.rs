//! Cumulative amounts are turned into their differences.

use super::series::{Entry, Tally};
use crate::import::dialogue::{CUMULATIVE, Dialogue, OPENING_YEAR, Rule, quoted};
use crate::import::rows::{Grain, Period, Role};
use crate::import::table::Measure;
use crate::import::text::{Words, vocabulary as terms};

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
}

/// A total for the year to date starts again each year.
fn continues(before: &Entry, after: &Entry) -> bool {
    let is_new_year = after.period.grain < Grain::Year && after.period.year > before.period.year;
    before.series == after.series && !(is_new_year && after.value < before.value)
}
