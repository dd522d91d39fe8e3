//! The tables that a user enters: their titles, their columns, and the rows that a project gives them.

mod column;
mod row;
mod table;

pub use column::SheetColumn;
pub use row::{SheetCell, SheetRow};
pub use table::TableId;
