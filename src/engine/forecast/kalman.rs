//! How much each measurement counts.
//!
//! The gap, ln(collected / modelled), is a random walk with drift that is seen through scatter. A Kalman
//! filter gives each measurement's weight and the variance that is left.

use super::{measurements::MeasuredYear, walk::RandomWalk};

/// The US figures count as this many steps of the site's own record when judging how erratic it is.
const US_STEPS: f64 = 4.0;

/// One step of the filter: `gap = (1 − gain) × (earlier gap + drift) + gain × this measurement's gap`.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct KalmanStep {
    pub point: MeasuredYear,
    pub gain: f64,
    pub drift: f64,
    gap: f64,
    variance: f64,
}

#[derive(Debug, Clone, PartialEq)]
pub struct KalmanFilter {
    pub steps: Vec<KalmanStep>,
    /// The factor on the band's width for a record that is more erratic than the settings expect.
    pub widening: f64,
    walk: RandomWalk,
}

/// The gap in one year, as a blend of the measured years on either side.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct GapEstimate {
    /// The later measurement's share.
    pub later_share: f64,
    /// What drift and pull have added since the last measurement.
    pub drift: f64,
    /// The gap itself, with every input in the middle of its range.
    pub middle: f64,
    pub spread: f64,
    /// The spread without the scatter, which lasts only a year.
    pub lasting_spread: f64,
}

impl KalmanFilter {
    /// `None` without a measurement to go on.
    pub fn of(points: &[MeasuredYear], walk: RandomWalk) -> Option<Self> {
        let (&first, later) = points.split_first()?;
        let noise = walk.scatter.powi(2);
        let mut last = KalmanStep { point: first, gain: 1.0, drift: 0.0, gap: first.gap(), variance: noise };
        let (mut steps, mut gap, mut chi_squared) = (vec![last], first.gap(), 0.0);
        for &point in later {
            let years = walk.effective_years((point.year - last.point.year).into());
            let (drift, predicted_variance) =
                (walk.drift * years, last.variance + walk.wander.powi(2) * years);
            let innovation = point.gap() - gap - drift;
            // With no variance and no noise there is nothing to weigh, and the latest measurement stands.
            let (gain, squared) = if predicted_variance + noise > 0.0 {
                (
                    predicted_variance / (predicted_variance + noise),
                    innovation * innovation / (predicted_variance + noise),
                )
            } else {
                (1.0, 0.0)
            };
            gap += drift + gain * innovation;
            chi_squared += squared;
            last = KalmanStep { point, gain, drift, gap, variance: (1.0 - gain) * predicted_variance };
            steps.push(last);
        }
        let widening = ((US_STEPS + chi_squared) / (US_STEPS + later.len() as f64)).sqrt().clamp(1.0, 10.0);
        Some(Self { steps, widening, walk })
    }

    pub fn latest(&self) -> &KalmanStep {
        &self.steps[self.steps.len() - 1]
    }

    /// What the drift, and then the pull, add to the gap in the `years` after the last measurement.
    pub fn trend(&self, years: f64) -> (f64, f64) {
        (self.walk.drift * self.walk.effective_years(years), self.walk.pulled(self.latest().gap, years))
    }

    /// `passed` counts the steps up to and including the year at `index`.
    pub fn gap_at(&self, index: usize, passed: usize) -> GapEstimate {
        let before = &self.steps[passed.saturating_sub(1)];
        let after = &self.steps[passed.min(self.steps.len() - 1)];
        let [since, until] = [before, after].map(|step| step.point.index.abs_diff(index) as f64);
        let is_between = before.point.index != after.point.index;
        let later_share = if is_between { since / (since + until) } else { 0.0 };
        // Between two measurements the walk is a Brownian bridge, known at both ends.
        let years = self.walk.effective_years(since * (1.0 - later_share));
        let lasting = before.variance * (1.0 - later_share)
            + after.variance * later_share
            + self.walk.wander.powi(2) * years;
        let is_ahead = passed == self.steps.len();
        let drift =
            if is_ahead { self.walk.drift * years + self.walk.pulled(before.gap, since) } else { 0.0 };
        GapEstimate {
            later_share,
            drift,
            middle: before.gap + (after.gap - before.gap) * later_share + drift,
            spread: self.widening * (lasting + self.walk.scatter.powi(2)).sqrt(),
            lasting_spread: self.widening * lasting.sqrt(),
        }
    }

    /// Each measurement's share in the gap that is carried forward.
    pub fn weights(&self) -> Vec<f64> {
        let mut left = 1.0;
        let mut weights: Vec<f64> = (self.steps.iter().rev())
            .map(|step| {
                let weight = left * step.gain;
                left -= weight;
                weight
            })
            .collect();
        weights.reverse();
        weights
    }
}
