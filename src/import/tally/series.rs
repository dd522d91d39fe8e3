//! The amounts of a table, sorted into series.

use crate::base::message::Message;
use crate::import::dialogue::quoted;
use crate::import::rows::{Period, Records};
use crate::import::table::Measure;
use crate::import::text::Total;

/// The amounts that share a measure and their labels: a row where years run across, else scattered rows.
#[derive(Debug, Clone)]
pub struct Series<'a> {
    pub site: &'a str,
    pub measure: &'a Measure,
    /// Its first record, which has its labels.
    pub record: usize,
    /// The unit written in its cells.
    pub suffix: &'a str,
    pub total: Option<Sum>,
}

/// What marks a series as the sum of others. Series with the same mark make up one total together.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Sum {
    pub covers: Total,
    pub name: Message,
    /// A bit for each column that says so.
    pub places: u64,
}

#[derive(Debug, Clone, Copy)]
pub struct Entry {
    pub value: f64,
    pub series: u32,
    /// Its row in the grid.
    pub row: u32,
    pub period: Period,
    pub is_estimated: bool,
}

pub struct Tally<'a> {
    pub records: &'a Records<'a>,
    pub series: Vec<Series<'a>>,
    pub entries: Vec<Entry>,
    /// Whether every unit says that an amount is for a stated time, and so not for a whole range of years.
    pub are_rates: bool,
}

impl<'a> Tally<'a> {
    pub fn new(records: &'a Records) -> Self {
        Self { records, series: Vec::new(), entries: Vec::new(), are_rates: false }
    }

    pub fn series_of(&self, entry: &Entry) -> &Series<'a> {
        &self.series[entry.series as usize]
    }

    /// The labels and header that tell a series from the others.
    pub fn name(&self, series: &Series) -> Message {
        let varied = self.records.labels.iter().filter(|labels| labels.divides && labels.values.len() > 1);
        let labels = varied.map(|labels| labels.value(series.record)).filter(|value| !value.is_empty());
        let has_others = self.series.iter().any(|other| other.measure != series.measure);
        let name = Vec::from_iter(labels.chain(has_others.then_some(&*series.measure.name))).join(", ");
        if name.is_empty() { msg!("(blank)") } else { quoted(&name) }
    }
}
