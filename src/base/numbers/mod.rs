//! Numbers as people type and read them.

mod typed;
mod written;

pub use typed::{DecimalMark, Readings};
pub use written::{editable, grouped, roughly, rounded, rounded_beside};
