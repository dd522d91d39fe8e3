//! The Monte Carlo run. Draws are worked out eight at a time with SIMD, and one year at a time, so that
//! memory does not grow with the length of the run.

use super::{
    Setup,
    curves::{Curves, TRIO},
    normal,
    record::{Anchor, Filter},
};
use crate::base::series::peak;
use rand::{Rng, SeedableRng};
use rand_distr::StandardNormal;
use rand_xoshiro::Xoshiro256PlusPlus;
use std::ops::Range;
use wide::f32x8;

const LANES: usize = 8;
/// Decay is sampled at the middles of this many equally likely strata. P10, P50 and P90 are among them.
const SPEEDS: usize = 65;
/// A draw that has all but run out of gas by a measured year is not scaled up to it without limit.
const LEAST_RATIO: f32 = 0.01;

/// One thing that is uncertain.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Source {
    Tonnage,
    /// Of the feed at this place in the setup's list.
    Composition(usize),
    Decay,
    Yield,
    Collection,
    Gap,
}

/// One year's draws: tonnes of methane collected are `scale × ratio`.
pub struct Year<'a> {
    pub index: usize,
    pub scale: f64,
    pub ratios: &'a [f32],
}

pub struct Draws<'a> {
    filter: Option<&'a Filter>,
    count: usize,
    curves: Curves,
    /// The batches of draws that take each speed of decay.
    strata: Vec<Range<usize>>,
    /// By trio of parts, then batch. Taking three at once spreads the loop's own cost.
    weights: Vec<Vec<[f32x8; TRIO]>>,
    /// For each batch, where in the gap's range its draws lie.
    gaps: Vec<f32x8>,
}

impl<'a> Draws<'a> {
    pub fn random(setup: &'a Setup) -> Self {
        let count = setup.ranges.draws;
        let strata = SPEEDS.min(count.div_ceil(LANES));
        let decays: Vec<f64> =
            (0..strata).map(|stratum| normal::quantile((stratum as f64 + 0.5) / strata as f64)).collect();
        let mut random = Xoshiro256PlusPlus::seed_from_u64(setup.ranges.seed);
        Self::of(setup, count, &decays, &mut |_| {
            let mut deviates = [0.0; LANES];
            deviates.fill_with(|| random.sample(StandardNormal));
            deviates.into()
        })
    }

    /// One draw, with `moved` at the standard normal `deviate` and all else in the middle of its range.
    pub fn single(setup: &'a Setup, moved: Source, deviate: f64) -> Self {
        let of = |source| if source == moved { deviate } else { 0.0 };
        Self::of(setup, 1, &[of(Source::Decay)], &mut |source| splat(of(source)))
    }

    fn of(setup: &'a Setup, count: usize, decays: &[f64], deviate: &mut dyn FnMut(Source) -> f32x8) -> Self {
        let (ranges, parts, batches) = (&setup.ranges, &setup.parts.parts, count.div_ceil(LANES));
        let speeds: Vec<f64> = decays.iter().map(|deviate| (deviate * ranges.decay).exp()).collect();
        let to_full_collection = splat(peak(&setup.run.efficiency).map_or(0.0, |(_, highest)| -highest.ln()));

        let mut weights = vec![vec![[f32x8::ZERO; TRIO]; batches]; parts.len().div_ceil(TRIO)];
        let mut gaps = vec![f32x8::ZERO; batches];
        let mut contents = vec![f32x8::ZERO; setup.parts.feeds.len()];
        for (batch, gap) in gaps.iter_mut().enumerate() {
            *gap = deviate(Source::Gap);
            let tonnage = deviate(Source::Tonnage) * splat(ranges.tonnage);
            for (feed, content) in contents.iter_mut().enumerate() {
                *content = deviate(Source::Composition(feed)) * splat(ranges.composition);
            }
            // Whatever scales every year alike cancels once a draw is tied to measurements.
            let lasting = if setup.filter.is_some() {
                f32x8::ZERO
            } else {
                deviate(Source::Yield) * splat(ranges.gas_yield)
                    + (deviate(Source::Collection) * splat(ranges.collection)).min(to_full_collection)
                    + *gap * splat(ranges.gap_spread)
                    + splat(ranges.gap_middle)
            };
            for (index, part) in parts.iter().enumerate() {
                let weighed = if part.is_measured { f32x8::ZERO } else { tonnage };
                weights[index / TRIO][batch][index % TRIO] =
                    bounded_exp(lasting + contents[part.feed] + weighed, 20.0);
            }
        }
        let start = |stratum: usize| (stratum * batches + speeds.len() / 2) / speeds.len();
        Self {
            filter: setup.filter.as_ref(),
            count,
            curves: Curves::of(&setup.run, parts, &speeds),
            strata: (0..speeds.len()).map(|stratum| start(stratum)..start(stratum + 1)).collect(),
            weights,
            gaps,
        }
    }

    /// Shows `visit` each of the run's years at `indices`, in order.
    pub fn each_year(&self, indices: Range<usize>, visit: &mut dyn FnMut(Year)) {
        let mut row = vec![f32x8::ZERO; self.gaps.len()];
        let mut tether = self.filter.map(|filter| Tether::new(self, filter));
        for index in indices {
            self.model(index, &mut row);
            if let Some(tether) = &mut tether {
                tether.pull(index, &mut row);
            }
            let ratios = &bytemuck::cast_slice(&row)[..self.count];
            visit(Year { index, scale: self.curves.scale[index], ratios });
        }
    }

    /// Each draw's tonnes over the years at `indices`.
    pub fn totals(&self, indices: Range<usize>) -> Vec<f64> {
        let mut totals = vec![0.0; self.count];
        self.each_year(indices, &mut |year| {
            totals
                .iter_mut()
                .zip(year.ratios)
                .for_each(|(total, ratio)| *total += year.scale * f64::from(*ratio));
        });
        totals
    }

    fn model(&self, index: usize, row: &mut [f32x8]) {
        bytemuck::fill_zeroes(row);
        let mut shares = self.curves.shares(index).iter();
        for batches in &self.strata {
            for (weights, trio) in self.weights.iter().zip(&mut shares) {
                add_weighted(&mut row[batches.clone()], &weights[batches.clone()], trio);
            }
        }
    }
}

#[inline(never)]
fn add_weighted(row: &mut [f32x8], weights: &[[f32x8; TRIO]], &[a, b, c]: &[f32; TRIO]) {
    let (a, b, c) = (f32x8::splat(a), f32x8::splat(b), f32x8::splat(c));
    for (sum, weights) in row.iter_mut().zip(weights) {
        *sum += weights[0] * a + weights[1] * b + weights[2] * c;
    }
}

/// Ties each draw to the measurements, by running the filter on that draw's own gaps.
struct Tether<'a> {
    draws: &'a Draws<'a>,
    filter: &'a Filter,
    passed: usize,
    /// Each draw's gap at the anchors on either side of the present year.
    before: Vec<f32x8>,
    after: Vec<f32x8>,
}

impl<'a> Tether<'a> {
    fn new(draws: &'a Draws, filter: &'a Filter) -> Self {
        let zeros = vec![f32x8::ZERO; draws.gaps.len()];
        let mut tether = Self { draws, filter, passed: 0, before: zeros.clone(), after: zeros };
        tether.take_in(&filter.anchors[0]);
        tether.before.copy_from_slice(&tether.after);
        tether
    }

    fn take_in(&mut self, anchor: &Anchor) {
        let Anchor { point, gain, drift, .. } = *anchor;
        self.draws.model(point.index, &mut self.after);
        let measured =
            splat(point.measured_t.ln() - self.draws.curves.scale[point.index].max(f64::MIN_POSITIVE).ln());
        for (after, &before) in self.after.iter_mut().zip(&self.before) {
            let gap = measured - after.max(f32x8::splat(LEAST_RATIO)).ln();
            *after = (before + splat(drift)) * splat(1.0 - gain) + gap * splat(gain);
        }
    }

    fn pull(&mut self, index: usize, row: &mut [f32x8]) {
        let anchors = &self.filter.anchors;
        while anchors.get(self.passed).is_some_and(|anchor| anchor.point.index <= index) {
            self.passed += 1;
            self.before.copy_from_slice(&self.after);
            if let Some(next) = anchors.get(self.passed) {
                self.take_in(next);
            }
        }
        let reach = self.filter.reach(index, self.passed);
        let (onward, drift, spread) = (splat(reach.onward), splat(reach.drift), splat(reach.spread));
        let gaps = self.before.iter().zip(&self.after).zip(&self.draws.gaps);
        for (ratio, ((&before, &after), &deviate)) in row.iter_mut().zip(gaps) {
            *ratio *= bounded_exp(before + (after - before) * onward + drift + deviate * spread, 50.0);
        }
    }
}

fn splat(value: f64) -> f32x8 {
    f32x8::splat(value as f32)
}

/// The bound keeps products within single precision, whatever was entered.
#[inline(always)]
fn bounded_exp(power: f32x8, bound: f32) -> f32x8 {
    power.fast_max(f32x8::splat(-bound)).fast_min(f32x8::splat(bound)).exp()
}
