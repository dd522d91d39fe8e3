//! Bioreactor operation: faster decay, and the airspace that settlement wins back (Sipatela 2017, 3.7.4).

use super::History;
use crate::{
    base::{error::Result, message::Text, units},
    engine::decay::Speedup,
    project::form::{Form, Param},
};

const SIPATELA: Text = text!("Sipatela 2017, section 3.7.4");
pub const BIOREACTOR_FROM: Param = Param::year("start_year", text!("Bioreactor from"));
const FACTOR: Param =
    Param::new("decay_factor", text!("Multiply the decay rate by"), units::Unit::of(text!("×")), 1.0, 50.0)
        .usual(1.0, 18.0);
const SETTLEMENT: Param = Param::fraction("settlement", text!("Volume lost to settlement")).usual(0.0, 0.5);
const MANAGEMENT: Param = Param::fraction("management_factor", text!("Share of that volume reused"));
const CYCLE: Param = Param::new("cycle_years", text!("Time to settle"), units::YEARS, 1.0, 100.0).whole();
const REFILL_UNTIL: Param = Param::year("refill_until", text!("Refill until"));

#[derive(Debug, Clone, PartialEq)]
pub struct Bioreactor {
    pub start_year: i32,
    decay_factor: f64,
    recovered_share: f64,
    cycle_years: usize,
    refill: bool,
    refill_until: Option<i32>,
}

impl Bioreactor {
    /// `None` until a start year is given.
    pub fn read(form: &mut Form) -> Option<Self> {
        let start = form.optional(&BIOREACTOR_FROM, text!("Leave this empty for a conventional landfill"));
        form.when(start.is_some(), |form| {
            let decay_factor = form.number(
                &FACTOR,
                3.0,
                text!("US EPA's WARM has a k of 0.12 for a bioreactor, and 0.04 for a conventional landfill"),
            );
            let recovered_share =
                form.number(&SETTLEMENT, 0.33, SIPATELA) * form.number(&MANAGEMENT, 0.4, SIPATELA);
            let cycle_years = form.integer(&CYCLE, 8, SIPATELA) as usize;
            let refill =
                form.flag(("refill", text!("Fill the recovered airspace with more waste")), true, SIPATELA);
            let help = text!("If this is empty, it is the last year of waste plus the time to settle");
            let refill_until =
                form.when(refill, |form| form.optional(&REFILL_UNTIL, help)).map(|year| year as i32);
            Some(Self {
                start_year: start? as i32,
                decay_factor,
                recovered_share,
                cycle_years,
                refill,
                refill_until,
            })
        })
    }

    pub fn speedup(&self, history: &History) -> Speedup {
        Speedup { from: (self.start_year - history.first_year).max(0) as usize, factor: self.decay_factor }
    }

    /// The airspace won back, as the tonnes of waste that it can take. If it is refilled, the history
    /// gains that waste, which settles in its turn.
    pub fn win_airspace(&self, history: &mut History) -> Result<f64> {
        let Some(last_waste) = history.last_year_with_waste() else { return Ok(0.0) };
        let settled = last_waste.max(self.start_year) + self.cycle_years as i32;
        if !self.refill {
            return Ok(self.recovered_share * history.totals().iter().sum::<f64>());
        }
        let until = self.refill_until.unwrap_or(settled).min(history.horizon());
        history.end_in(until.max(history.last_year()), "bioreactor.refill_until")?;
        let (start, end) = (self.speedup(history).from, history.index(until).map_or(0, |index| index + 1));
        let mut won = 0.0;
        for tonnes in history.streams.values_mut() {
            for year in start + self.cycle_years..end {
                let placed = year - self.cycle_years;
                // All that was in place at the start settles together.
                let settling = if placed == start { tonnes[..=start].iter().sum() } else { tonnes[placed] };
                tonnes[year] += self.recovered_share * settling;
                won += self.recovered_share * settling;
            }
        }
        Ok(won)
    }
}

/// The tonnes of water that bring a tonne of waste to a bioreactor's moisture.
pub fn water_to_add(form: &mut Form) -> f64 {
    let now = Param::new("moisture", text!("Current moisture, by wet mass"), units::PERCENT, 0.0, 0.9);
    let now_share = form.number(&now, 0.25, text!("Enter your own analysis"));
    let source = text!("From this moisture, US rules call a landfill a bioreactor");
    let target = form.number(&now.named("target_moisture", text!("Target moisture")), 0.4, source);
    (target - now_share).max(0.0) / (1.0 - target)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::project::form::Settings;

    #[test]
    fn a_tonne_takes_a_quarter_of_a_tonne_of_water_from_25_to_40_per_cent() {
        let water = |moisture: f64| {
            Form::read("", &Settings::default().with("moisture", moisture), water_to_add).unwrap().0
        };
        assert!((water(0.25) - 0.25).abs() < 1e-12 && water(0.5) == 0.0);
    }
}
