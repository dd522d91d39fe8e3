//! The order in which amounts are checked and added up.

use super::{amounts, series::Tally};
use crate::{
    base::{error::Error, limits},
    import::{
        dialogue::{Dialogue, Step},
        grid::{Limit, too_many},
        table::{Table, Wanted},
    },
    project::SiteRecord,
};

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
        return Err(too_many(table.grid.name(), Limit::Sites).into());
    }
    let no_amounts = || {
        Error::invalid_at(
            table.grid.name(),
            text!("the rows and columns that were chosen hold no dated amounts"),
        )
    };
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
