//! The figures that regulators and carbon registries ask for. They are screening, not legal advice.

pub mod acm0001;
mod chosen;
pub mod nmoc;
mod remarks;
pub mod screens;
mod settings;
pub mod subpart_hh;
#[cfg(test)]
mod tests;

pub use chosen::Chosen;
pub use remarks::Remarks;
#[cfg_attr(not(target_arch = "wasm32"), allow(unused_imports))]
pub use settings::{Emissions, read_emissions, read_inventory_year};
