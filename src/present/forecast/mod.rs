//! Forecasts, fits and portfolios as sections for the page, the report and the exports.

mod fits;
mod outlook;
mod sites;

pub use fits::{fit_section, ranking_section};
pub use outlook::{Bar, band_section, sensitivity_section, tornado};
pub use sites::{Ranking, totals_section};

use super::Block;
use crate::base::{
    numbers::rounded,
    units::{System, Unit},
};

fn written(value: f64, unit: Unit, system: System) -> String {
    unit.after(&rounded(unit.shown(value, system)), system)
}

/// A block of sentences, unless there are none.
fn sentences(block: fn(Vec<String>) -> Block, sentences: Vec<String>) -> Option<Block> {
    (!sentences.is_empty()).then(|| block(sentences))
}

fn owned(lines: &[&str]) -> Vec<String> {
    lines.iter().map(|&line| line.to_owned()).collect()
}
