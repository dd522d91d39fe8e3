//! The order in which amounts are checked and added up.

use super::{
    amounts::{self, Amounts},
    deposits::Deposits,
    series::{Entry, Tally},
    stream_names, units,
};
use crate::import::{
    dialogue::{Dialogue, Step, Stop},
    rows::{self, Records, Role},
    table::{Content, Measure, Table},
    text::vocabulary as terms,
};

pub fn one_site(table: &Table, deposits: &mut Deposits, dialogue: &mut Dialogue) -> Step<()> {
    let amounts = Amounts::choose(table, amounts::evident, dialogue)?;
    let records = amounts.records(table, dialogue)?;
    add_up(records, &amounts, |_| "", deposits, dialogue)
}

pub fn many_sites(table: &Table, deposits: &mut Deposits, dialogue: &mut Dialogue) -> Step<()> {
    let has_names = table
        .columns
        .iter()
        .any(|column| column.content == Content::Text && !column.words.has(terms::NOTE_HEADER));
    let amounts =
        Amounts::choose(table, if has_names { amounts::evident } else { amounts::each_a_site }, dialogue)?;
    let mut records = amounts.records(table, dialogue)?;
    records.name_sites(dialogue)?;
    add_up(records, &amounts, |measure| &measure.name, deposits, dialogue)
}

/// `site_of` names the site of a column, for a table in which no labels do.
fn add_up(
    mut records: Records,
    amounts: &Amounts,
    site_of: fn(&Measure) -> &str,
    deposits: &mut Deposits,
    dialogue: &mut Dialogue,
) -> Step<()> {
    rows::for_waste(&mut records, dialogue);
    if dialogue.has_questions() {
        units::ask_early(&records, &amounts.measures, dialogue);
        return Err(Stop::Asked);
    }
    let stream_labels = stream_names::choose_labels(&records, dialogue)?;
    if records.dates.are_days() {
        rows::settle_repeated_loads(&mut records, stream_labels, dialogue);
    }
    stream_labels.into_iter().chain(records.site).for_each(|index| records.labels[index].divides = true);
    (dialogue.progress)(0.85);
    let mut tally = Tally::gather(&records, amounts, site_of, dialogue)?;
    let names_landfill =
        records.labels.iter().any(|labels| labels.role == Role::Site && labels.header.iter().count() <= 3);
    deposits.are_statistics |= tally.convert_to_tonnes(dialogue)? > 500.0 && !names_landfill;
    tally.undo_running_totals(dialogue);
    tally.question_named_subtotals(dialogue);
    tally.mark_sums_over_time();
    tally.settle_ranges(dialogue)?;
    // Totals that are themselves listed twice would bear out parts that are too.
    if tally.repeats().iter().any(|&(first, _)| tally.series_of(first).total.is_some()) {
        tally.settle_repeated_periods(dialogue);
    }

    if !tally.leave_out_totals(dialogue) {
        tally.settle_repeated_periods(dialogue);
        tally.leave_out_subtotals(dialogue);
    }
    let streams = tally.streams(stream_labels, dialogue)?;
    let site = |entry: &Entry| tally.sites[tally.series[entry.series as usize].site as usize];
    deposits.add(tally.entries.iter().map(|entry| (site(entry), streams[entry.series as usize], *entry)));
    Ok(())
}
