//! The readings of each meter, each once and with its methane share.

use super::flows::{self, GasUnit, unit_of};
use crate::base::error::Result;
use crate::base::quantity::Reference;
use crate::import::dialogue::{Dialogue, METHANE_PERCENT, asked, row_number};
use crate::import::distinct::number;
use crate::import::grid::Grid;
use crate::import::rows::{Dates, Grain, Period, Records, Values, repeats};
use crate::import::table::Table;
use rustc_hash::{FxHashMap, FxHashSet};

pub struct Reading<'a> {
    pub site: usize,
    /// The number of its well or flare, among those of all sites.
    pub meter: u32,
    pub period: Period,
    pub amount: f64,
    pub unit: GasUnit,
    pub share: Option<f64>,
    pub place: (&'a Grid, u32),
}

impl Reading<'_> {
    fn line(&self) -> u32 {
        self.place.0.line(self.place.1 as usize)
    }
}

#[derive(Default)]
pub struct Readings<'a> {
    pub all: Vec<Reading<'a>>,
    pub sites: Vec<String>,
    site_numbers: FxHashMap<String, u32>,
    meter_numbers: FxHashMap<String, u32>,
}

impl<'a> Readings<'a> {
    pub fn add(
        &mut self,
        table: &'a Table,
        by_site: bool,
        meter: Reference,
        dialogue: &mut Dialogue,
    ) -> Result<()> {
        let shares = flows::share_column(table, dialogue)?;
        let flows = flows::flow_columns(table, shares, dialogue)?;
        let mut columns: Vec<usize> = flows.iter().flat_map(|flow| flow.columns.clone()).collect();
        let mut records = Records::new(table, Dates::of(table, &flows, dialogue)?, &columns, dialogue)?;
        if by_site {
            records.name_sites(dialogue)?;
        }
        let asked_before = dialogue.has_questions();
        records.sift_gas(dialogue);
        let is_waiting = dialogue.has_questions() && !asked_before;
        let units: Vec<GasUnit> = flows.iter().map(|flow| unit_of(&records, flow, meter, dialogue)).collect();
        if is_waiting {
            return Err(asked());
        }
        let shares =
            shares.filter(|_| units.iter().any(|unit| !unit.is_methane)).map_or(&[][..], |own| &own.columns);
        columns.extend(shares);
        let (mut values, periods) = (Values::new(&records, &columns, dialogue), &records.dates.of_columns);
        for (record, &row) in records.rows.iter().enumerate() {
            let (site, is_new) = number(&mut self.site_numbers, records.site_name(record).to_owned());
            self.sites.extend(is_new.then(|| records.site_name(record).to_owned()));
            let labels = Vec::from_iter(records.dividing().map(|labels| labels.value(record)));
            let labels = labels.join("\n").to_lowercase();
            for (flow, &unit) in flows.iter().zip(&units) {
                let (meter, _) = number(&mut self.meter_numbers, format!("{site}\n{labels}\n{}", flow.name));
                for &column in &flow.columns {
                    let Some(period) = values.period(record, column) else { continue };
                    let Some((amount, _)) = values.read(row, column) else { continue };
                    let beside =
                        shares.iter().find(|&&own| !unit.is_methane && periods[own] == periods[column]);
                    let share = beside.and_then(|&column| Some(values.read(row, column)?.0));
                    if amount < 0.0 || share.is_some_and(|share| !(0.0..=100.0).contains(&share)) {
                        let fault =
                            text!("The flow is negative, or the methane share is not from 0 to 100 %.");
                        values.refuse::<()>(row, fault);
                        continue;
                    }
                    let (site, place) = (site as usize, (table.grid, row));
                    self.all.push(Reading { site, meter, period, amount, unit, share, place });
                }
            }
        }
        values.report(dialogue);
        Ok(())
    }

    /// Turns percentages into fractions, and gives a reading with no share the mean of its own site.
    pub fn fill_shares(&mut self, dialogue: &mut Dialogue) {
        let scale = if self.all.iter().any(|reading| reading.share > Some(1.0)) { 0.01 } else { 1.0 };
        let mut sums = vec![(0.0, 0.0); self.sites.len()];
        for Reading { site, share, amount, .. } in &mut self.all {
            *share = share.map(|share| share * scale);
            if let Some(share) = share.filter(|_| *amount > 0.0) {
                sums[*site] = (sums[*site].0 + share, sums[*site].1 + 1.0);
            }
        }
        let lacks_share = |own: &Reading| own.share.is_none() && own.amount != 0.0 && !own.unit.is_methane;
        let unknown = self.all.iter().find(|own| lacks_share(own) && sums[own.site].1 == 0.0);
        let given = unknown.map(|reading| row_number(reading.line())).and_then(|row| {
            let question =
                msg!("Row {row} gives no methane share. What percentage of the gas is methane?", row);
            Some(dialogue.figure(&METHANE_PERCENT, question)? / 100.0)
        });
        let mut filled = Vec::new();
        for reading in self.all.iter_mut().filter(|reading| lacks_share(reading)) {
            let (sum, count) = sums[reading.site];
            filled.extend((count > 0.0).then(|| reading.line()));
            reading.share = if count > 0.0 { Some(sum / count) } else { given };
        }
        self.all.retain(|reading| !lacks_share(reading));
        dialogue.note_rows(text!("The mean methane share was used where none is given ({rows})."), &filled);
    }

    /// A year beside its own months only sums them up. A volume that is listed twice is a question.
    pub fn settle_repeats(&mut self, dialogue: &mut Dialogue) {
        let (all, is_fine) = (&mut self.all, |reading: &Reading| reading.period.grain < Grain::Year);
        let key = |reading: &Reading| u64::from(reading.meter) << 32 | reading.period.year as u64;
        let finer: FxHashSet<u64> = all.iter().filter(|reading| is_fine(reading)).map(key).collect();
        all.retain(|reading| is_fine(reading) || !finer.contains(&key(reading)));
        let key = |&Reading { meter, period, amount, unit, .. }: &Reading| {
            // A day may have several volumes, but hardly the same one twice.
            let volume = if period.grain == Grain::Day { (amount as f32).to_bits() } else { 0 };
            (!unit.is_rate && amount != 0.0)
                .then(|| (u64::from(meter) << 32 | u64::from(volume), period.number()))
        };
        repeats::settle_periods(all, key, &|reading| (reading.period.name(), reading.line()), dialogue);
    }
}
