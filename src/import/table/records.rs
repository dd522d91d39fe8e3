//! A table, and the rows of it that are read.

use super::{
    columns::{Column, Content},
    labels::Labels,
    layout::Layout,
    period::Period,
};
use crate::{
    base::error::{Error, Result},
    import::{
        dialogue::{Dialogue, listed, not_found, pick, quoted},
        grid::Grid,
        text::{
            find_named,
            stamp::{Hint, Stamp},
            vocabulary as terms,
        },
    },
};

pub struct Table<'a> {
    pub grid: &'a Grid,
    pub layout: Layout,
    pub columns: Vec<Column>,
}

/// The rows of a table that pass the filter.
pub struct Records {
    /// Each row's place in the grid.
    pub rows: Vec<u32>,
    pub when: Vec<When>,
    /// The period that each column stands for, where periods run across.
    pub column_periods: Vec<Option<Period>>,
    pub labels: Vec<Labels>,
    /// Which of the labels names the site, if sites are kept apart.
    pub site: Option<usize>,
    /// Whether rows are single loads or days, not statistics.
    pub is_ledger: bool,
}

/// What is wanted of the rows.
pub struct Wanted<'a> {
    pub columns: &'a [usize],
    /// A label that `amount_column` gave, where periods run across and rows are the quantities.
    pub row_labels: &'a [String],
    pub by_site: bool,
    pub is_gas: bool,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum When {
    At(Period),
    /// The columns give the period.
    Any,
    /// A total, an average or a remark.
    Aside,
    /// The date in this column is missing or unreadable.
    Unknown(u16),
}

impl Table<'_> {
    /// The column that a choice names: by its header, one row of its header, its position or its letter.
    pub fn column_named(&self, wanted: &str) -> Option<&Column> {
        let names: Vec<&str> = self.columns.iter().map(|column| column.name.as_str()).collect();
        let by_part = || {
            self.columns
                .iter()
                .find(|column| !find_named(wanted, column.parts.iter().map(String::as_str)).is_empty())
        };
        let by_name = || pick(wanted, &names).filter(|&index| wanted.trim() != (index + 1).to_string());
        let position = match wanted.trim().as_bytes() {
            [letter] if letter.is_ascii_alphabetic() => Some(usize::from(letter.to_ascii_lowercase() - b'a')),
            _ => wanted.trim().parse::<usize>().ok().and_then(|position| position.checked_sub(1)),
        };
        let by_position = || self.columns.iter().find(|column| Some(column.index) == position);
        by_name().map(|index| &self.columns[index]).or_else(by_part).or_else(by_position)
    }

    /// The column that the caller chose under this key, if any.
    pub fn chosen_column(&self, key: &str, dialogue: &Dialogue) -> Result<Option<&Column>> {
        let find = |wanted: String| self.column_named(&wanted).ok_or_else(|| self.no_column(key, &wanted));
        dialogue.choices.text(key).map(find).transpose()
    }

    pub fn no_column(&self, key: &str, wanted: &str) -> Error {
        let names = listed(self.columns.iter().map(|column| quoted(&column.name)), 12);
        not_found(
            key,
            msg!("there is no column {wanted}; the file has {names}", wanted = quoted(wanted), names),
        )
    }

    /// The column that says when each site opened.
    pub fn opening_years(&self) -> Option<&Column> {
        self.columns.iter().find(|column| column.words.has(terms::OPENED) && !column.dates.is_empty())
    }

    /// The year in a cell of that column.
    pub fn year_at(&self, row: u32, column: usize) -> Option<i32> {
        Stamp::of(self.grid.cell(row as usize, column).text, Hint::Year)?.year()
    }

    /// Whether any column holds labels.
    pub fn has_text(&self) -> bool {
        self.columns
            .iter()
            .any(|column| column.content == Content::Text && !column.words.has(terms::NOTE_HEADER))
    }
}
