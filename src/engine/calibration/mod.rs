//! Fits models to measured recovery, at one site or at many together, and ranks them.

mod fit;
mod identify;
mod least_squares;
mod options;
mod ranking;
#[cfg(test)]
mod tests;

pub use fit::{Fit, FitOutcome, FitParameter, HoldReason};
pub use identify::{METER_ERROR, WIDEST_FACTOR};
pub use options::{FitOptions, check};
pub use ranking::Calibration;
