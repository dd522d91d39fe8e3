//! The order in which amounts are checked and added up.

use super::amounts::Amounts;
use super::deposits::{Deposits, Site};
use super::register::Register;
use super::series::Tally;
use super::{stream_names, units};
use crate::base::error::Result;
use crate::import::dialogue::{Dialogue, asked};
use crate::import::rows::{Dates, Labels, Records, Role, repeats};
use crate::import::table::Table;

/// The waste of each site, or of one that has no name unless it is from a register. There is at least one.
pub fn waste(tables: &[Table], by_site: bool, dialogue: &mut Dialogue) -> Result<Vec<Site>> {
    let mut deposits = Deposits::default();
    for table in tables {
        deposits.tables.push(Vec::new());
        match Register::find(table, dialogue) {
            Some(register) => register.add_up(by_site, &mut deposits, dialogue)?,
            None => add_up(table, by_site, &mut deposits, dialogue)?,
        }
    }
    deposits.by_year(tables, dialogue)
}

fn add_up(table: &Table, by_site: bool, deposits: &mut Deposits, dialogue: &mut Dialogue) -> Result<()> {
    let amounts = Amounts::choose(table, by_site, dialogue)?;
    let dates = Dates::of(table, &amounts.measures, dialogue)?;
    let mut records = Records::new(table, dates, &amounts.columns(), dialogue)?;
    if by_site {
        records.name_sites(dialogue)?;
    }
    records.sift_waste(dialogue);
    if dialogue.has_questions() {
        units::ask_early(&records, &amounts.measures, dialogue);
        return Err(asked());
    }
    let stream_labels = stream_names::choose_labels(&records, dialogue)?;
    if records.dates.are_days() {
        repeats::settle_loads(&mut records, stream_labels, dialogue);
    }
    stream_labels.into_iter().chain(records.site).for_each(|index| records.labels[index].divides = true);
    (dialogue.progress)(0.85);
    let mut tally = Tally::gather(&records, &amounts, dialogue);
    // Where no labels name the sites, their columns do.
    for series in tally.series.iter_mut().filter(|_| by_site && records.site.is_none()) {
        series.site = &series.measure.name;
    }
    let names_landfill = |labels: &Labels| labels.role == Role::Site && labels.header.count() <= 3;
    deposits.are_statistics |=
        tally.convert_to_tonnes(dialogue)? > 500.0 && !records.labels.iter().any(names_landfill);
    tally.undo_running_totals(dialogue);
    tally.question_named_subtotals(dialogue);
    tally.mark_sums_over_time();
    tally.settle_ranges(dialogue)?;
    if tally.repeats_a_total() {
        tally.settle_repeated_periods(dialogue);
    }
    if !tally.leave_out_totals(dialogue) {
        tally.settle_repeated_periods(dialogue);
        tally.leave_out_subtotals(dialogue);
    }
    let streams = tally.streams(stream_labels, dialogue)?;
    for entry in &tally.entries {
        deposits.add(tally.series_of(entry).site, streams[entry.series as usize], *entry);
    }
    Ok(())
}
