//! The cells of one sheet, packed into one string so that a million rows stay small.

use super::dialogue::row_number;
use crate::base::{
    error::{Error, Result},
    limits,
    message::{Message, verbatim},
};

/// Longer cells are prose, and only their start is kept.
pub const LONGEST_CELL: usize = 600;
/// The widest sheet that a spreadsheet makes.
pub const WIDEST: usize = 16_384;
const MOST_CELLS: usize = 100_000_000;
pub const MOST_SHEETS: usize = 10_000;
/// Every site with every year.
pub const MOST_YEARLY_AMOUNTS: usize = limits::SITES * limits::RUN_YEARS;
/// In bytes of text.
pub const LONGEST_ROW: usize = 4_000_000;
const IS_NUMBER: u32 = 1 << 31;

#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Cell<'a> {
    pub text: &'a str,
    /// Whether a workbook stored it as a number, so that its decimal mark is not in doubt.
    pub is_number: bool,
}

impl<'a> Cell<'a> {
    pub fn text(text: &'a str) -> Self {
        Self { text, is_number: false }
    }
}

#[derive(Debug, Clone, Copy)]
struct Row {
    first_cell: u32,
    /// The row's number as a spreadsheet or an editor shows it.
    line: u32,
    /// How many cells a line of text was split into, empty ones included.
    fields: u16,
}

/// Holds only rows that have something in them, each up to its last filled cell.
#[derive(Debug, Default)]
pub struct Grid {
    pub file_name: String,
    pub sheet: String,
    /// What split the cells, if the file is text.
    pub separator: Option<u8>,
    text: String,
    /// Where each cell ends in `text`, with [`IS_NUMBER`] set for numbers.
    ends: Vec<u32>,
    rows: Vec<Row>,
}

impl Grid {
    pub fn new(file_name: &str, sheet: &str, text_bytes: usize) -> Self {
        let text = String::with_capacity(text_bytes);
        Self { file_name: file_name.to_owned(), sheet: sheet.to_owned(), text, ..Self::default() }
    }

    /// Adds a cell after all the others. Lines count from 1 and columns from 0.
    pub fn push(&mut self, line: u32, column: usize, cell: Cell) -> Result<()> {
        let is_padding = |symbol: char| {
            symbol.is_whitespace() || matches!(symbol, '\u{feff}' | '\u{200b}' | '\0' | '\u{1a}')
        };
        let is_tight = matches!(cell.text.as_bytes(), [b'!'..=b'~', .., b'!'..=b'~']);
        let text = if is_tight { cell.text } else { cell.text.trim_matches(is_padding) };
        if text.is_empty() {
            return Ok(());
        }
        if self.rows.last().is_none_or(|row| row.line != line) {
            self.rows.push(Row { first_cell: self.ends.len() as u32, line, fields: 0 });
        }
        let first_cell = self.rows.last().map_or(0, |row| row.first_cell as usize);
        self.check_size(column)?;
        if first_cell + column < self.ends.len() {
            return Err(Error::invalid_at(
                self.place(self.len() - 1),
                text!("the file is damaged: its cells are out of order"),
            ));
        }
        self.ends.resize(first_cell + column, self.text.len() as u32);
        let start = || (0..=LONGEST_CELL).rev().find_map(|end| text.get(..end)).unwrap_or_default();
        self.text.push_str(if text.len() > LONGEST_CELL { start() } else { text });
        self.ends.push(self.text.len() as u32 | if cell.is_number { IS_NUMBER } else { 0 });
        Ok(())
    }

    /// Adds a row of cells that need no trimming, given as one text and the end of each. WebAssembly
    /// is slow to copy short texts one by one.
    pub fn push_row(&mut self, line: u32, text: &str, ends: &[usize]) -> Result<()> {
        let Some(last) = ends.iter().position(|&end| end == text.len()).filter(|_| !text.is_empty()) else {
            return Ok(());
        };
        self.rows.push(Row { first_cell: self.ends.len() as u32, line, fields: ends.len() as u16 });
        let start = self.text.len();
        self.ends.extend(ends[..=last].iter().map(|end| (start + end) as u32));
        self.text.push_str(text);
        self.check_size(last)
    }

    /// Makes room for the whole sheet once a share of it is in: WebAssembly never gives back the memory
    /// that a list leaves behind as it doubles.
    pub fn make_room(&mut self, share_read: f64) {
        let more = |length: usize, most: usize| {
            ((length as f64 * 1.02 / share_read) as usize).min(most).saturating_sub(length)
        };
        // The room is only a saving, so it may be refused.
        self.rows.try_reserve_exact(more(self.rows.len(), limits::FILE_ROWS)).ok();
        self.ends.try_reserve_exact(more(self.ends.len(), MOST_CELLS / 2)).ok();
    }

    pub fn set_fields(&mut self, line: u32, fields: usize) {
        self.rows
            .last_mut()
            .into_iter()
            .filter(|row| row.line == line)
            .for_each(|row| row.fields = fields as u16);
    }

    pub fn fields(&self, row: usize) -> usize {
        self.rows.get(row).map_or(0, |row| row.fields.into()).max(self.width(row))
    }

    fn check_size(&self, column: usize) -> Result<()> {
        // The one row more is the header.
        let limit = if self.rows.len() > limits::FILE_ROWS + 1 {
            Limit::Rows
        } else if column >= WIDEST {
            Limit::Columns
        } else if self.ends.len() > MOST_CELLS {
            Limit::Cells
        } else if self.text.len() as u64 > limits::UNPACKED_BYTES {
            Limit::Unpacked
        } else {
            return Ok(());
        };
        Err(too_many(verbatim(&self.file_name), limit))
    }

    pub fn len(&self) -> usize {
        self.rows.len()
    }

    pub fn line(&self, row: usize) -> u32 {
        self.rows.get(row).map_or(0, |row| row.line)
    }

    pub fn last_line(&self) -> u32 {
        self.rows.last().map_or(0, |row| row.line)
    }

    fn span(&self, row: usize) -> std::ops::Range<usize> {
        let start = |row: usize| self.rows.get(row).map_or(self.ends.len(), |row| row.first_cell as usize);
        start(row)..start(row + 1)
    }

    pub fn width(&self, row: usize) -> usize {
        self.span(row).len()
    }

    fn cell_at(&self, index: usize) -> Cell<'_> {
        let start = index.checked_sub(1).map_or(0, |before| self.ends[before] & !IS_NUMBER);
        let end = self.ends[index];
        Cell {
            text: &self.text[start as usize..(end & !IS_NUMBER) as usize],
            is_number: end & IS_NUMBER != 0,
        }
    }

    /// Empty outside the sheet.
    pub fn cell(&self, row: usize, column: usize) -> Cell<'_> {
        self.span(row).nth(column).map(|index| self.cell_at(index)).unwrap_or_default()
    }

    /// The cells of a row that are not empty, with their columns.
    pub fn filled(&self, row: usize) -> impl Iterator<Item = (usize, Cell<'_>)> + Clone {
        self.span(row).map(|index| self.cell_at(index)).enumerate().filter(|(_, cell)| !cell.text.is_empty())
    }

    /// A row as one line of text.
    pub fn sentence(&self, row: usize) -> String {
        self.filled(row).take(20).map(|(_, cell)| cell.text).collect::<Vec<_>>().join(" ")
    }

    /// The file and sheet, for an error.
    pub fn name(&self) -> Message {
        let file = verbatim(&self.file_name);
        if self.sheet.is_empty() {
            file
        } else {
            msg!("{file}, sheet {sheet}", file, sheet = verbatim(&self.sheet))
        }
    }

    pub fn place(&self, row: usize) -> Message {
        self.place_of_line(self.line(row))
    }

    pub fn place_of_line(&self, line: u32) -> Message {
        msg!("{file}, row {row}", file = self.name(), row = row_number(line))
    }
}

#[derive(Clone, Copy)]
pub enum Limit {
    Rows,
    Columns,
    Cells,
    Sheets,
    Sites,
    Unpacked,
    YearlyAmounts,
    LineLength,
}

pub fn too_many(place: Message, limit: Limit) -> Error {
    let cause = match limit {
        Limit::Rows => msg!("this is past the limit of {most} rows", most = limits::FILE_ROWS),
        Limit::Columns => msg!("this is past the limit of {most} columns", most = WIDEST),
        Limit::Cells => msg!("this is past the limit of {most} cells", most = MOST_CELLS),
        Limit::Sheets => msg!("this is past the limit of {most} sheets", most = MOST_SHEETS),
        Limit::Sites => msg!("this is past the limit of {most} sites", most = limits::SITES),
        Limit::Unpacked => msg!(
            "this is past the limit of {most} MB unpacked",
            most = limits::UNPACKED_BYTES as usize / 1_000_000
        ),
        Limit::YearlyAmounts => {
            msg!("this is past the limit of {most} yearly amounts", most = MOST_YEARLY_AMOUNTS)
        }
        Limit::LineLength => {
            msg!("this is past the limit of {most} MB in one row", most = LONGEST_ROW / 1_000_000)
        }
    };
    Error::limit_at(place, cause)
}
