//! A project's scenarios as options: what each does to the site, and what it avoids and costs.

mod actions;
mod apply;
mod check;
mod comparison;
mod money;
mod outcome;
mod phases;
mod range;
mod timing;
#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
pub mod usual;
mod warming;

#[cfg_attr(not(target_arch = "wasm32"), allow(unused_imports))]
pub use actions::{Actions, BUILDS_PLANT, CELLS, NEW_CELL_FROM, read_cell_years};
#[cfg_attr(not(target_arch = "wasm32"), allow(unused_imports))]
pub use apply::adopted;
#[cfg_attr(not(target_arch = "wasm32"), allow(unused_imports))]
pub use check::{check, check_count};
pub use comparison::Comparison;
#[cfg_attr(not(target_arch = "wasm32"), allow(unused_imports))]
pub use money::{Money, costs_asked};
pub use outcome::Outcome;
pub use range::avoided_ranges;
pub use warming::Warming;
