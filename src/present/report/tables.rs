//! Makes tables short enough to print.

use super::Publication;
use crate::{
    base::message::{Joint, Message},
    present::{Block, Column, Table, blocks::Cells},
};

/// A long table with few columns is set this many times across the page.
const RUNS_ACROSS: usize = 3;
const NARROW_COLUMNS: usize = 3;
const LONG_ROWS: usize = 4;
const STEP: i32 = 5;

impl Table {
    pub(super) fn is_by_year(&self) -> bool {
        self.columns.first().is_some_and(|column| matches!(column.cells, Cells::Years(_)))
    }

    fn years(&self) -> Vec<i32> {
        match self.columns.first().map(|column| &column.cells) {
            Some(Cells::Years(years)) => years.iter().flatten().copied().collect(),
            _ => Vec::new(),
        }
    }

    fn is_narrow(&self) -> bool {
        self.is_by_year() && self.columns.len() <= NARROW_COLUMNS
    }
}

pub fn keep_years(table: &mut Table, is_kept: impl Fn(i32) -> bool) {
    fn retain<T>(cells: &mut Vec<T>, kept: &[bool]) {
        let mut kept = kept.iter();
        cells.retain(|_| kept.next() != Some(&false));
    }
    let kept: Vec<bool> = table.years().into_iter().map(is_kept).collect();
    for column in &mut table.columns {
        match &mut column.cells {
            Cells::Numbers(cells, _) => retain(cells, &kept),
            Cells::Years(cells) => retain(cells, &kept),
            Cells::Text(cells) => retain(cells, &kept),
        }
    }
}

/// Fits a yearly table in `rows` lines, with every year around `now` and every fifth one further off. The note says so.
pub fn thin(table: &mut Table, rows: usize, now: i32) -> Option<Message> {
    let years = table.years();
    let most = if table.is_narrow() { rows * RUNS_ACROSS } else { rows };
    // Records that were entered may have gaps or be out of order, and all of them are printed.
    if years.len() <= most || years.windows(2).any(|pair| pair[1] != pair[0] + 1) {
        return None;
    }
    let (first, last) = (years[0], years[years.len() - 1]);
    let is_kept = |year: i32, reach: i32| (year - now).abs() <= reach || year % STEP == 0 || year == first;
    let fits = |reach: &i32| years.iter().filter(|year| is_kept(**year, *reach)).count() <= most;
    let reach = (0..=last - first).rev().find(fits).unwrap_or(0);
    keep_years(table, |year| is_kept(year, reach));
    Some(msg!(
        "This table gives every year from {first} to {last}, and every fifth year otherwise.",
        first = (now - reach).clamp(first, last),
        last = (now + reach).clamp(first, last)
    ))
}

fn set_across(table: &mut Table, runs: usize) {
    let (length, columns) = (table.rows().div_ceil(runs), &table.columns);
    let run = |number: usize| columns.iter().map(move |column| column.part(number * length, length));
    table.columns = (0..runs).flat_map(run).collect();
    table.is_side_by_side = true;
}

/// Sets a long, narrow table side by side, and drops columns that hold nothing.
pub fn tighten(table: &mut Table) {
    let is_blank = |column: &Column| match &column.cells {
        Cells::Numbers(cells, _) => cells.iter().all(Option::is_none),
        Cells::Years(cells) => cells.iter().all(Option::is_none),
        Cells::Text(cells) => cells.iter().all(Message::is_empty),
    };
    table.columns.retain(|column| !is_blank(column));
    if table.is_narrow() && table.rows() > LONG_ROWS {
        set_across(table, RUNS_ACROSS);
    }
}

fn texts(column: &Column) -> &[Message] {
    if let Cells::Text(texts) = &column.cells { texts } else { &[] }
}

/// Whether its columns are labels, values, units and sources.
pub fn holds_values(table: &Table) -> bool {
    matches!(&table.columns[..], [_, values, _, _] if values.is_mixed())
}

/// An entered value names the default that it replaces, whose source the report does not use.
pub fn forget_replaced_defaults(block: &mut Block) {
    let (Block::Table(table) | Block::Method { values: table, .. }) = block else { return };
    let mut plain = table.clone();
    plain.keep_origins_only();
    let (Some(sources), Some(origins)) = (table.columns.last_mut(), plain.columns.last()) else { return };
    if let Cells::Text(hints) = &mut sources.cells {
        let entered =
            hints.iter_mut().zip(texts(origins)).filter(|(_, origin)| **origin == msg!("Set for this site"));
        entered.for_each(|(hint, origin)| *hint = origin.clone());
    }
}

/// Rewrites a table of values in two runs. The hint on each input gives way to the numbers of the `references`
/// that it cites.
pub fn condense_values(table: &mut Table, references: &[Publication]) {
    if !holds_values(table) {
        return;
    }
    let mut plain = table.clone();
    plain.keep_origins_only();
    let [labels, values, units, hints] = [0, 1, 2, 3].map(|place| &table.columns[place]);
    let origins = &plain.columns[3];
    let named = texts(labels).iter().zip(texts(units)).map(|(label, unit)| {
        if unit.is_empty() { label.clone() } else { msg!("{label} ({unit})", label, unit) }
    });
    let sources = texts(origins).iter().zip(texts(hints)).map(|(origin, hint)| {
        let cited = (1_usize..).zip(references).filter(|(_, publication)| publication.is_cited_in(hint));
        let numbers = Message::list(Joint::Comma, cited.map(|(number, _)| number));
        if numbers.is_empty() { origin.clone() } else { msg!("{origin} [{numbers}]", origin, numbers) }
    });
    table.columns =
        vec![Column::text(text!("Input"), named), values.clone(), Column::text(text!("Source"), sources)];
    if table.rows() > 1 {
        set_across(table, 2);
    }
}
