//! Dates the rows of a table, and keeps those that belong together.

mod date_column;
mod dates;
mod decimal_mark;
mod filter;
mod labels;
mod mixing;
mod period;
mod records;
pub mod repeats;
mod sites;
mod style;
mod values;

pub use date_column::{own_dates, year_of_title};
pub use labels::{Labels, Role};
pub use period::{Grain, Period, part_year};
pub use records::{Dates, Records, When};
pub use values::Values;
