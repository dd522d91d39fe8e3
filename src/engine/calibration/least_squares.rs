//! Bounded least squares, by MINPACK's Levenberg-Marquardt.

use super::fit::Observation;
use crate::{
    base::error::Result,
    engine::{forecast::MeasuredYear, run::Run, site::Site},
    project::{Model, form::Param},
};
use levenberg_marquardt::{LeastSquaresProblem, LevenbergMarquardt};
use nalgebra::{DMatrix, DVector, Dyn, storage::Owned};

/// The step in a parameter's logarithm for derivatives.
const STEP: f64 = 1e-6;
/// In a fit of ratios, a model that gives no gas counts as this share of the measurement.
const LEAST_RATIO: f64 = 1e-6;

/// A site and its usable measurements.
pub struct MeasuredSite {
    name: String,
    pub site: Site,
    points: Vec<MeasuredYear>,
}

impl MeasuredSite {
    /// `None` without measurements. The run is cut short `years_after` the last one, as it is repeated often.
    pub fn of(
        name: &str,
        mut site: Site,
        points: Vec<MeasuredYear>,
        years_after: i32,
    ) -> Result<Option<Self>> {
        let Some(last) = points.last() else { return Ok(None) };
        let end = (last.year + years_after).min(site.history.last_year());
        site.end_in(end)?;
        Ok(Some(Self { name: name.to_owned(), site, points }))
    }
}

pub struct FitData {
    pub sites: Vec<MeasuredSite>,
    pub measured_t: Vec<f64>,
    /// What residuals are divided by to make them pure numbers: the root mean square measurement, or 1 for ratios.
    pub unit: f64,
    is_relative: bool,
}

impl FitData {
    pub fn of(sites: Vec<MeasuredSite>, is_relative: bool) -> Self {
        let measured_t: Vec<f64> =
            sites.iter().flat_map(|measured| &measured.points).map(|point| point.measured_t).collect();
        let typical =
            measured_t.iter().fold(0.0, |sum: f64, t| sum.hypot(*t)) / (measured_t.len() as f64).sqrt();
        Self { sites, measured_t, unit: if is_relative { 1.0 } else { typical.max(1e-9) }, is_relative }
    }

    pub fn observations(&self) -> Vec<Observation> {
        let mut observations = Vec::with_capacity(self.measured_t.len());
        for MeasuredSite { name, points, .. } in &self.sites {
            observations.extend(points.iter().map(|point| Observation {
                site: name.clone(),
                year: point.year,
                methane_t: point.measured_t,
            }));
        }
        observations
    }

    /// The methane that `model` collects for each measurement. `index` is its place, for errors.
    pub fn modelled_t(&self, model: &Model, index: usize) -> Result<Vec<f64>> {
        let mut modelled = Vec::with_capacity(self.measured_t.len());
        for measured in &self.sites {
            let run = Run::of(&measured.site, model, index)?;
            modelled.extend(measured.points.iter().map(|point| run.collected_t[point.index]));
        }
        Ok(modelled)
    }

    pub fn residuals(&self, modelled_t: &[f64]) -> Vec<f64> {
        crate::base::series::combined(&self.measured_t, modelled_t, |measured, modelled| {
            if self.is_relative {
                -(modelled / measured).clamp(LEAST_RATIO, f64::MAX).ln()
            } else {
                (measured - modelled) / self.unit
            }
        })
    }
}

/// A parameter that may be fitted. It is handled by its logarithm, since all are positive and act as factors.
#[derive(Debug, Clone, Copy)]
pub struct Unknown {
    pub param: Param,
    pub entered: f64,
}

impl Unknown {
    pub fn bounds(&self) -> (f64, f64) {
        (self.param.range.0.max(1e-6 * self.param.usual.0), self.param.range.1)
    }

    fn value(&self, log: f64) -> f64 {
        let (least, most) = self.bounds();
        log.exp().clamp(least, most)
    }

    fn log_middle_and_half_width(&self) -> (f64, f64) {
        let (least, most) = self.bounds();
        (least.ln().midpoint(most.ln()), (most / least).ln() / 2.0)
    }

    /// The solver knows no bounds, so it moves an angle whose sine spans them, as in MINUIT.
    fn log_at(&self, angle: f64) -> f64 {
        let (middle, half_width) = self.log_middle_and_half_width();
        middle + half_width * angle.sin()
    }

    fn angle_at(&self, log: f64) -> f64 {
        let (middle, half_width) = self.log_middle_and_half_width();
        // On a bound the slope is zero, and the solver could not leave it.
        ((log - middle) / half_width).clamp(-0.995, 0.995).asin()
    }

    pub fn is_at_bound(&self, value: f64) -> bool {
        let (least, most) = self.bounds();
        value < least * 1.001 || value > most / 1.001
    }
}

pub struct FitProblem<'a> {
    pub data: &'a FitData,
    pub model: &'a Model,
    /// The model's yield comes first.
    pub unknowns: &'a [Unknown],
}

pub struct Solution {
    pub values: Vec<f64>,
    pub squares: f64,
    /// The derivatives of the residuals by each parameter's logarithm.
    pub jacobian: DMatrix<f64>,
}

impl FitProblem<'_> {
    fn modelled_t(&self, logs: &[f64]) -> Option<Vec<f64>> {
        let mut model = self.model.clone();
        for (unknown, &log) in self.unknowns.iter().zip(logs) {
            model.settings.set(unknown.param.key, unknown.value(log));
        }
        self.data.modelled_t(&model, 0).ok()
    }

    fn residuals(&self, logs: &[f64]) -> Option<DVector<f64>> {
        Some(self.data.residuals(&self.modelled_t(logs)?).into())
    }

    fn jacobian(&self, logs: &[f64]) -> Option<DMatrix<f64>> {
        let here = self.residuals(logs)?;
        let mut jacobian = DMatrix::zeros(here.len(), logs.len());
        for (column, unknown) in self.unknowns.iter().enumerate() {
            let step = if logs[column] > unknown.log_middle_and_half_width().0 { -STEP } else { STEP };
            let mut moved = logs.to_vec();
            moved[column] += step;
            for (row, there) in self.residuals(&moved)?.iter().enumerate() {
                jacobian[(row, column)] = (there - here[row]) / step;
            }
        }
        Some(jacobian)
    }

    /// The best of several speeds of decay, each with the yield scaled to suit, since there may be two minima.
    fn start(&self) -> Option<Vec<f64>> {
        let speeds: &[f64] = if self.unknowns.len() > 1 { &[1.0, 0.1, 0.3, 3.0, 10.0] } else { &[1.0] };
        let mut best: Option<(f64, Vec<f64>)> = None;
        for speed in speeds {
            let first_guess = |unknown: &Unknown| {
                let guess = if unknown.entered > 0.0 { unknown.entered } else { unknown.param.usual.1 };
                unknown.value((guess * speed).ln()).ln()
            };
            let mut logs: Vec<f64> = self.unknowns.iter().map(first_guess).collect();
            let modelled: f64 = self.modelled_t(&logs)?.iter().sum();
            if modelled > 0.0 {
                logs[0] += self.data.measured_t.iter().sum::<f64>().ln() - modelled.ln();
            }
            let squares = self.residuals(&logs)?.norm_squared();
            if best.as_ref().is_none_or(|(least, _)| squares < *least) {
                best = Some((squares, logs));
            }
        }
        best.map(|(_, logs)| logs)
    }

    /// `None` if the model refuses a value within the bounds.
    pub fn solve(&self) -> Option<Solution> {
        let angles = self.unknowns.iter().zip(self.start()?).map(|(unknown, log)| unknown.angle_at(log));
        let search = BoundedProblem { problem: self, angles: angles.collect::<Vec<_>>().into() };
        // Whatever ends the search, it leaves the best point found, and the caller judges that.
        let solver = LevenbergMarquardt::new().with_tol(1e-10).with_stepbound(0.5).with_scale_diag(false);
        let logs = solver.with_patience(40).minimize(search).0.logs();
        Some(Solution {
            values: self.unknowns.iter().zip(&logs).map(|(unknown, &log)| unknown.value(log)).collect(),
            squares: self.residuals(&logs)?.norm_squared(),
            jacobian: self.jacobian(&logs)?,
        })
    }
}

struct BoundedProblem<'a> {
    problem: &'a FitProblem<'a>,
    angles: DVector<f64>,
}

impl BoundedProblem<'_> {
    fn logs(&self) -> Vec<f64> {
        self.problem
            .unknowns
            .iter()
            .zip(&self.angles)
            .map(|(unknown, &angle)| unknown.log_at(angle))
            .collect()
    }
}

impl LeastSquaresProblem<f64, Dyn, Dyn> for BoundedProblem<'_> {
    type ResidualStorage = Owned<f64, Dyn>;
    type JacobianStorage = Owned<f64, Dyn, Dyn>;
    type ParameterStorage = Owned<f64, Dyn>;

    fn set_params(&mut self, angles: &DVector<f64>) {
        self.angles.clone_from(angles);
    }

    fn params(&self) -> DVector<f64> {
        self.angles.clone()
    }

    fn residuals(&self) -> Option<DVector<f64>> {
        self.problem.residuals(&self.logs())
    }

    fn jacobian(&self) -> Option<DMatrix<f64>> {
        let mut jacobian = self.problem.jacobian(&self.logs())?;
        for (column, unknown) in self.problem.unknowns.iter().enumerate() {
            jacobian
                .column_mut(column)
                .scale_mut(unknown.log_middle_and_half_width().1 * self.angles[column].cos());
        }
        Some(jacobian)
    }
}
