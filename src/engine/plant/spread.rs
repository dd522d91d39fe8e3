//! The NPV of one fixed plant under each of the forecast's draws of the gas.

use super::{basis::AppraisalBasis, case::Case};
use crate::{
    base::{error::Result, progress::Progress, series::running_sum},
    engine::forecast::collected_draws,
    project::Project,
};
use serde::{Deserialize, Serialize};

pub const PERCENTILES: [u8; 7] = [5, 10, 25, 50, 75, 90, 95];
/// The share of the progress bar that drawing the gas takes.
const DRAWING: f64 = 0.5;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Spread {
    pub draws: usize,
    pub chance_of_loss: f64,
    pub mean: f64,
    /// From the building year.
    pub years: Vec<i32>,
    /// The discounted cash to the end of each year, at each of [`PERCENTILES`]. The last year's is the NPV.
    pub totals: Vec<[f64; PERCENTILES.len()]>,
    /// The same total on the model's own curve.
    pub modelled: Vec<f64>,
}

impl Spread {
    pub fn of(project: &Project, progress: Progress) -> Result<Self> {
        let basis = AppraisalBasis::of(project)?;
        let (case, years) = (Case::chosen(&basis), basis.cash_years());
        let mut paths =
            collected_draws(project, basis.running_years(), &mut |share| progress(share * DRAWING))?;
        for path in &mut paths {
            *path = running_sum(&case.present_values_with(path));
        }
        let (mut column, mut totals) = (Vec::new(), Vec::new());
        for index in 0..years.len() {
            column.clear();
            column.extend(paths.iter().map(|path| path[index]));
            column.sort_unstable_by(f64::total_cmp);
            totals.push(PERCENTILES.map(|percent| percentile(&column, percent)));
            progress(DRAWING + (1.0 - DRAWING) * (index + 1) as f64 / years.len() as f64);
        }
        let (npvs, draws) = (column, paths.len());
        Ok(Self {
            draws,
            chance_of_loss: npvs.partition_point(|npv| *npv < 0.0) as f64 / draws as f64,
            mean: npvs.iter().sum::<f64>() / draws as f64,
            years,
            totals,
            modelled: running_sum(&case.present_values()),
        })
    }
}

fn percentile(sorted: &[f64], percent: u8) -> f64 {
    let place = (sorted.len() - 1) as f64 * f64::from(percent) / 100.0;
    let (below, above) = (sorted[place.floor() as usize], sorted[place.ceil() as usize]);
    below + (above - below) * place.fract()
}
