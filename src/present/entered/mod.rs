//! The tables that a user enters: their titles, their columns, and the rows that a project gives them.

mod cells;
mod column;
mod row;
mod table;
#[cfg(test)]
mod tests;

pub use column::SheetColumn;
pub use row::{SheetCell, SheetRow};
pub use table::TableId;
