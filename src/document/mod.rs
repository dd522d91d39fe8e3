//! What the page edits: a project, plus whatever was typed that cannot go into it yet.

mod cell;
mod library;
pub mod link;
mod paste;
mod place;
mod sheet;
mod state;
mod tables;
mod undo;

pub use cell::{Cell, Fault, SheetColumn};
pub use library::{Entry, Library, Saved, Shelf};
pub use paste::{Misfit, paste};
pub use place::Place;
pub use sheet::{Range, Sheet, Spot};
pub use state::{Document, Drafts};
pub use tables::TableId;
pub use undo::UndoLog;

#[cfg(test)]
mod tests;
