//! The waste of a site's cells, as rows to edit and as a table to export.

use super::{SheetCell, SheetRow};
use crate::{
    engine::{
        site::cell_name,
        waste::{AMOUNT, YEAR},
    },
    present::{Column, Table},
    project::{CellRecord, Stream, WasteYear},
};
use std::collections::{BTreeMap, BTreeSet};

/// The streams that some row has. Waste without rows is mixed.
pub fn streams_of<'a>(rows: impl Iterator<Item = &'a WasteYear>) -> Vec<Stream> {
    let used: BTreeSet<Stream> = rows.flat_map(WasteYear::streams).map(|(stream, _)| stream).collect();
    if used.is_empty() { vec![Stream::Mixed] } else { used.into_iter().collect() }
}

pub fn amount_of(row: &WasteYear, wanted: Stream) -> Option<f64> {
    row.streams().find(|(stream, _)| *stream == wanted).map(|(_, tonnes)| tonnes.0)
}

/// A row for each year in which any cell has one, with each cell's total.
pub fn rows(cells: &[CellRecord]) -> Vec<SheetRow> {
    let mut rows: BTreeMap<(i32, usize), SheetRow> = BTreeMap::new();
    for (column, cell) in (1..).zip(cells) {
        // A year that a file lists twice for one cell gets two rows, so that it is marked and can be mended.
        let mut listed: BTreeMap<i32, usize> = BTreeMap::new();
        for entry in &cell.waste {
            let times = listed.entry(entry.year).and_modify(|times| *times += 1).or_default();
            let row = rows.entry((entry.year, *times)).or_insert_with(|| {
                let mut row = SheetRow::of([SheetCell::Number(entry.year.into())]);
                row.cells.resize(cells.len() + 1, SheetCell::Empty);
                row
            });
            row.cells[column] = SheetCell::Number(entry.total().0);
            row.estimated_columns.extend(entry.estimated.then_some(column));
        }
    }
    rows.into_values().collect()
}

/// A row for each cell and year, which unlike a column for each cell has room for the streams.
pub fn table(cells: &[CellRecord]) -> Table {
    let entries = || cells.iter().flat_map(|cell| &cell.waste);
    let names = (cells.iter().enumerate())
        .flat_map(|(index, cell)| cell.waste.iter().map(move |_| cell_name(&cell.name, index)));
    let streams = streams_of(entries());
    let amounts = streams.iter().map(|&stream| {
        let label = if streams == [Stream::Mixed] { AMOUNT.label } else { stream.label() };
        Column::numbers(label, AMOUNT.unit, entries().map(|row| amount_of(row, stream))).whole()
    });
    let places =
        [Column::text(text!("Cell"), names), Column::years(YEAR.label, entries().map(WasteYear::year))];
    Table::new(text!("Waste placed"), places.into_iter().chain(amounts).collect())
}
