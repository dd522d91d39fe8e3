//! A table as the user edits it, with a spreadsheet's operations. It may hold blank and faulty cells.

use super::{InputFault, records::row_fault};
use crate::{
    base::{
        limits,
        message::{English, Message, Text, verbatim},
        numbers::DecimalMark,
        units::System,
    },
    engine::site::cell_name,
    language::Language,
    present::entered::{SheetCell, SheetColumn, SheetRow, TableId},
    project::Stream,
};
use serde::{Deserialize, Serialize};
use std::{collections::BTreeMap, ops::RangeInclusive};

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct CellAddress {
    pub row: usize,
    pub column: usize,
}

/// A rectangle of cells, from the active one to the far corner.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct CellRange {
    pub active: CellAddress,
    pub corner: CellAddress,
}

impl CellRange {
    pub fn at(address: CellAddress) -> Self {
        Self { active: address, corner: address }
    }

    pub fn rows(&self) -> RangeInclusive<usize> {
        self.active.row.min(self.corner.row)..=self.active.row.max(self.corner.row)
    }

    pub fn columns(&self) -> RangeInclusive<usize> {
        self.active.column.min(self.corner.column)..=self.active.column.max(self.corner.column)
    }

    pub fn first(&self) -> CellAddress {
        CellAddress { row: *self.rows().start(), column: *self.columns().start() }
    }

    pub fn contains(&self, address: CellAddress) -> bool {
        self.rows().contains(&address.row) && self.columns().contains(&address.column)
    }

    pub fn addresses(self) -> impl Iterator<Item = CellAddress> {
        self.rows().flat_map(move |row| self.columns().map(move |column| CellAddress { row, column }))
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Sheet {
    pub table: TableId,
    /// The waste table's streams, in column order. Other tables have fixed columns.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub streams: Vec<Stream>,
    /// The names of the cells, in the table that has a column for each.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub cell_names: Vec<String>,
    pub rows: Vec<SheetRow>,
}

impl Sheet {
    pub const MOST_ROWS: usize = limits::RUN_YEARS;

    pub fn columns(&self) -> Vec<SheetColumn> {
        self.table.columns(&self.streams, self.cell_names.len())
    }

    /// The heading of each column, without its unit.
    pub fn labels(&self) -> Vec<Message> {
        let mut labels: Vec<Message> = self.columns().iter().map(|column| column.label().into()).collect();
        for (index, (label, name)) in labels.iter_mut().skip(1).zip(&self.cell_names).enumerate() {
            *label = cell_name(name, index);
        }
        labels
    }

    pub fn cell(&self, address: CellAddress) -> &SheetCell {
        self.rows.get(address.row).map_or(&SheetCell::Empty, |row| row.cell(address.column))
    }

    /// The last cell that can be reached. There is always a blank row to type in, and one below a
    /// selection that is growing past the end, up to the limit.
    pub fn last_address(&self, selection: CellRange) -> CellAddress {
        let below_selection =
            if selection.corner.row > selection.active.row { selection.corner.row + 1 } else { 0 };
        CellAddress {
            row: self.rows.len().max(below_selection).min(Self::MOST_ROWS - 1),
            column: self.columns().len() - 1,
        }
    }

    /// A value put in a row without a year gives it the year after the row above.
    pub fn set(&mut self, address: CellAddress, cell: SheetCell) {
        if *self.cell(address) == cell || address.row >= Self::MOST_ROWS {
            return;
        }
        let follows_on = address.column > 0
            && cell != SheetCell::Empty
            && *self.cell(CellAddress { column: 0, ..address }) == SheetCell::Empty;
        let name = follows_on.then(|| self.next_name(address.row));
        self.rows.resize(self.rows.len().max(address.row + 1), SheetRow::default());
        let row = &mut self.rows[address.row];
        row.cells.resize(row.cells.len().max(address.column + 1), SheetCell::Empty);
        row.cells[address.column] = cell;
        row.estimated &= address.column == 0;
        row.estimated_columns.remove(&address.column);
        if let Some(name) = name {
            row.cells[0] = name;
        }
    }

    /// The year after that of the row above.
    fn next_name(&self, row: usize) -> SheetCell {
        row.checked_sub(1).and_then(|above| Some(self.rows.get(above)?.number(0)? + 1.0)).into()
    }

    pub fn clear(&mut self, range: CellRange) {
        range.addresses().for_each(|address| self.set(address, SheetCell::Empty));
        while self.rows.last().is_some_and(|row| !row.has_values() && *row.cell(0) == SheetCell::Empty) {
            self.rows.pop();
        }
    }

    /// Copies the top row of the range down, counting years on. One row takes from the row above it.
    pub fn fill_down(&mut self, range: CellRange) {
        let (top, bottom) = range.rows().into_inner();
        let source = if top == bottom { top.saturating_sub(1) } else { top };
        for address in range.addresses().filter(|address| address.row > source) {
            let cell = match self.cell(CellAddress { row: source, ..address }) {
                SheetCell::Number(year) if address.column == 0 => {
                    SheetCell::Number(year + (address.row - source) as f64)
                }
                other => other.clone(),
            };
            self.set(address, cell);
        }
    }

    /// Adds a row at `index` with the year that belongs there, if that year is free.
    pub fn insert_row(&mut self, index: usize) {
        if self.rows.len() >= Self::MOST_ROWS {
            return;
        }
        let index = index.min(self.rows.len());
        let name = if index == 0 {
            self.rows.first().and_then(|row| row.number(0)).map(|year| year - 1.0).into()
        } else {
            self.next_name(index)
        };
        let is_free = self.rows.iter().all(|row| *row.cell(0) != name);
        self.rows.insert(index, SheetRow::of([if is_free { name } else { SheetCell::Empty }]));
    }

    pub fn remove_rows(&mut self, rows: RangeInclusive<usize>) {
        let end = (rows.end() + 1).min(self.rows.len());
        self.rows.drain((*rows.start()).min(end)..end);
    }

    /// Puts a row back as `accepted` has it, or removes it if it is new.
    pub fn take_back(&mut self, row: usize, accepted: &Self) {
        // Of two rows with one year, the one that was changed is at fault.
        let is_kept = |own: &SheetRow| accepted.rows.contains(own);
        let twin = self.rows.iter().position(|own| own.cell(0) == self.rows[row].cell(0) && !is_kept(own));
        let row = twin.filter(|_| is_kept(&self.rows[row])).unwrap_or(row);
        let is_elsewhere = |old: &SheetRow| {
            self.rows.iter().enumerate().any(|(other, own)| other != row && own.cell(0) == old.cell(0))
        };
        let by_name = accepted.rows.iter().find(|old| old.cell(0) == self.rows[row].cell(0));
        // A row whose year was mistyped is known by its place.
        let mut earlier = by_name.into_iter().chain(accepted.rows.get(row)).filter(|old| !is_elsewhere(old));
        match earlier.next().filter(|old| **old != self.rows[row] && self.streams == accepted.streams) {
            Some(old) => self.rows[row] = old.clone(),
            None => self.remove_rows(row..=row),
        }
    }

    pub fn remove_stream(&mut self, stream: Stream) {
        let Some(index) =
            self.streams.iter().position(|&listed| listed == stream).filter(|_| self.streams.len() > 1)
        else {
            return;
        };
        self.streams.remove(index);
        for row in self.rows.iter_mut().filter(|row| row.cells.len() > index + 1) {
            row.cells.remove(index + 1);
        }
    }

    /// The range as a spreadsheet copies it.
    pub fn copy(&self, range: CellRange, system: System, language: &Language) -> String {
        let columns = self.columns();
        let line = |row| {
            range
                .columns()
                .filter_map(|column| {
                    Some(columns.get(column)?.editable(
                        self.cell(CellAddress { row, column }),
                        system,
                        language,
                    ))
                })
                .collect::<Vec<_>>()
                .join("\t")
        };
        range.rows().map(line).collect::<Vec<_>>().join("\n")
    }

    /// Reads again every text that had two readings, now that the user has chosen.
    pub fn settle(&mut self, system: System, mark: DecimalMark) {
        let columns = self.columns();
        for (cell, column) in self.rows.iter_mut().flat_map(|row| row.cells.iter_mut().zip(&columns)) {
            if let SheetCell::Text(text) = cell {
                *cell = column.read(text, system, Some(mark));
            }
        }
    }

    pub fn faults(&self, system: System) -> BTreeMap<CellAddress, InputFault> {
        let columns = self.columns();
        let mut faults = BTreeMap::new();
        let mut names = BTreeMap::new();
        for (row, cells) in self.rows.iter().enumerate() {
            let before = faults.len();
            for (column, kind) in columns.iter().enumerate() {
                faults.extend(
                    kind.fault(cells.cell(column), system).map(|fault| (CellAddress { row, column }, fault)),
                );
            }
            let name = columns[0].editable(cells.cell(0), system, &English);
            let fault = if name.is_empty() {
                cells.has_values().then(|| (0, missing_name(self.table).into()))
            } else if self.table != TableId::Surveys
                && names.insert(name.trim().to_lowercase(), row).is_some()
            {
                Some((0, msg!("{name} is listed twice", name = verbatim(name))))
            } else {
                row_fault(self.table, cells).filter(|_| cells.has_values() && faults.len() == before)
            };
            if let Some((column, cause)) = fault {
                faults.entry(CellAddress { row, column }).or_insert(cause.into());
            }
        }
        faults
    }

    /// A cell's place in words: `Household, 2007`.
    pub fn describe(&self, address: CellAddress) -> Message {
        let columns = self.columns();
        let label = self.labels().into_iter().nth(address.column).unwrap_or_default();
        match columns[0].editable(self.cell(CellAddress { column: 0, ..address }), System::Metric, &English) {
            name if name.is_empty() || address.column == 0 => {
                msg!("{label}, row {row}", label, row = address.row + 1)
            }
            name => msg!("{label}, {name}", label, name = verbatim(name)),
        }
    }
}

/// The fault of a row that has values but nothing in its first column.
fn missing_name(table: TableId) -> Text {
    match table {
        TableId::Waste | TableId::Cells | TableId::CellWaste(_) | TableId::Measured | TableId::Surveys => {
            text!("This row needs its year")
        }
        TableId::CompositionPeriods | TableId::Efficiency | TableId::Population => {
            text!("This row needs its first year")
        }
        TableId::Compounds => text!("This row needs its compound"),
        TableId::YieldCurve(_) => text!("This row needs its age"),
    }
}
