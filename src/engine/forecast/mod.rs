//! How sure the collected gas is: a Monte Carlo run over the uncertain inputs, conditioned on any measurements.

mod band;
mod curves;
mod draws;
mod inputs;
mod kalman;
mod measurements;
pub mod normal;
mod quantiles;
mod summary;
mod uncertainty;

pub use band::{ForecastBand, collected_draws};
pub use inputs::read_uncertainty;
pub use measurements::{MeasuredYear, Measurements};
pub use summary::{ForecastSummary, Swing};
pub use uncertainty::check;
