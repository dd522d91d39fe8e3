//! A site's measurements against its model: which can be used, and how much each counts.
//!
//! The gap, ln(collected / modelled), is a random walk with drift that is seen through scatter. A Kalman
//! filter then gives each measurement's weight and the doubt that is left.

use super::ranges::Straying;
use crate::{
    base::{
        numbers::grouped,
        series::{peak, year_spans},
    },
    engine::{
        run::Run,
        site::{Measured, Site},
    },
};

/// Below this share of its peak a model's gas is rounding, and cannot be scaled to a measurement.
const NEGLIGIBLE: f64 = 1e-9;
/// The US figures count as this many steps of the site's own record when judging how erratic it is.
const US_STEPS: f64 = 4.0;
/// Neighbouring measurements that differ by this factor, beyond what the model explains, are queried.
const JUMP: f64 = 2.0;
/// As is a measurement this far from the model.
const FAR: f64 = 5.0;

/// The measurements that say something about the model, earliest first, and warnings about the rest.
#[derive(Debug, Clone, PartialEq)]
pub struct Record {
    pub points: Vec<Point>,
    pub warnings: Vec<String>,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Point {
    pub year: i32,
    /// The year's place in the run.
    pub index: usize,
    pub measured_t: f64,
    pub modelled_t: f64,
}

impl Point {
    fn gap(&self) -> f64 {
        self.measured_t.ln() - self.modelled_t.ln()
    }
}

impl Record {
    pub fn of(site: &Site, run: &Run) -> Self {
        let least = NEGLIGIBLE * peak(&run.collected_t).map_or(0.0, |(_, highest)| highest);
        let (mut points, mut zero, mut unmodelled) = (Vec::new(), Vec::new(), Vec::new());
        for &Measured { year, methane_t } in &site.measured {
            match site.history.index(year).filter(|&index| run.collected_t[index] > least) {
                _ if methane_t == 0.0 => zero.push(year),
                None => unmodelled.push(year),
                Some(index) => points.push(Point {
                    year,
                    index,
                    measured_t: methane_t,
                    modelled_t: run.collected_t[index],
                }),
            }
        }
        let mut warnings = Vec::new();
        if !zero.is_empty() {
            warnings.push(format!(
                "The measurement of zero in {} is left out: it shows that collection was off, not how much gas there was. If collection has stopped for good, set its efficiency to 0 from then.",
                year_spans(&zero)
            ));
        }
        if !unmodelled.is_empty() {
            warnings.push(format!(
                "The gas measured in {} contradicts the model, which collects none then, and is left out. Check the years of waste and of collection.",
                year_spans(&unmodelled)
            ));
        }
        warnings.extend(jumps(&points));
        warnings.extend(far_from_model(&points));
        Self { points, warnings }
    }

    pub fn last_year(&self) -> Option<i32> {
        self.points.last().map(|point| point.year)
    }
}

fn jumps(points: &[Point]) -> Option<String> {
    let years: Vec<String> = (points.windows(2))
        .filter(|pair| (pair[1].gap() - pair[0].gap()).abs() > JUMP.ln())
        .map(|pair| format!("{} and {}", pair[0].year, pair[1].year))
        .collect();
    (!years.is_empty()).then(|| {
        format!(
            "The measurements of {} contradict each other: they differ by more than a factor of {JUMP} beyond what the waste explains. Check them, or enter any change in collection efficiency.",
            years.join(", of ")
        )
    })
}

fn far_from_model(points: &[Point]) -> Option<String> {
    let last = points.last().filter(|last| last.gap().abs() > FAR.ln())?;
    let (factor, side) =
        (last.gap().abs().min(700.0).exp(), if last.gap() > 0.0 { "above" } else { "below" });
    Some(format!(
        "The measurement of {} is {} times {side} the model. Check its unit, and the waste.",
        last.year,
        if factor > 1e6 { "over a million".to_owned() } else { grouped(factor, 0) }
    ))
}

/// One step of the filter: `gap = (1 − gain) × (earlier gap + drift) + gain × this measurement's gap`.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Anchor {
    pub point: Point,
    pub gain: f64,
    pub drift: f64,
    variance: f64,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Filter {
    pub anchors: Vec<Anchor>,
    /// The factor on the band's width for a record that is more erratic than the settings expect.
    pub widening: f64,
    straying: Straying,
}

/// The gap in one year, as a blend of the anchors on either side.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Reach {
    /// The later anchor's share.
    pub onward: f64,
    pub drift: f64,
    pub spread: f64,
}

impl Filter {
    /// `None` without a measurement to go on.
    pub fn of(points: &[Point], straying: Straying) -> Option<Self> {
        let (&first, later) = points.split_first()?;
        let noise = straying.scatter.powi(2);
        let mut last = Anchor { point: first, gain: 1.0, drift: 0.0, variance: noise };
        let (mut anchors, mut gap, mut surprise) = (vec![last], first.gap(), 0.0);
        for &point in later {
            let years = straying.effective((point.year - last.point.year).into());
            let (drift, doubt) = (straying.drift * years, last.variance + straying.wander.powi(2) * years);
            let miss = point.gap() - gap - drift;
            // With no doubt and no noise there is nothing to weigh, and the latest measurement stands.
            let (gain, squared) = if doubt + noise > 0.0 {
                (doubt / (doubt + noise), miss * miss / (doubt + noise))
            } else {
                (1.0, 0.0)
            };
            gap += drift + gain * miss;
            surprise += squared;
            last = Anchor { point, gain, drift, variance: (1.0 - gain) * doubt };
            anchors.push(last);
        }
        let widening = ((US_STEPS + surprise) / (US_STEPS + later.len() as f64)).sqrt().clamp(1.0, 10.0);
        Some(Self { anchors, widening, straying })
    }

    /// `passed` counts the anchors up to and including the year at `index`.
    pub fn reach(&self, index: usize, passed: usize) -> Reach {
        let before = &self.anchors[passed.saturating_sub(1)];
        let after = &self.anchors[passed.min(self.anchors.len() - 1)];
        let [since, until] = [before, after].map(|anchor| anchor.point.index.abs_diff(index) as f64);
        let is_between = before.point.index != after.point.index;
        let onward = if is_between { since / (since + until) } else { 0.0 };
        // Between two measurements the walk is tied at both ends.
        let years = self.straying.effective(since * (1.0 - onward));
        let variance = before.variance * (1.0 - onward)
            + after.variance * onward
            + self.straying.wander.powi(2) * years
            + self.straying.scatter.powi(2);
        Reach {
            onward,
            drift: if passed == self.anchors.len() { self.straying.drift * years } else { 0.0 },
            spread: self.widening * variance.sqrt(),
        }
    }

    /// Each measurement's share in the gap that is carried forward.
    pub fn weights(&self) -> Vec<f64> {
        let mut left = 1.0;
        let mut weights: Vec<f64> = (self.anchors.iter().rev())
            .map(|anchor| {
                let weight = left * anchor.gain;
                left -= weight;
                weight
            })
            .collect();
        weights.reverse();
        weights
    }
}
