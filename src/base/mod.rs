//! What every other layer stands on: errors, limits, quantities, units, numbers and messages.

#[macro_use]
pub mod message;

pub mod currency;
pub mod error;
pub mod limits;
pub mod numbers;
pub mod progress;
pub mod quantity;
pub mod series;
pub mod sorting;
pub mod units;
