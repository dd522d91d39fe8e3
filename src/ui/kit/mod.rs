//! The parts that every view is built from.

mod canvas;
mod chart;
mod chart_marks;
mod controls;
mod debounce;
mod element_id;
mod field;
mod form;
mod go_to_input;
mod grid;
mod job;
mod layout;
mod pen;
mod printed;
mod sections;
mod table;
mod text;
mod timeline;
mod watch;
mod wells;

pub use canvas::{Drawing, LegendEntry};
pub use controls::{ExportButton, Icon, IconButton, Picker, Tick};
pub use debounce::Debounce;
pub use element_id::element_id;
pub use form::ParamForm;
pub use go_to_input::go_to_input;
pub use grid::Grid;
pub use job::{JobStatus, Runner};
pub use layout::{Card, Dialog, Fold, Inputs, Outputs, Panel, reveal_card};
pub use pen::{Align, Ink, Pen};
pub use printed::Printed;
pub use sections::{Blocks, Figures, Results, Sections};
pub use text::{counted, in_words, unbroken};
pub use wells::WellsControl;
