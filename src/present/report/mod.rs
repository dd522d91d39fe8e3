//! What the report and the workbook hold: the views' sections, rearranged for paper and for sheets.

mod front;
mod inputs;
mod paper;
mod parts;
mod preset;
mod workbook;
mod worker_results;

pub use front::{findings, front_warnings, lead_model_note, site_name};
pub use paper::for_paper;
pub use parts::{Drawing, PartSource, ReportPart, not_worked_out};
pub use preset::ReportPreset;
pub use workbook::workbook;
pub use worker_results::{forecast_sections, portfolio_sections};
