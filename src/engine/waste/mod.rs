//! What went into the landfill, and when.

mod bioreactor;
pub mod builders;
mod closure;
mod composition;
mod history;
pub mod potential;

pub use bioreactor::Bioreactor;
pub use closure::{CAPACITY, CLOSURE_YEAR, Closure};
pub use composition::{Compositions, SHARE, composition_fault, read_composition};
pub use history::{AMOUNT, Feed, History, YEAR, check_years, total_fault};
