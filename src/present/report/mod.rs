//! Rearranges the views' sections for paper and for a workbook.

mod inputs;
mod paper;
mod workbook;

pub use inputs::{assumptions, inputs};
pub use paper::{findings, for_paper, warnings};
pub use workbook::workbook;
