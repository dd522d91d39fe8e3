//! Calibration, uncertainty and many sites.

mod band;
mod curves;
mod draws;
pub mod normal;
pub mod outlook;
mod quantiles;
mod ranges;
pub mod record;
pub mod setup;

pub use band::{Band, Forecast, ForecastOptions, collected_draws, forecast};
pub use setup::read_uncertainty;

use super::{
    calibration,
    portfolio::{members, totals},
};
use crate::{
    base::{error::Result, job::Runner},
    project::{Project, form::Form},
};
use ranges::{Basis, Ranges};
use setup::Setup;

pub const JOBS: &[Runner] = &[
    Runner::of::<outlook::OutlookJob>(),
    Runner::of::<calibration::CalibrationJob>(),
    Runner::of::<totals::PortfolioJob>(),
];

/// Refuses an unknown key or a bad value in this module's parts of the project.
pub fn check(project: &Project) -> Result<()> {
    Form::read("uncertainty", &project.uncertainty, |form| Ranges::read(form, &Basis::default()))?;
    Form::read("calibration", &project.calibration, calibration::Options::read)?;
    members::check_count(project.sites.len())
}
