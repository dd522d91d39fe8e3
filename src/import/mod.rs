//! Reads waste and gas records out of the files that people really have.
//!
//! `source` turns bytes into grids of cells, and `table` finds the table in each. `rows` dates its rows and keeps
//! those that belong together. `tally` or `gas` sums them to years. Each step decides by a `Rule`, or asks.

mod dialogue;
mod distinct;
mod faults;
mod gas;
mod grid;
mod pressure_log;
mod reading;
mod rows;
mod source;
mod table;
mod tally;
mod text;

pub use dialogue::{Aspect, Choices, Control, Evidence, Found, Preview, listed};
pub use pressure_log::read_pressure_log;
pub use reading::{Import, Opened, Target};
#[cfg(target_arch = "wasm32")]
pub use {dialogue::ALL, dialogue::Line, dialogue::RowKind, source::check_size, text::fold};
