//! A project's inputs, checked and laid out by year: everything that does not depend on the model.

mod climate;
mod conditions;
mod landfill;
mod measured;

pub use climate::Climate;
pub use conditions::{Balance, Conditions, Cover, EFFICIENCY, Gas};
pub use landfill::{Site, read_last_year, read_site};
pub use measured::{FLOW, METHANE_MASS, METHANE_SHARE, Measured, measurement_fault, meter_reference};
