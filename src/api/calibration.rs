//! The result of [`calibrate`](crate::calibrate()): models fitted to measured gas.

use crate::{
    base::{
        error::{Error, Result},
        message::{Joint, Message},
        quantity::Tonnes,
    },
    engine::{
        calibration::{self, FitOutcome, FitParameter},
        portfolio::PortfolioTotals,
    },
    present::forecast::limits_of_the_data,
    project::{Model, Project},
};
use serde::Serialize;

/// Models fitted to the gas that was collected.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Calibration {
    /// Best first. There is at least one.
    pub fits: Vec<Fit>,
    /// The measurements that were used.
    pub observations: Vec<Observation>,
    /// What is legal but deserves a second look, such as a measurement that was left out.
    pub warnings: Vec<String>,
}

/// A measurement that models were fitted to.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Observation {
    /// The name of its site or project.
    pub site: String,
    /// Its year.
    pub year: i32,
    /// Methane collected.
    pub methane_t: Tonnes,
}

/// One model, fitted.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Fit {
    /// Its name for people.
    pub name: String,
    /// The model with its fitted values, ready for a project.
    pub model: Model,
    /// The parameters that set how much gas comes, and how fast.
    pub parameters: Vec<FittedParameter>,
    /// What the fitted model collects, for each of [`Calibration::observations`].
    pub fitted_methane_t: Vec<Tonnes>,
    /// What ranks the fits: tonnes a year, or a fraction under `relative` weighting. `None` for one measurement.
    pub standard_error: Option<f64>,
    /// The mean of |measured − fitted| / fitted.
    pub mean_relative_error: f64,
    /// What the measurements cannot tell, such as why a parameter was held.
    pub notes: Vec<String>,
}

/// One parameter of a [`Fit`], in the unit of its key.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct FittedParameter {
    /// Its key in the model.
    pub key: String,
    /// Its value before the fit.
    pub entered: f64,
    /// Its value after the fit.
    pub value: f64,
    /// Whether it kept its value, by choice or because the measurements cannot fix it.
    pub held: bool,
    /// The ends of its 95 % interval, where the measurements give one.
    pub interval: Option<(f64, f64)>,
}

impl Calibration {
    pub(super) fn of(project: &Project) -> Result<Self> {
        let calibration = fitted(project)?;
        if calibration.fits.is_empty() {
            let cause = msg!(
                "There is no usable measurement to fit to. Enter the gas collected in one year or more."
            );
            let with_reasons = Message::list(Joint::Space, [cause].into_iter().chain(calibration.warnings));
            return Err(Error::invalid("measured", with_reasons));
        }
        let observations = calibration.observations.iter().map(|observed| Observation {
            site: observed.site.clone(),
            year: observed.year,
            methane_t: Tonnes(observed.methane_t),
        });
        let fit = |fit: &calibration::Fit| Fit {
            name: fit.name.english(),
            model: fit.model.clone(),
            parameters: fit.parameters.iter().map(FittedParameter::of).collect(),
            fitted_methane_t: fit.fitted_t.iter().copied().map(Tonnes).collect(),
            standard_error: fit.standard_error,
            mean_relative_error: calibration.mean_relative_error(&fit.fitted_t),
            notes: limits_of_the_data(fit).iter().map(Message::english).collect(),
        };
        Ok(Self {
            fits: calibration.fits.iter().map(fit).collect(),
            observations: observations.collect(),
            warnings: calibration.warnings.iter().map(Message::english).collect(),
        })
    }
}

fn fitted(project: &Project) -> Result<calibration::Calibration> {
    if !project.measured.is_empty() || project.sites.is_empty() {
        return calibration::Calibration::of(project, &mut |_| {});
    }
    // The page leaves a faulty site out of the fit. A caller is told where the fault is.
    PortfolioTotals::of_every_site(project)?;
    calibration::Calibration::shared(project, &[], &mut |_| {})
}

impl FittedParameter {
    fn of(parameter: &FitParameter) -> Self {
        let (value, interval) = match parameter.outcome {
            FitOutcome::Fitted { value, interval } => (value, interval),
            FitOutcome::AtLimit(value) => (value, None),
            FitOutcome::Held(_) => (parameter.entered, None),
        };
        let held = matches!(parameter.outcome, FitOutcome::Held(_));
        Self { key: parameter.key.clone(), entered: parameter.entered, value, held, interval }
    }
}
