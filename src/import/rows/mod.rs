//! Dates the rows of a table, and keeps those that belong together.

mod dates;
mod filter;
mod labels;
mod mixing;
mod period;
mod records;
mod repeats;
mod style;
mod values;

pub use dates::{own_dates, year_of_title};
pub use filter::SiteColumn;
pub use labels::{Labels, Role};
pub use mixing::{for_gas, for_waste};
pub use period::{Grain, Period, part_year};
pub use records::{Dates, Records, When};
pub use repeats::{fate, settle_repeated_loads};
pub use values::Values;
