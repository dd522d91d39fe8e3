//! Measured gas: flows with their methane share, brought to tonnes of methane a year.

mod flows;
mod readings;

pub use readings::{add_to_sites, measured};
