//! How sure the collected gas is: a Monte Carlo run over the uncertain inputs, conditioned on any measurements.

mod band;
mod curves;
mod draws;
mod emitted;
mod inputs;
mod kalman;
mod measurements;
pub mod normal;
mod notes;
mod paths;
mod quantiles;
mod range;
mod summary;
mod total_band;
mod uncertainty;
mod walk;

pub use band::{ForecastBand, collected_draws};
pub use emitted::EmittedDraws;
pub use inputs::read_uncertainty;
pub use measurements::{MeasuredYear, Measurements};
pub use notes::UNTESTED;
pub use summary::{ForecastSummary, Swing};
pub use total_band::TotalBand;
pub use uncertainty::check;
