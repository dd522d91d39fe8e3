//! The Gas view's charts and tables.

mod results;
mod yearly;

pub use super::flow_unit::{FlowUnit, GasUnits};
pub use results::{methods, overview, potential, results};
