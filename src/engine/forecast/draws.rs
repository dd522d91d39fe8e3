//! The Monte Carlo run. Draws are worked out eight at a time with SIMD, and one year at a time, so that
//! memory does not grow with the length of the run.

use super::{
    curves::{DecayCurves, TRIO},
    inputs::ForecastInputs,
    kalman::{KalmanFilter, KalmanStep},
    normal,
    paths::{Paths, normal_deviates},
};
use crate::base::series::peak;
use rand::SeedableRng;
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
pub enum UncertainInput {
    Tonnage,
    /// Of the feed at this place in [`WasteGroups::feeds`].
    Composition(usize),
    Decay,
    Yield,
    Collection,
    Gap,
}

/// One year's draws: tonnes of methane collected are `scale × ratio`.
pub struct YearDraws<'a> {
    pub index: usize,
    pub scale: f64,
    pub ratios: &'a [f32],
}

pub struct Draws<'a> {
    filter: Option<&'a KalmanFilter>,
    count: usize,
    curves: DecayCurves,
    /// The batches of draws that take each speed of decay.
    strata: Vec<Range<usize>>,
    /// By trio of waste groups, then batch. Adding three groups in one pass is faster than three passes.
    weights: Vec<Vec<[f32x8; TRIO]>>,
    /// For each batch, where in the gap's range its draws lie.
    gaps: Vec<f32x8>,
    /// Set when the draws move about within the band.
    path_seed: Option<u64>,
}

impl<'a> Draws<'a> {
    pub fn random(inputs: &'a ForecastInputs) -> Self {
        let count = inputs.uncertainty.draws;
        let strata = SPEEDS.min(count.div_ceil(LANES));
        let decays: Vec<f64> =
            (0..strata).map(|stratum| normal::quantile((stratum as f64 + 0.5) / strata as f64)).collect();
        let mut random = Xoshiro256PlusPlus::seed_from_u64(inputs.uncertainty.seed);
        Self::of(inputs, count, &decays, &mut |_| normal_deviates(&mut random))
    }

    /// The same draws as paths, for whatever adds years up. Without measurements nothing changes.
    pub fn into_paths(self, inputs: &ForecastInputs) -> Self {
        Self { path_seed: Some(inputs.uncertainty.seed), ..self }
    }

    /// One draw, with `moved` at the standard normal `deviate` and all else in the middle of its range.
    pub fn single(inputs: &'a ForecastInputs, moved: UncertainInput, deviate: f64) -> Self {
        let of = |source| if source == moved { deviate } else { 0.0 };
        Self::of(inputs, 1, &[of(UncertainInput::Decay)], &mut |source| splat(of(source)))
    }

    fn of(
        inputs: &'a ForecastInputs,
        count: usize,
        decays: &[f64],
        deviate: &mut dyn FnMut(UncertainInput) -> f32x8,
    ) -> Self {
        let (uncertainty, groups, batches) =
            (&inputs.uncertainty, &inputs.waste.groups, count.div_ceil(LANES));
        let speeds: Vec<f64> = decays.iter().map(|deviate| (deviate * uncertainty.decay).exp()).collect();
        let to_full_collection =
            splat(peak(&inputs.run.efficiency).map_or(0.0, |(_, highest)| -highest.ln()));

        let mut weights = vec![vec![[f32x8::ZERO; TRIO]; batches]; groups.len().div_ceil(TRIO)];
        let mut gaps = vec![f32x8::ZERO; batches];
        let mut contents = vec![f32x8::ZERO; inputs.waste.feeds.len()];
        for (batch, gap) in gaps.iter_mut().enumerate() {
            *gap = deviate(UncertainInput::Gap);
            let tonnage = deviate(UncertainInput::Tonnage) * splat(uncertainty.tonnage);
            for (feed, content) in contents.iter_mut().enumerate() {
                *content = deviate(UncertainInput::Composition(feed)) * splat(uncertainty.composition);
            }
            // Whatever scales every year alike cancels once a draw is conditioned on measurements.
            let lasting = if inputs.filter.is_some() {
                f32x8::ZERO
            } else {
                deviate(UncertainInput::Yield) * splat(uncertainty.gas_yield)
                    + (deviate(UncertainInput::Collection) * splat(uncertainty.collection))
                        .min(to_full_collection)
                    + *gap * splat(uncertainty.gap_spread)
                    + splat(uncertainty.gap_middle)
            };
            for (index, group) in groups.iter().enumerate() {
                let weighed = if group.is_measured { f32x8::ZERO } else { tonnage };
                weights[index / TRIO][batch][index % TRIO] =
                    bounded_exp(lasting + contents[group.feed] + weighed, 20.0);
            }
        }
        let start = |stratum: usize| (stratum * batches + speeds.len() / 2) / speeds.len();
        Self {
            filter: inputs.filter.as_ref(),
            count,
            curves: DecayCurves::of(&inputs.run, groups, &speeds),
            strata: (0..speeds.len()).map(|stratum| start(stratum)..start(stratum + 1)).collect(),
            weights,
            gaps,
            path_seed: None,
        }
    }

    /// Shows `visit` each of the run's years at `indices`, in order.
    pub fn each_year(&self, indices: Range<usize>, visit: &mut dyn FnMut(YearDraws)) {
        let mut row = vec![f32x8::ZERO; self.gaps.len()];
        let mut conditioning = self.filter.map(|filter| Conditioning::new(self, filter));
        for index in indices {
            self.modelled_ratios(index, &mut row);
            if let Some(conditioning) = &mut conditioning {
                conditioning.apply(index, &mut row);
            }
            let ratios = &bytemuck::cast_slice(&row)[..self.count];
            visit(YearDraws { index, scale: self.curves.scale[index], ratios });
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

    /// Fills `row` with each draw's gas in one year, before any conditioning.
    fn modelled_ratios(&self, index: usize, row: &mut [f32x8]) {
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

/// Conditions each draw on the measurements, by running the filter on that draw's own gaps.
struct Conditioning<'a> {
    draws: &'a Draws<'a>,
    filter: &'a KalmanFilter,
    passed: usize,
    /// Each draw's gap at the measured years on either side of the present year.
    before: Vec<f32x8>,
    after: Vec<f32x8>,
    paths: Option<Paths>,
}

impl<'a> Conditioning<'a> {
    fn new(draws: &'a Draws, filter: &'a KalmanFilter) -> Self {
        let zeros = vec![f32x8::ZERO; draws.gaps.len()];
        let paths = draws.path_seed.map(|seed| Paths::starting_at(&draws.gaps, seed));
        let mut conditioning = Self { draws, filter, passed: 0, before: zeros.clone(), after: zeros, paths };
        conditioning.update(&filter.steps[0]);
        conditioning.before.copy_from_slice(&conditioning.after);
        conditioning
    }

    /// One Kalman update for every draw, from `before` into `after`.
    fn update(&mut self, step: &KalmanStep) {
        let KalmanStep { point, gain, drift, .. } = *step;
        self.draws.modelled_ratios(point.index, &mut self.after);
        let measured =
            splat(point.measured_t.ln() - self.draws.curves.scale[point.index].max(f64::MIN_POSITIVE).ln());
        for (after, &before) in self.after.iter_mut().zip(&self.before) {
            let gap = measured - after.max(f32x8::splat(LEAST_RATIO)).ln();
            *after = (before + splat(drift)) * splat(1.0 - gain) + gap * splat(gain);
        }
    }

    /// Scales each draw's gas in the year at `index` by its gap. Years must come in order.
    fn apply(&mut self, index: usize, row: &mut [f32x8]) {
        let steps = &self.filter.steps;
        while steps.get(self.passed).is_some_and(|step| step.point.index <= index) {
            self.passed += 1;
            self.before.copy_from_slice(&self.after);
            if let Some(next) = steps.get(self.passed) {
                self.update(next);
            }
        }
        let gap = self.filter.gap_at(index, self.passed);
        let (later_share, drift, spread) = (splat(gap.later_share), splat(gap.drift), splat(gap.spread));
        let deviates = self.paths.as_mut().map_or(&self.draws.gaps[..], |paths| paths.next_year(&gap));
        let gaps = self.before.iter().zip(&self.after).zip(deviates);
        for (ratio, ((&before, &after), &deviate)) in row.iter_mut().zip(gaps) {
            *ratio *= bounded_exp(before + (after - before) * later_share + drift + deviate * spread, 50.0);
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
