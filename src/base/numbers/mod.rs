//! Numbers as people type and read them.

mod money;
mod rounding;
mod typed;
mod written;

pub use money::{dollars, dollars_and_multiple};
pub use rounding::{Rounding, editable};
pub use typed::{DecimalMark, Readings};
pub use written::{exactly, grouped, input_digits, percent, roughly, rounded, whole_percent, year_spans};
