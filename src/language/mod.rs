//! Turns messages into strings: catalogues, plurals, and the marks in numbers.

mod catalogue;
mod locales;
mod message_id;
mod pseudo;
mod writer;

pub use writer::Language;
