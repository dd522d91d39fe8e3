//! Finds the table in a sheet, and what its rows and columns stand for.

mod blocks;
mod columns;
mod dating;
mod filter;
mod header;
mod labels;
mod layout;
mod locate;
mod mixing;
mod period;
mod records;
mod search;
mod values;

pub use blocks::stacked;
pub use labels::{JUDGED_VALUES, Labels, Role, combine};
pub use layout::Layout;
pub use period::{Grain, Period, part_year};
pub use records::{Records, Table, Wanted};
pub use values::{Measure, Values};
