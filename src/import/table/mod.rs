//! Finds the table in a sheet, and what its columns hold.

mod blocks;
mod columns;
mod found;
mod header;
mod layout;
mod locate;
mod search;

pub use blocks::unfolded;
pub use columns::{Column, Content};
pub use found::{Measure, Table};
pub use header::has_number;
pub use layout::Layout;
