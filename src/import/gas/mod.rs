//! Measured gas: flows with their methane share, brought to tonnes of methane a year.

mod flows;
mod readings;
mod years;

pub use years::{add_to_sites, measured};
