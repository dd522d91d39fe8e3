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
pub mod usual;
mod warming;

pub use actions::{Actions, BUILDS_PLANT, CELLS, NEW_CELL_FROM, read_cell_years};
pub use apply::adopted;
pub use check::{check, check_count};
pub use comparison::Comparison;
pub use money::{Money, costs_asked};
pub use outcome::Outcome;
pub use range::avoided_ranges;
pub use warming::Warming;
