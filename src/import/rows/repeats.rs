//! Loads that come twice: the same ticket, or with no tickets the same row.

use super::records::{Records, When};
use crate::{
    base::message::Message,
    import::{
        choices::REPEATED_LOADS,
        dialogue::Dialogue,
        grid::By,
        quoting::{Lines, quoted, sentences},
        rules::Rule,
        table::{Column, Content},
        text::vocabulary as terms,
    },
};
use rustc_hash::FxHashMap;

/// Among so many loads with no ticket, two trucks may well be alike in every cell.
const LOADS_PER_CHANCE_TWIN: usize = 1000;

pub fn settle_repeated_loads(records: &mut Records, stream: Option<usize>, dialogue: &mut Dialogue) {
    let (table, body) = (records.table, &records.table.layout.body);
    let tickets =
        table.columns.iter().filter(|column| is_ticket(column)).map(|column| By::Cell(column.index));
    for by in tickets.take(2).chain([By::WholeRow]) {
        let Some(distinct) = table.grid.distinct(by, body.clone(), usize::MAX) else { continue };
        if distinct.firsts.len() == body.len() {
            // Rows that differ in their tickets differ as rows.
            return;
        }
        // Tickets may start again each year, and one ticket may have a line for each material.
        let mut firsts = FxHashMap::default();
        let mut repeats: Vec<(usize, usize)> = Vec::new();
        for (record, (&row, when)) in records.rows.iter().zip(&records.dates.of_rows).enumerate() {
            let (When::At(period), false) = (when, table.grid.text_by(by, row as usize).is_empty()) else {
                continue;
            };
            let labels =
                [stream, records.site].map(|index| index.map(|index| records.labels[index].ids[record]));
            let first = *firsts
                .entry((distinct.ids[row as usize - body.start], period.year, labels))
                .or_insert(record);
            repeats.extend((first != record).then_some((first, record)));
        }
        if !repeats.is_empty() {
            return settle(records, by, &repeats, dialogue);
        }
    }
}

fn is_ticket(column: &Column) -> bool {
    let is_bare_number =
        !column.words.is_empty() && column.words.only(&["id|no|nr|number|ref|reference|serial|record"]);
    let is_other = column.words.has("type|status|count|date|time") || column.words.has(terms::AMOUNT);
    column.content != Content::Dates
        && !is_other
        && (column.words.has(terms::TICKET_HEADER) || is_bare_number)
}

fn settle(records: &mut Records, by: By, repeats: &[(usize, usize)], dialogue: &mut Dialogue) {
    let (first, second) = repeats[0];
    let rows = Lines::of([records.line(first), records.line(second)]).rows();
    let ticket = quoted(records.table.grid.text_by(by, records.rows[first] as usize));
    let fact = match by {
        By::WholeRow => plural!(
            repeats.len(),
            "{n} row is the same as an earlier one, as in {rows}.",
            "{n} rows are the same as an earlier one, as in {rows}.",
            rows
        ),
        _ => plural!(
            repeats.len(),
            "{n} row repeats a ticket, as {ticket} in {rows}.",
            "{n} rows repeat a ticket, as {ticket} in {rows}.",
            ticket,
            rows
        ),
    };
    let is_chance = by == By::WholeRow && repeats.len() * LOADS_PER_CHANCE_TWIN <= records.rows.len();
    dialogue.apply(Rule::RepeatedLoad);
    let question = sentences(&fact, msg!("Are they further loads, copies, or two weighings of one load?"));
    let Some(choice) = dialogue.decide(&REPEATED_LOADS, is_chance.then_some("add"), question) else { return };
    dialogue.note(sentences(&fact, fate(choice)));
    let (mut keep, mut latest) = (vec![true; records.rows.len()], FxHashMap::default());
    for &(first, repeat) in repeats {
        match choice {
            "add" => {}
            "last" => keep[latest.insert(first, repeat).unwrap_or(first)] = false,
            _ => keep[repeat] = false,
        }
        if choice == "difference" {
            records.second_weighings.insert(records.rows[first], records.rows[repeat]);
        }
    }
    records.keep(&keep);
}

/// What an answer to `duplicates` did.
pub fn fate(choice: &str) -> Message {
    match choice {
        "add" => msg!("They were added."),
        "first" => msg!("The first was kept."),
        "last" => msg!("The last was kept."),
        _ => msg!("The difference of the two weighings was taken."),
    }
}
