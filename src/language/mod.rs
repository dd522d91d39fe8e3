//! Turns messages into strings: catalogues, plurals, and the marks in numbers.

mod catalogue;
mod locales;
mod pseudo;
mod writer;

pub use writer::Language;
