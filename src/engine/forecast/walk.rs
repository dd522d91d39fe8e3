//! How the gap, ln(collected / modelled), moves after a measurement, and the settings for it.
//!
//! The constants come from 492 metered US landfills; `examples/backtest.rs` tests them.

use super::range::{range, spread};
use crate::{
    base::{
        message::Text,
        units::{self, Unit},
    },
    project::form::{Form, Param},
};

const DRIFT: f64 = -0.02;
const PULL: f64 = 0.05;
/// The ranges at an open site that collects [`USUAL_SIZE_T`].
const WANDER: f64 = 0.22;
const SCATTER: f64 = 0.05;
const SETTLING_YEARS: f64 = 15.0;

/// Methane collected, t a year.
const USUAL_SIZE_T: f64 = 4000.0;
/// Few sites lie outside these sizes, so the rule is not carried beyond them.
const SIZES_T: (f64, f64) = (200.0, 20_000.0);
/// A site a tenth of the size is twice as erratic.
const SIZE_POWER: f64 = -0.3;
/// A closed site's wander, as a share of an open one's.
const CLOSED_WANDER: f64 = 0.75;
/// One measurement cannot show how erratic a site is, so its wander is this many times the usual.
const LONE_WANDER: f64 = 1.15;
/// A site more than this factor from the typical one is pulled no harder.
const FARTHEST_PULLED: f64 = 4.0;
/// The longest forecast that the US records can test. The pull stops there.
pub const TESTED_YEARS: usize = 10;

const PERCENT_A_YEAR: Unit = Unit::scaled(text!("%/yr"), 100.0);
const DRIFT_RATE: Param =
    Param::new("drift", text!("Yearly trend against the model"), PERCENT_A_YEAR, -0.5, 0.5).usual(-0.1, 0.1);
const PULL_RATE: Param =
    Param::new("pull", text!("Yearly move towards a typical site"), PERCENT_A_YEAR, 0.0, 0.1);
const WANDERING: Param = range("wander", text!("Lasting change in one year"));
const SCATTERING: Param = range("scatter", text!("Measurement error"));
const SETTLING: Param =
    Param::new("settling_years", text!("Time for trends to fade"), units::YEARS, 1.0, 500.0);
const US_SITES: Text = text!("Fitted to 492 US landfills (EPA LMOP, 2010 to 2022)");

/// The site in the year of its latest measurement.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct MeteredSite {
    pub methane_t: f64,
    pub is_only_measurement: bool,
    /// The years for which tipping goes on after that one. `None` if it had already stopped.
    pub tipping_years: Option<usize>,
}

/// Spreads are standard deviations of a natural logarithm.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct RandomWalk {
    pub drift: f64,
    pub wander: f64,
    pub scatter: f64,
    settling_years: f64,
    pull: f64,
    pulled_years: f64,
    /// The gap of a site that collects the typical amount from its waste.
    typical_gap: f64,
}

impl RandomWalk {
    pub fn read(form: &mut Form, site: Option<MeteredSite>, typical_gap: f64) -> Self {
        let MeteredSite { methane_t, is_only_measurement, tipping_years } = site.unwrap_or(MeteredSite {
            methane_t: USUAL_SIZE_T,
            is_only_measurement: false,
            tipping_years: Some(0),
        });
        let by_size = (methane_t.clamp(SIZES_T.0, SIZES_T.1) / USUAL_SIZE_T).powf(SIZE_POWER);
        let by_closure = if tipping_years.is_some() { 1.0 } else { CLOSED_WANDER };
        let by_record = if is_only_measurement { LONE_WANDER } else { 1.0 };
        let widened = |range: f64, times: f64| ((range.ln_1p() * times).exp_m1() * 1000.0).round() / 1000.0;

        let drift = form.number(&DRIFT_RATE, DRIFT, US_SITES).ln_1p();
        let pull = if form.is_entered(DRIFT_RATE.key) { 0.0 } else { PULL };
        let pull_source = text!(
            "Each year, an open site closes this share of its gap to a typical site. Fitted to metered US landfills. It is 0 if you enter a trend"
        );
        let wander_source = text!(
            "Fitted to metered US landfills: 22 % at 4,000 t of methane a year. It is more at smaller sites or with one measurement, and less at larger or closed sites"
        );
        let scatter_source = text!("It is 5 % at 4,000 t of methane a year, and more at smaller sites");
        Self {
            drift,
            pull: form.number(&PULL_RATE, pull, pull_source),
            wander: spread(
                form,
                &WANDERING,
                widened(WANDER, by_size * by_closure * by_record),
                wander_source,
            ),
            scatter: spread(form, &SCATTERING, widened(SCATTER, by_size), scatter_source),
            settling_years: form.number(
                &SETTLING,
                SETTLING_YEARS,
                text!("Fitted to metered US landfills, up to ten years ahead"),
            ),
            pulled_years: tipping_years.unwrap_or(0).min(TESTED_YEARS) as f64,
            typical_gap,
        }
    }

    /// The years of drift and wander that build up in `years`. They level off at `settling_years`.
    pub fn effective_years(&self, years: f64) -> f64 {
        -self.settling_years * (-years / self.settling_years).exp_m1()
    }

    /// How far a site at `gap` moves towards the typical one in `years`. It moves only while it takes waste.
    pub fn pulled(&self, gap: f64, years: f64) -> f64 {
        // A model below the typical recovery may know of dry or inert waste, so a site between the two stays put.
        let target = gap.max(self.typical_gap.min(0.0)).min(self.typical_gap);
        let distance = (target - gap).clamp(-FARTHEST_PULLED.ln(), FARTHEST_PULLED.ln());
        self.pull * distance * self.effective_years(years.min(self.pulled_years))
    }
}
