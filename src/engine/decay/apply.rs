use super::curve::{Phase, YieldCurve, decayed};

/// Faster decay from one year on. Waste then ages `factor` years in each calendar year, which brings
/// its remaining gas forward and leaves the total unchanged.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Speedup {
    /// The index of the first faster year.
    pub from: usize,
    pub factor: f64,
}

impl Speedup {
    pub const NONE: Self = Self { from: usize::MAX, factor: 1.0 };
}

/// Adds to `yearly` what `tonnes`, placed in those same years, give under `curve`.
pub fn add_yield(curve: &YieldCurve, tonnes: &[f64], speedup: Speedup, yearly: &mut [f64]) {
    match curve {
        YieldCurve::Exponential(phase) => by_recurrence(phase, tonnes, speedup, yearly),
        _ => by_cohort(curve, tonnes, speedup, yearly),
    }
}

fn by_recurrence(phase: &Phase, tonnes: &[f64], speedup: Speedup, yearly: &mut [f64]) {
    let (lifetime, first_age) = (phase.lifetime(), phase.timing.first_age());
    let shares = |k: f64| (decayed(k, 1.0), decayed(k, phase.timing.lead_years()));
    let (normal, faster) = (shares(phase.k), shares(phase.k * speedup.factor));
    let placed = |year: usize, age: usize| {
        year.checked_sub(age).and_then(|then| tonnes.get(then)).map_or(0.0, |t| t * lifetime)
    };

    let mut stock = if first_age == 0 { placed(0, 0) } else { 0.0 };
    for (year, total) in yearly.iter_mut().enumerate() {
        let (release, lead) = if year >= speedup.from { faster } else { normal };
        let starting = placed(year + 1, first_age);
        *total += stock * release + starting * lead;
        stock = stock * (1.0 - release) + starting * (1.0 - lead);
    }
}

fn by_cohort(curve: &YieldCurve, tonnes: &[f64], speedup: Speedup, yearly: &mut [f64]) {
    let by_age: Vec<f64> = (0..yearly.len()).map(|age| curve.at(age)).collect();
    // A lag before the first gas is not decay, so it is not shortened.
    let lag = by_age.iter().position(|&gas| gas > 0.0).unwrap_or(0);
    for (placed, &amount) in tonnes.iter().enumerate().take(yearly.len()).filter(|(_, amount)| **amount > 0.0)
    {
        let later = &mut yearly[placed..];
        let normal_years = speedup.from.saturating_sub(placed).max(lag).min(later.len());
        let (normal, faster) = later.split_at_mut(normal_years);
        for (total, gas) in normal.iter_mut().zip(&by_age) {
            *total += amount * gas;
        }
        for (elapsed, total) in faster.iter_mut().enumerate() {
            let age = normal_years as f64 + elapsed as f64 * speedup.factor;
            *total += amount * curve.between(age, age + speedup.factor);
        }
    }
}
