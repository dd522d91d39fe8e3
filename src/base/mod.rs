//! What every other layer stands on: errors, limits, quantities, units and numbers.

pub mod error;
pub mod job;
pub mod limits;
pub mod numbers;
pub mod quantity;
pub mod series;
pub mod units;
