//! Every table, chart and sentence of the views and the report.
//!
//! The page, the report and the exports all draw these, so they cannot disagree.

mod blocks;
pub mod cells;
pub mod emissions;
pub mod entered;
pub mod export;
mod flow_unit;
pub mod forecast;
pub mod gas;
mod headline;
pub mod import;
pub mod options;
pub mod phrases;
pub mod plant;
pub mod report;
pub mod short_answer;
mod view;
pub mod waste;

pub use blocks::{
    Axis, Block, Chart, Column, Diagram, DiagramPart, Exact, Figure, Mark, Plot, Precision, Section, Series,
    Table, Timeline, TimelineRow, Tornado, YearFrame,
};
pub use headline::headline;
pub use view::View;
