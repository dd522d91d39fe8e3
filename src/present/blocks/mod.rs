//! Tables, charts and figures as plain data, in engine units.

mod axis;
mod block;
mod chart;
mod figure;
mod table;
mod timeline;
mod year_frame;

pub use axis::Axis;
pub use block::{Block, Section};
pub use chart::{Chart, Mark, Series};
pub use figure::Figure;
pub use table::{Cells, Column, Exact, Precision, Table};
pub use timeline::{Timeline, TimelineRow};
pub use year_frame::YearFrame;
