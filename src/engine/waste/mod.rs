//! What went into the landfill, and when.

mod bioreactor;
pub mod builders;
mod closure;
mod composition;
mod diversion;
mod history;
pub mod potential;

pub use bioreactor::{BIOREACTOR_FROM, Bioreactor, water_to_add};
pub use closure::{CAPACITY, CLOSURE_YEAR, Closure, read_capacity};
pub use composition::{Compositions, SHARE, composition_fault, read_composition};
pub use diversion::{
    ByDestination, DIVERSION, DIVERTED_FROM, DIVERTED_SHARE, Destination, Diversion, DiversionRow,
};
pub use history::{AMOUNT, Feed, History, YEAR, check_years, total_fault};
