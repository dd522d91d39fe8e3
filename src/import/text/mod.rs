//! What the text of one cell means: words, a date, an amount or a unit.

mod amount;
mod calendar;
mod cell;
mod pieces;
mod stamp;
mod statement;
pub mod streams;
pub mod unit;
pub mod vocabulary;
mod words;

pub use amount::Amount;
pub use calendar::{Stamp, full_year};
pub use cell::Cell;
pub use stamp::Hint;
pub use statement::Statement;
pub use unit::{Base, LONG_TON, POUND, Per, Stated};
pub use vocabulary::Total;
pub use words::{Terms, Words, find_named, fold, is_among, pick};
