//! Lets each draw move about within the band from year to year, as a metered site does.
//!
//! One year's quantiles are the same whether or not a draw keeps its place in the band. A total over many years
//! is not: good and bad years partly cancel.

use super::kalman::GapEstimate;
use rand::{Rng, SeedableRng};
use rand_distr::StandardNormal;
use rand_xoshiro::Xoshiro256PlusPlus;
use wide::f32x8;

pub fn normal_deviates(random: &mut Xoshiro256PlusPlus) -> f32x8 {
    let mut deviates = [0.0; 8];
    deviates.fill_with(|| random.sample(StandardNormal));
    deviates.into()
}

pub struct Paths {
    random: Xoshiro256PlusPlus,
    /// Each draw's lasting departure from the middle, as a standard normal deviate.
    lasting: Vec<f32x8>,
    /// The spread of that departure in the year before.
    earlier_spread: Option<f64>,
    deviates: Vec<f32x8>,
}

impl Paths {
    pub fn starting_at(deviates: &[f32x8], seed: u64) -> Self {
        let mut random = Xoshiro256PlusPlus::seed_from_u64(seed);
        // The inputs were drawn from the start of the same stream.
        random.jump();
        Self { random, lasting: deviates.to_vec(), earlier_spread: None, deviates: deviates.to_vec() }
    }

    /// Each draw's place in the next year's band, as a standard normal deviate.
    pub fn next_year(&mut self, gap: &GapEstimate) -> &[f32x8] {
        let earlier = self.earlier_spread.replace(gap.lasting_spread).unwrap_or(gap.lasting_spread);
        // Two points of a random walk are correlated by the ratio of their spreads.
        let [kept, fresh] = unit_weights(earlier, gap.lasting_spread);
        let [lasts, passes] = unit_weights(gap.lasting_spread, gap.spread);
        for (lasting, deviate) in self.lasting.iter_mut().zip(&mut self.deviates) {
            *lasting = *lasting * kept + normal_deviates(&mut self.random) * fresh;
            *deviate = *lasting * lasts + normal_deviates(&mut self.random) * passes;
        }
        &self.deviates
    }
}

/// The lesser spread over the greater, and the weight that brings the sum of their squares to 1.
fn unit_weights(a: f64, b: f64) -> [f32x8; 2] {
    let ratio = if a == b { 1.0 } else { a.min(b) / a.max(b) };
    [ratio, (1.0 - ratio * ratio).sqrt()].map(|weight| f32x8::splat(weight as f32))
}

/// The spread of a total along such paths, as a share of what it would be if each draw kept its place.
/// Each year comes with its tonnes.
pub fn narrowing(years: &[(f64, GapEstimate)]) -> f64 {
    let mut variance = 0.0;
    for (first, (tonnes, gap)) in years.iter().enumerate() {
        variance += (tonnes * gap.spread).powi(2);
        for (later_tonnes, later) in &years[first + 1..] {
            variance += 2.0 * tonnes * later_tonnes * gap.lasting_spread.min(later.lasting_spread).powi(2);
        }
    }
    let in_step: f64 = years.iter().map(|(tonnes, gap)| tonnes * gap.spread).sum();
    if in_step > 0.0 { (variance.sqrt() / in_step).min(1.0) } else { 1.0 }
}
