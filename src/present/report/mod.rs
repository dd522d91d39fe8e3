//! What the report and the workbook hold: the views' sections, rearranged for paper and for sheets.

mod compose;
mod facts;
mod front;
mod inputs;
mod messages;
mod outline;
mod paper;
mod parts;
mod preset;
mod reader;
mod references;
mod subject;
mod tables;
#[cfg(test)]
mod tests;
mod used;
mod warnings;
mod workbook;
mod worker_results;

pub use compose::{Chapter, Printing, Report};
pub use front::{Front, site_name};
pub use parts::ReportPart;
pub use preset::{ReportChoices, ReportPreset};
pub use references::{Publication, SECOND_HAND};
pub use subject::Subject;
pub use workbook::workbook;
pub use worker_results::{forecast_sections, portfolio_sections};
