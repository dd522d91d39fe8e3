//! Finds the table in a sheet, and what its columns hold.

mod blocks;
mod column;
mod found;
mod header;
mod layout;
mod locate;
mod search;
mod survey;

pub use blocks::unfolded;
pub use column::{Column, Content, Measure};
pub use found::Table;
pub use layout::Layout;
