//! A model's gas from each group of waste, at each of several speeds of decay.
//!
//! Gas is linear in everything but decay. So the model is run once for each speed, and a draw is a
//! weighted sum of the results. That holds for every model, with or without a bioreactor.

use crate::{
    base::limits,
    engine::{
        decay::{Phase, YieldCurve, add_yield},
        run::Run,
        site::Site,
        waste::Feed,
    },
};

/// Shares below this are dropped, since subnormal numbers are many times slower to multiply.
const LEAST_SHARE: f64 = 1e-20;

/// Groups are handed out this many at a time.
pub const TRIO: usize = 3;

/// Waste whose amount is uncertain as a whole.
#[derive(Debug, Clone, PartialEq)]
pub struct WasteGroup {
    /// Its place in [`WasteGroups::feeds`].
    pub feed: usize,
    /// Whether measurements have already shown what it gives, whatever it weighed.
    pub is_measured: bool,
    terms: Vec<GroupTerm>,
}

#[derive(Debug, Clone, PartialEq)]
struct GroupTerm {
    /// The place among the site's cells, each of which collects a share of its own.
    part: usize,
    curve: YieldCurve,
    tonnes: Vec<f64>,
}

#[derive(Debug, Clone, PartialEq)]
pub struct WasteGroups {
    pub feeds: Vec<Feed>,
    pub groups: Vec<WasteGroup>,
}

impl WasteGroups {
    /// The waste of the first `measured_years` years is kept apart from the rest.
    pub fn of(site: &Site, run: &Run, measured_years: usize) -> Self {
        let (mut feeds, mut groups) = (Vec::new(), Vec::<WasteGroup>::new());
        let parts = run.parts(site).enumerate();
        for (part, site, run, term) in parts
            .flat_map(|(part, (site, run))| run.plan.terms.iter().map(move |term| (part, site, run, term)))
        {
            let mut later = run.tonnes(site, term);
            let earlier = later[..measured_years].to_vec();
            later[..measured_years].fill(0.0);
            for (is_measured, tonnes) in [(true, earlier), (false, later)] {
                if tonnes.iter().all(|&amount| amount == 0.0) {
                    continue;
                }
                let feed = feeds.iter().position(|&feed| feed == term.feed).unwrap_or_else(|| {
                    feeds.push(term.feed);
                    feeds.len() - 1
                });
                let own = GroupTerm { part, curve: term.curve.clone(), tonnes };
                match groups.iter_mut().find(|group| (group.feed, group.is_measured) == (feed, is_measured)) {
                    Some(group) => group.terms.push(own),
                    None => groups.push(WasteGroup { feed, is_measured, terms: vec![own] }),
                }
            }
        }
        Self { feeds, groups }
    }
}

/// Held as shares of a yearly scale, so that single precision is enough at any size of site.
pub struct DecayCurves {
    /// Methane collected in each year, t, as a mean over the speeds.
    pub scale: Vec<f64>,
    /// By year, then speed, then trio of groups.
    shares: Vec<[f32; TRIO]>,
    width: usize,
}

impl DecayCurves {
    pub fn of(run: &Run, groups: &[WasteGroup], speeds: &[f64]) -> Self {
        let (years, trios) = (run.collected_t.len(), groups.len().div_ceil(TRIO));
        let mut collected = vec![0.0; speeds.len() * groups.len() * years];
        let cases = speeds.iter().flat_map(|speed| groups.iter().map(move |group| (*speed, group)));
        let (mut mean, mut generated) = (vec![0.0; years], vec![0.0; years]);
        for ((speed, group), yearly) in cases.zip(collected.chunks_exact_mut(years)) {
            for terms in group.terms.chunk_by(|a, b| a.part == b.part) {
                let part = run.cells.get(terms[0].part).unwrap_or(run);
                generated.fill(0.0);
                for term in terms {
                    add_yield(
                        &with_decay_speed(&term.curve, speed),
                        &term.tonnes,
                        part.speedup,
                        &mut generated,
                    );
                }
                for ((total, gas), share) in yearly.iter_mut().zip(&generated).zip(&part.efficiency) {
                    *total += gas * share;
                }
            }
            mean.iter_mut().zip(&*yearly).for_each(|(mean, gas)| *mean += gas / speeds.len() as f64);
        }
        let width = speeds.len() * trios;
        let mut shares = vec![[0.0; TRIO]; width * years];
        for (case, yearly) in collected.chunks_exact(years).enumerate() {
            let (speed, group) = (case / groups.len(), case % groups.len());
            for (year, (gas, mean)) in yearly.iter().zip(&mean).enumerate() {
                if *mean > 0.0 && *gas > LEAST_SHARE * mean {
                    shares[year * width + speed * trios + group / TRIO][group % TRIO] = (gas / mean) as f32;
                }
            }
        }
        Self { scale: mean, shares, width }
    }

    /// One year's shares, by speed and then trio.
    pub fn shares(&self, index: usize) -> &[[f32; TRIO]] {
        &self.shares[index * self.width..][..self.width]
    }
}

/// The same gas, given `speed` times as fast.
pub fn with_decay_speed(curve: &YieldCurve, speed: f64) -> YieldCurve {
    match *curve {
        YieldCurve::Exponential(phase) => YieldCurve::Exponential(Phase { k: phase.k * speed, ..phase }),
        YieldCurve::Hyperbolic { initial, rate } => {
            YieldCurve::Hyperbolic { initial: initial * speed, rate: rate * speed }
        }
        YieldCurve::Constant(level) => YieldCurve::Constant(level),
        YieldCurve::Table(ref yields) => {
            // A lag before the first gas is not decay, so it stays as it is.
            let lag = yields.iter().position(|&gas| gas > 0.0).unwrap_or(0);
            let length = (((yields.len() - lag) as f64 / speed).ceil() as usize).min(limits::RUN_YEARS);
            let age = |year: usize| lag as f64 + year as f64 * speed;
            let after_lag = (0..length).map(|year| curve.between(age(year), age(year + 1)));
            YieldCurve::Table(std::iter::repeat_n(0.0, lag).chain(after_lag).collect())
        }
    }
}
