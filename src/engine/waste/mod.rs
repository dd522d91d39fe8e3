//! What went into the landfill, and when.

mod bioreactor;
#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
pub mod builders;
mod closure;
mod composition;
mod diversion;
mod history;
#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
pub mod potential;

pub use bioreactor::{BIOREACTOR_FROM, Bioreactor, water_to_add};
#[cfg_attr(not(target_arch = "wasm32"), allow(unused_imports))]
pub use closure::{CAPACITY, CLOSURE_YEAR, Closure, read_capacity};
pub use composition::{Compositions, SHARE, composition_fault, read_composition};
pub use diversion::{
    ByDestination, DIVERSION, DIVERTED_FROM, DIVERTED_SHARE, Destination, Diversion, DiversionRow,
};
pub use history::{AMOUNT, Feed, History, YEAR, check_years, total_fault};
