//! Numbers as people type and read them.

mod money;
mod rounding;
mod typed;
mod written;

pub use money::{money, with_currency};
pub use rounding::{Rounding, editable, to_figures};
pub use typed::{DecimalMark, Readings};
pub use written::{
    exactly, grouped, input_digits, percent, precisely, roughly, rounded, whole_percent, year_spans,
};
