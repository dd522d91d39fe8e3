//! Tables, charts and figures as plain data, in engine units.

mod axis;
mod block;
mod chart;
mod table;

pub use axis::Axis;
pub use block::{Block, Figure, Section};
pub use chart::{Chart, Mark, Series};
pub use table::{Cells, Column, Exact, Precision, Table};
