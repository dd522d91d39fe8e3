//! The waste table of a site with or without cells, and each cell's own settings.

mod inputs;
mod panel;
mod table;

pub use panel::CellsPanel;
pub use table::WasteTable;
