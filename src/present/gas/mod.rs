//! The Gas view's charts and tables.

mod results;
mod worksheets;
mod yearly;

pub use super::flow_unit::{FlowUnit, GasUnits};
pub use results::{methods, overview, results};
pub use worksheets::{bioreactor_water, potential, recovery};
