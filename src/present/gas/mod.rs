//! The Gas view's charts and tables.

mod flow_unit;
mod results;
mod yearly;

pub use flow_unit::{FlowUnit, GasUnits};
pub use results::{methods, overview, potential, results};
