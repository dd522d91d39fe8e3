//! Numbers as people type and read them.

mod money;
mod rounding;
mod typed;
mod written;

pub use money::{money, with_currency};
pub use rounding::{Rounding, editable};
pub use typed::{DecimalMark, Readings};
pub use written::{
    exactly, grouped, input_digits, percent, roughly, rounded, three_figures, whole_percent, year_spans,
};
