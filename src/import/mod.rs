//! Reads waste and gas records out of the files that people really have.
//!
//! `source` turns bytes into a grid of cells, `table` finds the records in it, and `tally` or `gas` sums
//! them to years. Each step tells a `Dialogue` what it decided, and asks what the file leaves open.

mod choices;
mod control;
mod dialogue;
mod gas;
mod grid;
mod preview;
mod reading;
mod source;
mod table;
mod tally;
#[cfg(test)]
mod tests;
mod text;

pub use choices::{ALL, Choices};
pub use control::Control;
pub use preview::{Found, Line, Preview, RowKind};
pub use reading::{Import, Target};
pub use source::check_size;
