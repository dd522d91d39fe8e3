//! P10, P50 and P90 of many draws, exactly, without sorting them.
//!
//! Numbers that are not negative order as their bits do. One pass counts the draws into buckets by their
//! bits, a second picks out the few buckets that hold a wanted rank, and only those are sorted.

use wide::{CmpGe, CmpLe, f32x4};

const SHARES: [f64; 3] = [0.1, 0.5, 0.9];
const BUCKET_BITS: u32 = 11;
const BUCKETS: usize = 1 << BUCKET_BITS;

/// The two ranks on either side of a quantile, and how far it lies between them (NumPy's and Excel's rule).
fn straddle(share: f64, count: usize) -> ([usize; 2], f64) {
    let position = share * (count - 1) as f64;
    ([position as usize, position.ceil() as usize], position.fract())
}

/// For the odd list that is not worth a [`Selector`]. It must not be empty.
pub fn by_sorting(mut values: Vec<f64>) -> [f64; 3] {
    values.sort_unstable_by(f64::total_cmp);
    SHARES.map(|share| {
        let ([low, high], between) = straddle(share, values.len());
        values[low] + between * (values[high] - values[low])
    })
}

/// Keeps its working space from one year to the next.
#[derive(Default)]
pub struct Selector {
    picked: Vec<u32>,
}

/// The values from `least` to `most`, as bits, and the number of values below them.
#[derive(Clone, Copy)]
struct RankWindow {
    least: u32,
    most: u32,
    below: usize,
}

impl Selector {
    /// `values` must not be empty, negative or NaN.
    pub fn quantiles(&mut self, values: &[f32]) -> [f64; 3] {
        let (least, most) = extremes(values);
        if least == most {
            return [f32::from_bits(least).into(); 3];
        }
        let ranks = SHARES.map(|share| straddle(share, values.len()));
        let windows = windows(values, (least, most), ranks.map(|(pair, _)| pair));
        self.pick(values, &windows);
        [0, 1, 2].map(|which| {
            let (window, (pair, between)) = (windows[which], ranks[which]);
            let start = self.picked.partition_point(|&bits| bits < window.least);
            let [low, high] =
                pair.map(|rank| f64::from(f32::from_bits(self.picked[start + rank - window.below])));
            low + between * (high - low)
        })
    }

    fn pick(&mut self, values: &[f32], windows: &[RankWindow; 3]) {
        let [a, b, c] =
            windows.map(|window| [window.least, window.most].map(|bits| f32x4::splat(f32::from_bits(bits))));
        let (batches, rest) = values.as_chunks::<4>();
        self.picked.clear();
        for batch in batches {
            let four = f32x4::from(*batch);
            let inside = |[least, most]: [f32x4; 2]| four.cmp_ge(least) & four.cmp_le(most);
            let mut hits = (inside(a) | inside(b) | inside(c)).move_mask();
            while hits != 0 {
                self.picked.push(batch[hits.trailing_zeros() as usize % 4].to_bits());
                hits &= hits - 1;
            }
        }
        let is_inside = |bits: &u32| windows.iter().any(|window| (window.least..=window.most).contains(bits));
        self.picked.extend(rest.iter().map(|value| value.to_bits()).filter(is_inside));
        self.picked.sort_unstable();
    }
}

/// The bits of the least and the greatest value.
fn extremes(values: &[f32]) -> (u32, u32) {
    let (batches, rest) = values.as_chunks::<8>();
    let (mut least, mut most) = (wide::f32x8::splat(values[0]), wide::f32x8::splat(values[0]));
    for batch in batches {
        least = least.fast_min((*batch).into());
        most = most.fast_max((*batch).into());
    }
    let candidates = least.as_array_ref().iter().chain(most.as_array_ref()).chain(rest);
    candidates
        .fold((u32::MAX, 0), |(least, most), value| (least.min(value.to_bits()), most.max(value.to_bits())))
}

/// The narrowest run of buckets that holds each pair of ranks.
fn windows(values: &[f32], (least, most): (u32, u32), ranks: [[usize; 2]; 3]) -> [RankWindow; 3] {
    let shift = (u32::BITS - (most - least).leading_zeros()).saturating_sub(BUCKET_BITS);
    let mut counts = [0_u32; BUCKETS];
    let mut count = |value: f32| counts[((value.to_bits() - least) >> shift) as usize % BUCKETS] += 1;
    // Unrolled by hand, which a build for size does not do.
    let (batches, rest) = values.as_chunks::<4>();
    for &[a, b, c, d] in batches {
        count(a);
        count(b);
        count(c);
        count(d);
    }
    rest.iter().copied().for_each(count);

    let seek = |(mut bucket, mut below): (usize, usize), rank: usize| {
        while below + counts[bucket] as usize <= rank {
            below += counts[bucket] as usize;
            bucket += 1;
        }
        (bucket, below)
    };
    let edge = |bucket: usize| least + ((bucket as u32) << shift);
    let mut first = (0, 0);
    ranks.map(|[low, high]| {
        first = seek(first, low);
        let (last, _) = seek(first, high);
        RankWindow { least: edge(first.0), most: (edge(last + 1) - 1).min(most), below: first.1 }
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::{collection::vec, prelude::*, test_runner::RngSeed};

    #[test]
    fn quantiles_interpolate_between_ranks() {
        assert_eq!(Selector::default().quantiles(&[30.0, 10.0, 0.0, 20.0, 50.0, 40.0]), [5.0, 25.0, 45.0]);
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

        #[test]
        fn selection_equals_sorting(values in prop_oneof![
            vec(0.5_f32..2.0, 1..600),
            vec((0_u8..4).prop_map(f32::from), 1..60),
            vec((0..=f32::MAX.to_bits()).prop_map(f32::from_bits), 1..60),
        ]) {
            let sorted = by_sorting(values.iter().copied().map(f64::from).collect());
            prop_assert_eq!(Selector::default().quantiles(&values), sorted);
        }
    }
}
