//! What the text of one cell means: words, a date, an amount or a unit.

pub mod amount;
mod calendar;
mod multiple;
mod pieces;
pub mod qualifier;
pub mod stamp;
pub mod streams;
pub mod unit;
pub mod vocabulary;
mod words;

pub use words::{Terms, Words, find_named, fold, narrow};
