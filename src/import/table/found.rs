//! A table, and the ways to look up its columns.

use super::{
    columns::{self, Column, Content},
    layout::Layout,
};
use crate::{
    base::{
        error::{Error, Result},
        message::Message,
    },
    import::{
        dialogue::{Dialogue, not_found, pick},
        grid::Grid,
        quoting::{quoted, quoted_list},
        text::{Hint, Stamp, Stated, Terms, Words, find_named, fold, vocabulary as terms},
    },
};
use rustc_hash::FxHashMap;

pub struct Table<'a> {
    pub grid: &'a Grid,
    pub layout: Layout,
    pub columns: Vec<Column>,
    pub measures: Vec<Measure>,
}

/// One quantity: a column, or where periods run across, a column for each period.
#[derive(Debug, Clone)]
pub struct Measure {
    pub name: String,
    pub words: Words,
    pub unit: Stated,
    pub columns: Vec<usize>,
    /// Whether it may be a quantity at all. The caller can still choose one that seems not to be.
    pub is_likely: bool,
}

impl PartialEq for Measure {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl<'a> Table<'a> {
    pub fn new(grid: &'a Grid, layout: Layout) -> Self {
        let columns = columns::survey(grid, &layout);
        let (mut measures, mut places) = (Vec::new(), FxHashMap::default());
        let has_periods = columns.iter().any(|column| !column.stamps.is_empty());
        for column in columns.iter().filter(|column| column.content != Content::Empty) {
            if has_periods && column.stamps.is_empty() {
                continue;
            }
            let key = if has_periods { fold(&column.quantity) } else { column.name.clone() };
            let place = *places.entry(key).or_insert(measures.len());
            if place == measures.len() {
                let own = Stated::in_header(&column.quantity);
                measures.push(Measure {
                    name: if column.quantity.is_empty() { "Amount" } else { &column.quantity }.to_owned(),
                    words: Words::of(&column.quantity),
                    unit: Stated { base: own.base.or(Stated::in_header(&column.suffix).base), ..own },
                    columns: Vec::new(),
                    is_likely: column.content == Content::Amounts && !column.is_identifier(),
                });
            }
            measures[place].columns.push(column.index);
        }
        Self { grid, layout, columns, measures }
    }

    /// The column that a choice names: by its header, one row of its header, its position or its letter.
    pub fn column_named(&self, wanted: &str) -> Option<&Column> {
        let names: Vec<&str> = self.columns.iter().map(|column| column.name.as_str()).collect();
        let has_part =
            |column: &&Column| !find_named(wanted, column.parts.iter().map(String::as_str)).is_empty();
        let by_name = pick(wanted, &names).filter(|&index| wanted.trim() != (index + 1).to_string());
        let position = match wanted.trim().as_bytes() {
            [letter] if letter.is_ascii_alphabetic() => Some(usize::from(letter.to_ascii_lowercase() - b'a')),
            _ => wanted.trim().parse::<usize>().ok().and_then(|position| position.checked_sub(1)),
        };
        let by_position = || self.columns.iter().find(|column| Some(column.index) == position);
        by_name
            .map(|index| &self.columns[index])
            .or_else(|| self.columns.iter().find(has_part))
            .or_else(by_position)
    }

    /// The measure that a choice names, by its own name or by that of one of its columns.
    pub fn measure_named(&self, wanted: &str) -> Option<&Measure> {
        let by_column = || {
            let column = self.column_named(wanted)?.index;
            self.measures.iter().find(|measure| measure.columns.contains(&column))
        };
        let named = find_named(wanted, self.measures.iter().map(|measure| measure.name.as_str()));
        named.first().map(|&index| &self.measures[index]).or_else(by_column)
    }

    pub fn likely_measures(&self) -> impl Iterator<Item = &Measure> + Clone {
        self.measures.iter().filter(|measure| measure.is_likely)
    }

    /// The column that the caller chose under this key, if any.
    pub fn chosen_column(&self, key: &str, dialogue: &Dialogue) -> Result<Option<&Column>> {
        let find = |wanted: String| self.column_named(&wanted).ok_or_else(|| self.no_column(key, &wanted));
        dialogue.choices.text(key).map(find).transpose()
    }

    pub fn no_column(&self, key: &str, wanted: &str) -> Error {
        let (wanted, names) =
            (quoted(wanted), quoted_list(self.columns.iter().map(|column| &column.name), 12));
        not_found(key, msg!("there is no column {wanted}; the file has {names}", wanted, names))
    }

    pub fn fault(&self, cause: impl Into<Message>) -> Error {
        Error::invalid_at(self.grid.name(), cause)
    }

    /// The column that says when each landfill opened or closed, and not when its gas project did.
    pub fn life_years(&self, event: Terms) -> Option<&Column> {
        let is_other =
            |words: &Words| words.has("project|period|collection|system|plant") || words.has(terms::GAS);
        self.columns
            .iter()
            .find(|column| column.words.has(event) && !column.dates.is_empty() && !is_other(&column.words))
    }

    pub fn year_at(&self, row: u32, column: Option<&Column>) -> Option<i32> {
        let text = self.grid.text(row as usize, column?.index);
        // `2,001` is a year here, but `65` could be of either century.
        Stamp::of(text, if text.len() > 2 { Hint::Year } else { Hint::None })?.year()
    }

    /// Whether so many of a column's cells are blank that it names each group of rows only once.
    pub fn is_merged(&self, column: &Column) -> bool {
        let (body, is_blank) =
            (&self.layout.body, |&row: &usize| self.grid.text(row, column.index).is_empty());
        !is_blank(&body.start) && 10 * body.clone().filter(is_blank).count() >= 3 * body.len()
    }

    /// Whether a blank may stand for the cell above: its row has labels, and names no other site or outer group.
    pub fn repeats_above(&self, row: usize, blank: &Column) -> bool {
        let text = |row, column: &Column| self.grid.text(row, column.index);
        let mut labels = self.columns.iter().filter(|column| {
            matches!(column.content, Content::Text | Content::Dates) && !text(row, column).is_empty()
        });
        let is_outer = |column: &Column| {
            column.index < blank.index || (column.names_sites() && blank.content == Content::Dates)
        };
        let is_new = |column: &Column| {
            column.content == Content::Text && is_outer(column) && text(row, column) != text(row - 1, column)
        };
        labels.clone().next().is_some() && !labels.any(is_new)
    }

    /// The titles, the sheet's name and the notes below, each with its first cell.
    pub fn captions(&self) -> Vec<(String, Option<(u32, usize)>)> {
        let grid = self.grid;
        let caption =
            |row| (grid.sentence(row), grid.filled(row).next().map(|(column, _)| (grid.line(row), column)));
        let rows = self.layout.titles.clone().chain(self.layout.footnotes.clone().take(30));
        rows.map(caption).chain([(grid.sheet.clone(), None)]).collect()
    }

    pub fn header_cell(&self, column: usize) -> Option<(u32, usize)> {
        let row = self.layout.header_rows.clone().find(|&row| !self.grid.text(row, column).is_empty())?;
        Some((self.grid.line(row), column))
    }
}
