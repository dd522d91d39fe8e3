//! A table, and the ways to look up its columns.

use super::column::{Column, Content, Measure};
use super::layout::Layout;
use super::survey;
use crate::base::error::{Error, Result};
use crate::base::message::Text;
use crate::import::dialogue::{ALL, Aspect, Dialogue, Rule, quoted, quoted_list};
use crate::import::distinct::number;
use crate::import::faults::bad_choice;
use crate::import::grid::Grid;
use crate::import::text::{Hint, Stamp, Stated, Terms, Words, find_named, fold, pick, vocabulary as terms};
use rustc_hash::FxHashMap;

pub struct Table<'a> {
    pub grid: &'a Grid,
    pub layout: Layout,
    pub columns: Vec<Column>,
    pub measures: Vec<Measure>,
    /// Whether its periods run across.
    pub is_across: bool,
}

impl<'a> Table<'a> {
    pub fn new(grid: &'a Grid, layout: Layout) -> Self {
        let columns = survey::columns(grid, &layout);
        let (mut measures, mut places) = (Vec::new(), FxHashMap::default());
        let is_across = columns.iter().any(|column| !column.stamps.is_empty());
        let is_measured =
            |column: &&Column| column.content != Content::Empty && column.stamps.is_empty() != is_across;
        for column @ Column { quantity, .. } in columns.iter().filter(is_measured) {
            let (place, is_new) =
                number(&mut places, if is_across { fold(quantity) } else { quantity.clone() });
            if is_new {
                let own = Stated::in_header(quantity);
                measures.push(Measure {
                    name: if quantity.is_empty() { "Amount" } else { quantity }.to_owned(),
                    words: Words::of(quantity),
                    unit: Stated { base: own.base.or(Stated::in_header(&column.suffix).base), ..own },
                    columns: Vec::new(),
                    is_likely: column.content == Content::Amounts && !column.is_identifier(),
                });
            }
            measures[place as usize].columns.push(column.index);
        }
        Self { grid, layout, columns, measures, is_across }
    }

    pub fn column(&self, fits: impl Fn(&Column) -> bool) -> Option<&Column> {
        self.columns.iter().find(|column| fits(column))
    }

    /// The column that a choice names: by its header, one row of its header, its position or its letter.
    pub fn column_named(&self, wanted: &str) -> Option<&Column> {
        let names: Vec<&str> = self.columns.iter().map(|column| column.name.as_str()).collect();
        let by_name = pick(wanted, &names).filter(|&index| wanted.trim() != (index + 1).to_string());
        let has_part =
            |column: &Column| !find_named(wanted, column.parts.iter().map(String::as_str)).is_empty();
        let position = match wanted.trim().to_ascii_lowercase().as_bytes() {
            [letter @ b'a'..=b'z'] => Some(usize::from(letter - b'a') + 1),
            _ => wanted.trim().parse().ok(),
        };
        let named = by_name.map(|index| &self.columns[index]).or_else(|| self.column(has_part));
        named.or(self.column(|column| Some(column.index + 1) == position))
    }

    /// The measure that a choice names, by its own name or by that of one of its columns.
    pub fn measure_named(&self, wanted: &str) -> Option<&Measure> {
        let of_column =
            |own: &Column| self.measures.iter().find(|measure| measure.columns.contains(&own.index));
        let named = find_named(wanted, self.measures.iter().map(|measure| measure.name.as_str()));
        named.first().map(|&index| &self.measures[index]).or_else(|| of_column(self.column_named(wanted)?))
    }

    pub fn likely_measures(&self) -> impl Iterator<Item = &Measure> + Clone {
        self.measures.iter().filter(|measure| measure.is_likely)
    }

    /// The column that the caller chose under this key, if any.
    pub fn chosen_column(&self, key: &str, dialogue: &Dialogue) -> Result<Option<&Column>> {
        let find = |wanted: String| self.column_named(&wanted).ok_or_else(|| self.no_column(key, &wanted));
        dialogue.choices.text(key).map(find).transpose()
    }

    /// The amounts that the caller chose, in the order of the file. Where periods run across, a name may be a row's.
    pub fn chosen_measures(&self, all: &[&Measure], dialogue: &Dialogue) -> Result<Vec<&Measure>> {
        let mut chosen = Vec::new();
        for name in dialogue.choices.list("amount_column") {
            match self.measure_named(&name) {
                _ if name == ALL => chosen.extend(all),
                None if !self.is_across => return Err(self.no_column("amount_column", &name)),
                measure => chosen.extend(measure),
            }
        }
        Ok(self.measures.iter().filter(|measure| chosen.contains(measure)).collect())
    }

    pub fn no_column(&self, key: &str, wanted: &str) -> Error {
        let (name, all) = (quoted(wanted), quoted_list(self.columns.iter().map(|column| &column.name), 12));
        bad_choice(key, msg!("there is no column {name}; the file has {all}", name, all))
    }

    pub fn no_amounts(&self) -> Error {
        Error::invalid_at(self.grid.name(), text!("the chosen rows and columns have no amounts with dates"))
    }

    /// Shows which columns hold the amounts, and by which rule.
    pub fn cite_amounts(&self, measures: &[&Measure], usage: Text, rule: Rule, dialogue: &mut Dialogue) {
        for Measure { name, columns, .. } in measures {
            dialogue.cite(Aspect::Amounts, quoted(name), rule, self.header_cell(columns[0]));
            columns.iter().for_each(|&column| dialogue.mark(column, usage));
        }
    }

    pub fn cite_dates(&self, column: &Column, rule: Rule, dialogue: &mut Dialogue) {
        dialogue.cite(Aspect::Dates, quoted(&column.name), rule, self.header_cell(column.index));
    }

    /// The column that says when each landfill opened or closed, and not when its gas project did.
    pub fn life_years(&self, event: Terms) -> Option<&Column> {
        let others = ["project|period|collection|system|plant", terms::GAS];
        self.column(|column| {
            column.words.has(event) && !column.dates.is_empty() && !column.words.has_any(&others)
        })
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

    /// Whether a cell is blank and stands for the one above: its row has labels, and names no other site or outer group.
    pub fn repeats_above(&self, row: usize, blank: &Column) -> bool {
        let text = |row, column: &Column| self.grid.text(row, column.index);
        let is_label =
            |column: &Column| (column.is_text() || column.is_dates()) && !text(row, column).is_empty();
        let is_outer =
            |column: &Column| column.index < blank.index || (column.names_sites() && blank.is_dates());
        let is_new = |column: &Column| {
            column.is_text() && is_label(column) && text(row, column) != text(row - 1, column)
        };
        let starts_group = || self.columns.iter().any(|column| is_new(column) && is_outer(column));
        text(row, blank).is_empty() && self.columns.iter().any(is_label) && !starts_group()
    }

    /// The titles, the sheet's name and the notes below, each with its first cell.
    pub fn captions(&self) -> Vec<(String, Option<(u32, usize)>)> {
        let grid = self.grid;
        let caption =
            |row| (grid.sentence(row), grid.filled(row).next().map(|first| (grid.line(row), first.0)));
        let rows = self.layout.titles.clone().chain(self.layout.footnotes.clone().take(30));
        rows.map(caption).chain([(grid.sheet.clone(), None)]).collect()
    }

    pub fn header_cell(&self, column: usize) -> Option<(u32, usize)> {
        let row = self.layout.header_rows.clone().find(|&row| !self.grid.text(row, column).is_empty())?;
        Some((self.grid.line(row), column))
    }
}
