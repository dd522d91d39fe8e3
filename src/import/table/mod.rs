//! Finds the table in a sheet, and what its rows and columns stand for.

mod blocks;
mod columns;
mod dating;
mod doubts;
mod filter;
mod header;
mod labels;
mod layout;
mod period;
mod search;
mod values;

pub use blocks::stacked;
pub use columns::Column;
pub use dating::When;
pub use labels::{JUDGED_VALUES, Labels, Role, combine};
pub use layout::Layout;
pub use period::{Grain, Period, month_name};
pub use values::{Measure, Values};

use super::{
    Answer,
    choices::HEADER_ROW,
    dialogue::{Dialogue, Step, Stop, counted, not_found, pick, quoted},
    grid::Grid,
    preview::{Control, Line, Part},
    text::{amount::Amount, find_named},
};
use crate::base::error::{Error, Result};

const SHOWN_ROWS: usize = 40;
const SHOWN_COLUMNS: usize = 60;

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

impl<'a> Table<'a> {
    pub fn find(grid: &'a Grid, dialogue: &mut Dialogue) -> Step<Self> {
        show(grid, None, dialogue);
        let layout = Layout::find(grid, dialogue.choices);
        offer_header_rows(grid, layout.as_ref().ok(), dialogue);
        let layout = layout?;
        show(grid, Some(&layout), dialogue);
        if dialogue.has_questions() {
            return Err(Stop::Asked);
        }
        let outside = [(layout.header_rows.start, "above"), (grid.len() - layout.body.end, "below")];
        for (count, side) in outside.into_iter().filter(|(count, _)| *count > 0) {
            dialogue.note(format!("Skipped {} {side} the table.", counted(count, "row")));
        }
        if layout.has_slid {
            dialogue
                .note("The header's second row is one cell short, and was moved one column to the right.");
        }
        let columns = columns::survey(grid, &layout);
        let table = Self { grid, layout, columns };
        table.check_cut_numbers()?;
        Ok(table)
    }

    /// A separator inside a number that is not in quotes cuts it in two, and shifts what follows.
    fn check_cut_numbers(&self) -> Result<()> {
        let (grid, layout) = (self.grid, &self.layout);
        let Some(separator @ (b',' | b' ')) = grid.separator else { return Ok(()) };
        let Some(header) = layout.header_rows.clone().map(|row| grid.fields(row)).max() else {
            return Ok(());
        };
        // Every row may end in a separator that the header lacks.
        let usual = layout
            .body
            .clone()
            .map(|row| grid.fields(row))
            .filter(|&fields| fields >= header)
            .min()
            .unwrap_or(header);
        let cut = |row: usize| {
            let digits = |column| grid.cell(row, column).text.bytes().take_while(u8::is_ascii_digit).count();
            let is_cut = |&column: &usize| {
                let is_group = digits(column - 1) <= 3 && digits(column) == 3;
                let follows_digits =
                    digits(column - 1) > 0 && digits(column - 1) == grid.cell(row, column - 1).text.len();
                follows_digits
                    && (is_group || (column >= header && Amount::of(grid.cell(row, column)).is_number()))
            };
            Some((row, (1..grid.width(row)).find(is_cut)?))
        };
        let mut long =
            layout.body.clone().filter(|&row| grid.width(row) > header || grid.fields(row) > usual);
        let Some((row, column)) = long.find_map(cut) else { return Ok(()) };
        let number = format!(
            "{}{}{}",
            grid.cell(row, column - 1).text,
            char::from(separator),
            grid.cell(row, column).text
        );
        let cause = format!(
            "this row has more cells than the header. If {} is one number, put it in quotes or save the file with semicolons",
            quoted(&number)
        );
        Err(Error::invalid(grid.place(row), cause))
    }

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
        not_found(key, wanted, "column", self.columns.iter().map(|column| column.name.as_str()))
    }
}

fn show(grid: &Grid, layout: Option<&Layout>, dialogue: &mut Dialogue) {
    let first = layout.map_or(0, |layout| layout.header_rows.start.saturating_sub(SHOWN_ROWS / 4));
    let rows = first..grid.len().min(first + SHOWN_ROWS);
    let width = rows.clone().map(|row| grid.width(row)).max().unwrap_or(0).min(SHOWN_COLUMNS);
    let line = |row| Line {
        number: grid.line(row),
        cells: (0..width).map(|column| grid.cell(row, column).text.chars().take(120).collect()).collect(),
        part: match layout {
            Some(layout) if layout.header_rows.contains(&row) => Part::Header,
            Some(layout) if layout.body.contains(&row) => Part::Body,
            _ => Part::Outside,
        },
    };
    dialogue.preview.lines = rows.map(line).collect();
    dialogue.preview.uses = vec![String::new(); width];
    dialogue.preview.row_count = grid.len();
}

fn offer_header_rows(grid: &Grid, layout: Option<&Layout>, dialogue: &mut Dialogue) {
    let option = |row: usize| {
        let above = row.checked_sub(1).filter(|&above| grid.filled(above).count() == 1);
        let title =
            above.map(|above| format!(", under {}", quoted(&grid.sentence(above)))).unwrap_or_default();
        Answer::new(grid.line(row).to_string(), format!("Row {}{title}", grid.line(row)))
    };
    let header = layout.and_then(|layout| layout.main_header_row);
    let later = layout.map(|layout| layout.later_headers.as_slice()).unwrap_or_default();
    let chosen = dialogue.choices.figure(&HEADER_ROW);
    if chosen.is_none() && !later.is_empty() {
        let options = header.iter().chain(later).map(|&row| option(row));
        let question =
            format!("This sheet holds {} tables, one below another. Which should be read?", later.len() + 1);
        return dialogue.offer(Control::new(HEADER_ROW.key, HEADER_ROW.label, options).asking(&question));
    }
    let mut rows: Vec<usize> =
        (0..grid.len().min(SHOWN_ROWS / 2)).chain(header).chain(later.iter().copied()).collect();
    rows.sort_unstable();
    rows.dedup();
    let options = [Answer::new("0", "No header")].into_iter().chain(rows.into_iter().map(option));
    let line = chosen.map_or(header.map_or(0, |row| grid.line(row)), |line| line as u32).to_string();
    dialogue.offer(Control::new(HEADER_ROW.key, HEADER_ROW.label, options).settled([line.as_str()]));
}
