//! The band of many sites' total, worked out without draws so that thousands of sites stay quick.
//!
//! Each site's band is taken as lognormal. The middle cases add up, and so do the errors that the sites share.
//! The errors that are each site's own add in squares.

use super::{
    curves::with_decay_speed,
    kalman::KalmanFilter,
    measurements::Measurements,
    range::P90,
    uncertainty::{RECOVERY_YEARS, SiteFacts, Uncertainty},
};
use crate::{
    base::error::Result,
    engine::{decay::add_yield, run::Run, site::Site, waste::Feed},
    project::{Project, form::Form},
};

/// Between any two sites' errors, apart from those of the model's yield and decay, which they share in full.
/// It is about the size of the trend that metered US landfills have in common.
const CORRELATION: f64 = 0.1;
/// The change in the speed of decay from which its effect is worked out.
const DECAY_STEP: f64 = 0.01;
/// In a curve's far tail, 1 % on the speed of decay is taken to move the gas by no more than this many per cent.
const GREATEST_DECAY_EFFECT: f64 = 5.0;

/// Sums over the sites. Each error is a site's middle case times the spread of its logarithm.
#[derive(Debug, Clone, Copy, Default)]
struct YearSums {
    middle_t: f64,
    yield_error: f64,
    decay_error: f64,
    other_error: f64,
    other_error_squared: f64,
}

pub struct TotalBand {
    first_year: i32,
    years: Vec<YearSums>,
    /// The sites that have a usable measurement.
    pub measured_sites: usize,
}

impl TotalBand {
    pub fn new(years: &[i32]) -> Self {
        Self { first_year: years[0], years: vec![YearSums::default(); years.len()], measured_sites: 0 }
    }

    /// The site must not open before the first year.
    pub fn add(&mut self, project: &Project, site: &Site, run: &Run) -> Result<()> {
        let (points, response) = (Measurements::of(site, run).points, Response::of(site, run));
        let facts = SiteFacts::of_yearly_band(site, run, &points, response.generated_t());
        let (ranges, _) =
            Form::read("uncertainty", &project.uncertainty, |form| Uncertainty::read(form, &facts))?;
        let filter = KalmanFilter::of(&points, ranges.walk);
        self.measured_sites += usize::from(filter.is_some());

        let decay_effect = |index: usize| {
            let effect = (response.faster_t[index] / run.collected_t[index] - 1.0) / DECAY_STEP;
            effect.clamp(-GREATEST_DECAY_EFFECT, GREATEST_DECAY_EFFECT)
        };
        let composition = ranges.composition * response.composition_effect();
        let unmeasured_spread =
            ranges.tonnage.hypot(ranges.collection).hypot(ranges.gap_spread).hypot(composition);
        let (unmeasured_share, mut passed) = (ranges.gap_middle.exp(), 0);

        let years = self.years.iter_mut().skip((site.history.first_year - self.first_year) as usize);
        for (index, (sums, &modelled_t)) in years.zip(&run.collected_t).enumerate() {
            passed += usize::from(points.get(passed).is_some_and(|point| point.index == index));
            if modelled_t <= 0.0 {
                continue;
            }
            let (share, gas_yield, decay, other) = match &filter {
                None => (unmeasured_share, ranges.gas_yield, decay_effect(index), unmeasured_spread),
                Some(filter) => {
                    // What decay does to the measured year is already in the measurement.
                    let (gap, measured) =
                        (filter.gap_at(index, passed), points[passed.saturating_sub(1)].index);
                    (
                        gap.middle.min(50.0).exp(),
                        0.0,
                        decay_effect(index) - decay_effect(measured),
                        gap.spread,
                    )
                }
            };
            let middle_t = modelled_t * share;
            sums.middle_t += middle_t;
            sums.yield_error += middle_t * gas_yield;
            sums.decay_error += middle_t * decay * ranges.decay;
            sums.other_error += middle_t * other;
            sums.other_error_squared += (middle_t * other).powi(2);
        }
        Ok(())
    }

    /// P10, P50 and P90, t of methane a year.
    pub fn quantiles_t(&self) -> [Vec<f64>; 3] {
        let spread = |sums: &YearSums| {
            let variance = sums.yield_error.powi(2)
                + sums.decay_error.powi(2)
                + CORRELATION * sums.other_error.powi(2)
                + (1.0 - CORRELATION) * sums.other_error_squared;
            if sums.middle_t > 0.0 { (variance.sqrt() / sums.middle_t).min(50.0) } else { 0.0 }
        };
        [-P90, 0.0, P90].map(|deviate| {
            self.years.iter().map(|sums| sums.middle_t * (deviate * spread(sums)).exp()).collect()
        })
    }
}

/// How a site's gas depends on its decay and its composition.
struct Response {
    /// Methane collected in each year if decay is faster by [`DECAY_STEP`].
    faster_t: Vec<f64>,
    /// Methane that each feed generates in [`RECOVERY_YEARS`].
    by_feed: Vec<(Feed, f64)>,
}

impl Response {
    fn of(site: &Site, run: &Run) -> Self {
        let (mut faster_t, mut by_feed) = (vec![0.0; run.collected_t.len()], Vec::<(Feed, f64)>::new());
        for (site, run) in run.parts(site) {
            let mut generated = vec![0.0; faster_t.len()];
            for term in &run.plan.terms {
                let tonnes = run.tonnes(site, term);
                add_yield(
                    &with_decay_speed(&term.curve, 1.0 + DECAY_STEP),
                    &tonnes,
                    run.speedup,
                    &mut generated,
                );
                let methane_t = term.curve.between(0.0, RECOVERY_YEARS as f64) * tonnes.iter().sum::<f64>();
                match by_feed.iter_mut().find(|(feed, _)| *feed == term.feed) {
                    Some((_, total)) => *total += methane_t,
                    None => by_feed.push((term.feed, methane_t)),
                }
            }
            for ((total, gas), share) in faster_t.iter_mut().zip(&generated).zip(&run.efficiency) {
                *total += gas * share;
            }
        }
        Self { faster_t, by_feed }
    }

    fn generated_t(&self) -> f64 {
        self.by_feed.iter().map(|(_, methane_t)| methane_t).sum()
    }

    /// The feeds' errors are independent, so they partly cancel.
    fn composition_effect(&self) -> f64 {
        let total_t = self.generated_t().max(f64::MIN_POSITIVE);
        self.by_feed.iter().map(|(_, methane_t)| (methane_t / total_t).powi(2)).sum::<f64>().sqrt()
    }
}
