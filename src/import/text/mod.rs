//! What the text of one cell means: words, a date, an amount or a unit.

mod calendar;
mod cell;
mod pieces;
mod stamp;
mod statement;
pub mod streams;
pub mod unit;
pub mod vocabulary;
mod words;

pub use calendar::Stamp;
pub use cell::{Amount, Cell};
pub use stamp::Hint;
pub use statement::Statement;
pub use unit::{Base, LONG_TON, POUND, Per, Stated};
pub use vocabulary::Total;
pub use words::{Terms, Words, find_named, fold, is_among, pick};
