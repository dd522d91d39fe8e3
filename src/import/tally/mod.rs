//! Sums the amounts of a table to tonnes a year, by site and stream.

mod amounts;
mod entries;
mod periods;
mod qualifiers;
mod streams;
mod subtotals;
mod totals;
mod units;
mod weighings;
mod wholes;
mod years;

pub use years::describe_months;

use super::{
    dialogue::{Dialogue, Step, quoted},
    grid::too_many,
    table::{Measure, Period, Records, Role, Table, Wanted},
    text::vocabulary::Total,
};
use crate::{
    base::{error::Error, limits},
    project::SiteRecord,
};

/// The amounts that share a measure and their labels: a row where years run across, else scattered rows.
#[derive(Debug, Clone)]
struct Series {
    site: u32,
    measure: usize,
    /// Its first record, which has its labels.
    record: usize,
    /// The unit written in its cells.
    suffix: String,
    total: Option<Sum>,
}

/// What marks a series as the sum of others. Series with the same mark make up one total together.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
struct Sum {
    covers: Total,
    name: String,
    /// A bit for each column that says so.
    places: u64,
}

#[derive(Debug, Clone, Copy)]
struct Entry {
    value: f64,
    series: u32,
    /// Its row in the grid.
    row: u32,
    period: Period,
    is_estimated: bool,
}

struct Tally<'a> {
    table: &'a Table<'a>,
    records: &'a Records,
    measures: &'a [Measure],
    /// The labels that give each row its stream.
    stream_labels: Option<usize>,
    sites: Vec<String>,
    series: Vec<Series>,
    entries: Vec<Entry>,
}

/// The waste of each site, or of one nameless site if sites are not kept apart.
pub fn waste(table: &Table, by_site: bool, dialogue: &mut Dialogue) -> Step<Vec<SiteRecord>> {
    let amounts = amounts::choose(table, by_site, dialogue)?;
    let columns: Vec<usize> =
        amounts.measures.iter().flat_map(|measure| measure.columns.iter().copied()).collect();
    let wanted = Wanted { columns: &columns, row_labels: &amounts.row_labels, by_site, is_gas: false };
    let records = table.records(&wanted, dialogue)?;
    (dialogue.progress)(0.8);
    let mut tally = Tally::gather(table, &records, &amounts, by_site, dialogue)?;
    (dialogue.progress)(0.95);
    if tally.sites.len() > limits::SITES {
        return Err(too_many(&table.grid.name(), limits::SITES, "sites").into());
    }
    let no_amounts =
        || Error::invalid(table.grid.name(), "the rows and columns that were chosen hold no dated amounts");
    if tally.entries.is_empty() {
        return Err(no_amounts().into());
    }
    tally.question_qualifiers(dialogue);
    tally.convert_to_tonnes(dialogue)?;
    tally.undo_running_totals(dialogue);
    tally.question_named_subtotals(dialogue);
    tally.mark_sums_over_time();
    tally.settle_ranges(dialogue)?;
    let confirmed = tally.leave_out_totals(dialogue);
    if !confirmed && !records.is_ledger && !table.layout.is_own_export() {
        tally.leave_out_subtotals(dialogue);
        tally.leave_out_wholes(dialogue);
        tally.settle_duplicates(dialogue);
    }
    let before = dialogue.preview.notes.len();
    let streams = tally.streams(by_site && records.site.is_none(), dialogue)?;
    // Gaps and part years matter more than the names of streams, so they are told first.
    let stream_notes = dialogue.preview.notes.split_off(before);
    let sites = tally.by_year(&streams, dialogue)?;
    dialogue.preview.notes.extend(stream_notes);
    if sites.is_empty() { Err(no_amounts().into()) } else { Ok(sites) }
}

impl Tally<'_> {
    /// The labels and header that tell a series from the others.
    fn name(&self, series: &Series) -> String {
        let varied = self
            .records
            .labels
            .iter()
            .filter(|labels| labels.values.len() > 1 && labels.role != Role::Remark);
        let labels = varied.map(|labels| labels.value(series.record)).filter(|value| !value.is_empty());
        let measure = Some(self.measures[series.measure].name.as_str()).filter(|_| self.measures.len() > 1);
        labels.chain(measure).collect::<Vec<_>>().join(", ")
    }

    /// ` at “North”`, or nothing if there is one site.
    fn at_site(&self, site: u32) -> String {
        match self.sites.len() {
            1 => String::new(),
            _ => format!(" at {}", quoted(&self.sites[site as usize])),
        }
    }
}
