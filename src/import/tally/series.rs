//! The amounts of a table, sorted into series.

use crate::{
    base::message::Message,
    import::{
        dialogue::quoted,
        table::{Measure, Period, Records, Role, Table},
        text::vocabulary::Total,
    },
};

/// The amounts that share a measure and their labels: a row where years run across, else scattered rows.
#[derive(Debug, Clone)]
pub struct Series {
    pub site: u32,
    pub measure: usize,
    /// Its first record, which has its labels.
    pub record: usize,
    /// The unit written in its cells.
    pub suffix: String,
    pub total: Option<Sum>,
}

/// What marks a series as the sum of others. Series with the same mark make up one total together.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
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
    pub table: &'a Table<'a>,
    pub records: &'a Records,
    pub measures: &'a [Measure],
    /// The labels that give each row its stream.
    pub stream_labels: Option<usize>,
    pub sites: Vec<String>,
    pub series: Vec<Series>,
    pub entries: Vec<Entry>,
}

impl Tally<'_> {
    /// The labels and header that tell a series from the others.
    pub fn name(&self, series: &Series) -> String {
        let varied = self
            .records
            .labels
            .iter()
            .filter(|labels| labels.values.len() > 1 && labels.role != Role::Remark);
        let labels = varied.map(|labels| labels.value(series.record)).filter(|value| !value.is_empty());
        let measure = Some(self.measures[series.measure].name.as_str()).filter(|_| self.measures.len() > 1);
        labels.chain(measure).collect::<Vec<_>>().join(", ")
    }

    /// A period, with its site if there are several: `2020 at “North”`.
    pub fn at_site(&self, period: impl Into<Message>, site: u32) -> Message {
        match self.sites.len() {
            1 => period.into(),
            _ => {
                msg!("{period} at {site}", period = period.into(), site = quoted(&self.sites[site as usize]))
            }
        }
    }
}
