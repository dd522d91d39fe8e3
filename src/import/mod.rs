//! Reads waste and gas records out of the files that people really have.
//!
//! `source` turns bytes into grids of cells, and `table` finds the table in each. `rows` dates its rows and keeps
//! those that belong together. `tally` or `gas` sums them to years. Each step decides by a `Rule`, or asks.

mod choices;
mod control;
mod dialogue;
mod distinct;
mod gas;
mod grid;
mod pressure_log;
mod preview;
mod quoting;
mod reading;
mod rows;
mod rules;
mod source;
mod table;
mod tally;
mod text;

#[cfg_attr(not(target_arch = "wasm32"), allow(unused_imports))]
pub use choices::{ALL, Choices};
pub use control::Control;
pub use pressure_log::read_pressure_log;
#[cfg_attr(not(target_arch = "wasm32"), allow(unused_imports))]
pub use preview::{Aspect, Evidence, Found, Line, Preview, RowKind};
pub use reading::{Import, Opened, Target};
#[cfg_attr(not(target_arch = "wasm32"), allow(unused_imports))]
pub use source::check_size;

#[cfg_attr(not(target_arch = "wasm32"), allow(unused_imports))]
pub use text::fold;
