//! The Report view.

mod content;
mod front;
mod paper;
mod view;
mod workbook;

pub use view::ReportView;
pub use workbook::WorkbookButton;
