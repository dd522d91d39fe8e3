//! What the page edits: a project, plus whatever was typed that cannot go into it yet.

pub mod autosave;
mod cell_waste;
mod cells;
mod example;
mod example_mark;
mod field_draft;
pub mod link;
mod option_part;
mod paste;
mod periods;
mod place;
mod quick_start;
mod records;
mod sheet;
mod state;
mod transfer;
mod typing;
mod undo;

pub use crate::present::entered::{SheetCell, SheetColumn, TableId};
pub use cells::CellBlock;
pub use example_mark::ExampleMark;
pub use option_part::{OptionPart, remove_row, rows};
pub use paste::PasteError;
pub use place::Place;
pub use quick_start::{QUICK_START, ask_quick_start};
pub use sheet::{CellAddress, CellRange, Sheet};
pub use state::{Document, Drafts, is_same_project};
pub use typing::InputFault;
pub use undo::UndoLog;

#[cfg(test)]
mod tests;
