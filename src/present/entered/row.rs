use serde::{Deserialize, Serialize};
use std::collections::BTreeSet;

/// One typed value, in a table or in a form.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
pub enum SheetCell {
    #[default]
    Empty,
    /// In engine units, so that switching units never changes it.
    Number(f64),
    /// A name, or text that could not be read as one number.
    Text(String),
}

impl SheetCell {
    pub fn number(&self) -> Option<f64> {
        if let Self::Number(value) = self { Some(*value) } else { None }
    }
}

impl From<Option<f64>> for SheetCell {
    fn from(value: Option<f64>) -> Self {
        value.map_or(Self::Empty, Self::Number)
    }
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct SheetRow {
    pub cells: Vec<SheetCell>,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub estimated: bool,
    /// In the cells' table, each column of a row is an estimate or not by itself.
    #[serde(default, skip_serializing_if = "BTreeSet::is_empty")]
    pub estimated_columns: BTreeSet<usize>,
}

impl SheetRow {
    pub fn of(cells: impl IntoIterator<Item = SheetCell>) -> Self {
        Self { cells: cells.into_iter().collect(), ..Self::default() }
    }

    pub fn is_estimate(&self, column: usize) -> bool {
        (self.estimated && column > 0) || self.estimated_columns.contains(&column)
    }

    pub fn cell(&self, column: usize) -> &SheetCell {
        self.cells.get(column).unwrap_or(&SheetCell::Empty)
    }

    pub fn number(&self, column: usize) -> Option<f64> {
        self.cell(column).number()
    }

    /// Whether there is anything beside the first column, which only names the row.
    pub fn has_values(&self) -> bool {
        self.cells.iter().skip(1).any(|cell| *cell != SheetCell::Empty)
    }
}
