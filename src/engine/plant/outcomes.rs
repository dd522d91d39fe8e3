//! The forecast's draws of the gas, condensed for taking means.
//!
//! A year's cash depends on that year's gas alone, so a mean needs only each year's own distribution. Each year's
//! draws are sorted into equal groups, and a group's mean stands for it.

use crate::base::series::percentile;

/// With this many, the mean NPV is that of all the draws to about 0.01 % of the sales.
const GROUPS: usize = 50;

/// Methane collected in each year of running, and the chance of it.
#[derive(Debug, Clone)]
pub struct Outcome {
    pub chance: f64,
    pub methane_m3: Vec<f64>,
}

/// The outcomes from least gas to most, and each year's median. `draws` must not be empty.
pub fn condense(draws: &[Vec<f64>]) -> (Vec<Outcome>, Vec<f64>) {
    let (count, groups) = (draws.len(), GROUPS.min(draws.len()));
    let places = |group: usize| group * count / groups..(group + 1) * count / groups;
    let mut outcomes: Vec<Outcome> = (0..groups)
        .map(|group| Outcome { chance: places(group).len() as f64 / count as f64, methane_m3: Vec::new() })
        .collect();
    let mut middle = Vec::new();
    for year in 0..draws[0].len() {
        let mut sorted: Vec<f64> = draws.iter().map(|draw| draw[year]).collect();
        sorted.sort_unstable_by(f64::total_cmp);
        middle.push(percentile(&sorted, 50));
        for (group, outcome) in outcomes.iter_mut().enumerate() {
            outcome.methane_m3.push(sorted[places(group)].iter().sum::<f64>() / places(group).len() as f64);
        }
    }
    (outcomes, middle)
}
