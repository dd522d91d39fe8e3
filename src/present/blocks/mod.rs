//! Tables, charts and figures as plain data, in engine units.

mod axis;
mod block;
mod chart;
mod diagram;
mod figure;
mod plot;
mod table;
mod timeline;
mod tornado;
mod year_frame;

pub use axis::Axis;
pub use block::{Block, Section};
pub use chart::{Chart, Mark, Series};
pub use diagram::{Diagram, DiagramPart};
pub use figure::Figure;
pub use plot::Plot;
pub use table::{Cells, Column, Exact, Precision, Table};
pub use timeline::{Timeline, TimelineRow};
pub use tornado::Tornado;
pub use year_frame::YearFrame;
