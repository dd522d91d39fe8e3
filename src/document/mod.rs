//! What the page edits: a project, plus whatever was typed that cannot go into it yet.

pub mod autosave;
mod field_draft;
pub mod link;
mod paste;
mod place;
mod records;
mod sheet;
mod state;
mod transfer;
mod typing;
mod undo;

pub use crate::present::entered::{SheetCell, SheetColumn, TableId};
pub use paste::{PasteError, paste};
pub use place::Place;
pub use sheet::{CellAddress, CellRange, Sheet};
pub use state::{Document, Drafts, is_same_project};
pub use typing::InputFault;
pub use undo::UndoLog;

#[cfg(test)]
mod tests;
