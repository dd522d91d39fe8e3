//! Small helpers for one-value-a-year series.

pub fn running_sum(values: &[f64]) -> Vec<f64> {
    let mut sum = 0.0;
    values
        .iter()
        .map(|value| {
            sum += value;
            sum
        })
        .collect()
}

pub fn add_to(totals: &mut [f64], values: &[f64]) {
    totals.iter_mut().zip(values).for_each(|(total, value)| *total += value);
}

/// Series of one length, added up year by year.
pub fn sum_of<T: AsRef<[f64]>>(mut series: impl Iterator<Item = T>) -> Vec<f64> {
    let mut totals = series.next().map_or(Vec::new(), |first| first.as_ref().to_vec());
    series.for_each(|values| add_to(&mut totals, values.as_ref()));
    totals
}

pub fn scaled(values: &[f64], factor: f64) -> Vec<f64> {
    values.iter().map(|value| value * factor).collect()
}

pub fn combined(left: &[f64], right: &[f64], combine: impl Fn(f64, f64) -> f64) -> Vec<f64> {
    left.iter().zip(right).map(|(&left, &right)| combine(left, right)).collect()
}

/// The index and value of the first highest entry, if any is above zero.
pub fn peak(values: &[f64]) -> Option<(usize, f64)> {
    let highest = values.iter().copied().fold(0.0, f64::max);
    values.iter().position(|&value| value == highest && value > 0.0).map(|index| (index, highest))
}

/// The value below which `percent` of the sorted values lie. There must be at least one.
pub fn percentile(sorted: &[f64], percent: u8) -> f64 {
    let place = (sorted.len() - 1) as f64 * f64::from(percent) / 100.0;
    let (below, above) = (sorted[place.floor() as usize], sorted[place.ceil() as usize]);
    below + (above - below) * place.fract()
}
