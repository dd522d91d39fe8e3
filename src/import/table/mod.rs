//! Finds the table in a sheet, and what its columns hold.

mod column;
mod found;
mod header;
mod layout;
mod locate;
mod search;
mod survey;

pub use column::{Column, Content, Measure};
pub use found::Table;
pub use layout::{Layout, unfolded};
