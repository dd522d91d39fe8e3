//! A table as the user edits it, with a spreadsheet's operations. It may hold blank and faulty cells.

use super::{Cell, Fault, SheetColumn, TableId};
use crate::base::{limits, numbers::DecimalMark, units::System};
use serde::{Deserialize, Serialize};
use std::{collections::BTreeMap, ops::RangeInclusive};

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Spot {
    pub row: usize,
    pub column: usize,
}

/// A rectangle of cells, from the active one to the far corner.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Range {
    pub active: Spot,
    pub corner: Spot,
}

impl Range {
    pub fn at(spot: Spot) -> Self {
        Self { active: spot, corner: spot }
    }

    pub fn rows(&self) -> RangeInclusive<usize> {
        self.active.row.min(self.corner.row)..=self.active.row.max(self.corner.row)
    }

    pub fn columns(&self) -> RangeInclusive<usize> {
        self.active.column.min(self.corner.column)..=self.active.column.max(self.corner.column)
    }

    pub fn first(&self) -> Spot {
        Spot { row: *self.rows().start(), column: *self.columns().start() }
    }

    pub fn contains(&self, spot: Spot) -> bool {
        self.rows().contains(&spot.row) && self.columns().contains(&spot.column)
    }

    pub fn spots(self) -> impl Iterator<Item = Spot> {
        self.rows().flat_map(move |row| self.columns().map(move |column| Spot { row, column }))
    }
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Row {
    pub cells: Vec<Cell>,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub estimated: bool,
}

impl Row {
    pub fn of(cells: impl IntoIterator<Item = Cell>) -> Self {
        Self { cells: cells.into_iter().collect(), estimated: false }
    }

    pub fn cell(&self, column: usize) -> &Cell {
        self.cells.get(column).unwrap_or(&Cell::Empty)
    }

    pub fn number(&self, column: usize) -> Option<f64> {
        self.cell(column).number()
    }

    /// Whether there is anything beside the first column, which only names the row.
    pub fn has_values(&self) -> bool {
        self.cells.iter().skip(1).any(|cell| *cell != Cell::Empty)
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Sheet {
    pub table: TableId,
    /// The waste table's streams, in column order. Other tables have fixed columns.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub streams: Vec<crate::project::Stream>,
    pub rows: Vec<Row>,
}

impl Sheet {
    pub const MOST_ROWS: usize = limits::RUN_YEARS;

    pub fn columns(&self) -> Vec<SheetColumn> {
        self.table.columns(&self.streams)
    }

    pub fn cell(&self, spot: Spot) -> &Cell {
        self.rows.get(spot.row).map_or(&Cell::Empty, |row| row.cell(spot.column))
    }

    /// The last cell that can be reached. There is always a blank row to type in, and one below a
    /// selection that is growing past the end, up to the limit.
    pub fn last_spot(&self, selection: Range) -> Spot {
        let below_selection =
            if selection.corner.row > selection.active.row { selection.corner.row + 1 } else { 0 };
        Spot {
            row: self.rows.len().max(below_selection).min(Self::MOST_ROWS - 1),
            column: self.columns().len() - 1,
        }
    }

    /// A value put in a row without a year gives it the year after the row above.
    pub fn set(&mut self, spot: Spot, cell: Cell) {
        if *self.cell(spot) == cell || spot.row >= Self::MOST_ROWS {
            return;
        }
        let follows_on =
            spot.column > 0 && cell != Cell::Empty && *self.cell(Spot { column: 0, ..spot }) == Cell::Empty;
        let name = follows_on.then(|| self.next_name(spot.row));
        self.rows.resize(self.rows.len().max(spot.row + 1), Row::default());
        let row = &mut self.rows[spot.row];
        row.cells.resize(row.cells.len().max(spot.column + 1), Cell::Empty);
        row.cells[spot.column] = cell;
        row.estimated &= spot.column == 0;
        if let Some(name) = name {
            row.cells[0] = name;
        }
    }

    fn next_name(&self, row: usize) -> Cell {
        row.checked_sub(1).and_then(|above| Some(self.rows.get(above)?.number(0)? + 1.0)).into()
    }

    pub fn clear(&mut self, range: Range) {
        range.spots().for_each(|spot| self.set(spot, Cell::Empty));
        while self.rows.last().is_some_and(|row| !row.has_values() && *row.cell(0) == Cell::Empty) {
            self.rows.pop();
        }
    }

    /// Copies the top row of the range down, counting years on. One row takes from the row above it.
    pub fn fill_down(&mut self, range: Range) {
        let (top, bottom) = range.rows().into_inner();
        let source = if top == bottom { top.saturating_sub(1) } else { top };
        for spot in range.spots().filter(|spot| spot.row > source) {
            let cell = match self.cell(Spot { row: source, ..spot }) {
                Cell::Number(year) if spot.column == 0 => Cell::Number(year + (spot.row - source) as f64),
                other => other.clone(),
            };
            self.set(spot, cell);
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
        self.rows.insert(index, Row::of([if is_free { name } else { Cell::Empty }]));
    }

    pub fn remove_rows(&mut self, rows: RangeInclusive<usize>) {
        let end = (rows.end() + 1).min(self.rows.len());
        self.rows.drain((*rows.start()).min(end)..end);
    }

    pub fn remove_stream(&mut self, stream: crate::project::Stream) {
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
    pub fn copy(&self, range: Range, system: System) -> String {
        let columns = self.columns();
        let line = |row| {
            range
                .columns()
                .filter_map(|column| {
                    Some(columns.get(column)?.editable(self.cell(Spot { row, column }), system))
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
            if let Cell::Text(text) = cell {
                *cell = column.read(text, system, Some(mark));
            }
        }
    }

    pub fn faults(&self, system: System) -> BTreeMap<Spot, Fault> {
        let columns = self.columns();
        let mut faults = BTreeMap::new();
        let mut names = BTreeMap::new();
        for (row, cells) in self.rows.iter().enumerate() {
            let before = faults.len();
            for (column, kind) in columns.iter().enumerate() {
                faults.extend(
                    kind.fault(cells.cell(column), system).map(|fault| (Spot { row, column }, fault)),
                );
            }
            let name = columns[0].editable(cells.cell(0), system);
            let fault = if name.is_empty() {
                cells
                    .has_values()
                    .then(|| (0, format!("This row needs its {}", columns[0].label().to_lowercase())))
            } else if names.insert(name.trim().to_lowercase(), row).is_some() {
                Some((0, format!("{name} is listed twice")))
            } else {
                self.table.row_fault(cells).filter(|_| cells.has_values() && faults.len() == before)
            };
            if let Some((column, cause)) = fault {
                faults.entry(Spot { row, column }).or_insert(cause.into());
            }
        }
        faults
    }

    /// A cell's place in words: `Household, 2007`.
    pub fn describe(&self, spot: Spot) -> String {
        let columns = self.columns();
        let label = columns.get(spot.column).map_or("", SheetColumn::label);
        match columns[0].editable(self.cell(Spot { column: 0, ..spot }), System::Metric) {
            name if name.is_empty() || spot.column == 0 => format!("{label}, row {}", spot.row + 1),
            name => format!("{label}, {name}"),
        }
    }
}
