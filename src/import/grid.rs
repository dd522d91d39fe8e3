//! The cells of one sheet, packed into one string so that a million rows stay small.

use super::dialogue::row_number;
use super::distinct::Distinct;
use super::faults::{CELLS, COLUMNS, ROWS, UNPACKED_MEGABYTES, WIDEST, damaged};
use super::text::Cell;
use crate::base::error::Result;
use crate::base::limits;
use crate::base::message::{Message, verbatim};
use std::cell::RefCell;
use std::ops::Range;
use std::rc::Rc;
use wide::{CmpEq, i8x16};

/// Longer cells are prose, and only their start is kept.
const LONGEST_CELL: usize = 600;
const IS_NUMBER: u32 = 1 << 31;

#[derive(Debug, Clone, Copy)]
struct Row {
    first_cell: u32,
    /// The row's number as a spreadsheet or an editor shows it.
    line: u32,
    /// How many cells a line of text was split into, empty ones included.
    fields: u16,
}

/// What tells rows apart.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum By {
    Cell(usize),
    /// A cell without its time of day.
    Day(usize),
    WholeRow,
}

type Key = (By, Range<usize>, usize);

/// Holds only rows that have something in them, each up to its last filled cell.
#[derive(Debug, Default)]
pub struct Grid {
    pub file_name: String,
    pub sheet: String,
    /// What split the cells, if the file is text.
    pub separator: Option<u8>,
    /// Whether other files are read with it, so that its name may say which period it is for.
    pub is_one_of_many: bool,
    /// What has been worked out for an earlier choice.
    remembered: RefCell<Vec<(Key, Option<Rc<Distinct>>)>>,
    /// Each cell is followed by one byte, so that a line of CSV goes in whole.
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
        let text = cell.text.trim_matches(is_padding);
        if text.is_empty() {
            return Ok(());
        }
        if self.rows.last().is_none_or(|row| row.line != line) {
            self.rows.push(Row { first_cell: self.ends.len() as u32, line, fields: 0 });
        }
        let first_cell = self.rows.last().map_or(0, |row| row.first_cell as usize);
        self.check_size(column)?;
        if first_cell + column < self.ends.len() {
            return Err(damaged(&self.file_name));
        }
        while self.ends.len() < first_cell + column {
            self.ends.push(self.text.len() as u32);
            self.text.push(',');
        }
        let start = || (0..=LONGEST_CELL).rev().find_map(|end| text.get(..end)).unwrap_or_default();
        self.text.push_str(if text.len() > LONGEST_CELL { start() } else { text });
        self.ends.push(self.text.len() as u32 | if cell.is_typed { IS_NUMBER } else { 0 });
        self.text.push(',');
        Ok(())
    }

    pub fn push_row<'a>(&mut self, line: u32, cells: impl Iterator<Item = &'a str>) -> Result<()> {
        let mut fields = 0;
        for text in cells {
            self.check_size(fields)?;
            self.push(line, fields, Cell::text(text))?;
            fields += 1;
        }
        if let Some(row) = self.rows.last_mut().filter(|row| row.line == line && fields > 0) {
            row.fields = fields as u16;
        }
        Ok(())
    }

    /// Adds a line in one piece, unless a cell has quotes or padding. WebAssembly is slow to copy short texts.
    /// Never inlined, so that a browser optimises it while the loop over the lines still runs.
    #[inline(never)]
    pub fn push_plain_row(&mut self, line: u32, text: &str, separator: u8) -> Result<bool> {
        let (first_cell, start) = (self.ends.len(), self.text.len());
        push_field_ends(text.as_bytes(), separator, start as u32, &mut self.ends);
        let (mut from, mut filled) = (start, (first_cell, start));
        for (count, &end) in (1..).zip(&self.ends[first_cell..]) {
            let field = &text.as_bytes()[from - start..end as usize - start];
            let is_plain = field.len() <= LONGEST_CELL
                && field.first().is_none_or(|&byte| byte.is_ascii_alphanumeric() || byte == b'-')
                && field.last().is_none_or(u8::is_ascii_graphic);
            if !is_plain || count > WIDEST {
                self.ends.truncate(first_cell);
                return Ok(false);
            }
            from = end as usize + 1;
            filled = if field.is_empty() { filled } else { (first_cell + count, from) };
        }
        let fields = (self.ends.len() - first_cell) as u16;
        self.ends.truncate(filled.0);
        if filled.0 > first_cell {
            self.rows.push(Row { first_cell: first_cell as u32, line, fields });
            self.text.push_str(&text[..filled.1 - start - 1]);
            self.text.push(',');
        }
        self.check_size(0).map(|()| true)
    }

    /// Makes room for the whole sheet once a share of it is in: WebAssembly never gives back the memory
    /// that a list leaves behind as it doubles.
    pub fn make_room(&mut self, share_read: f64) {
        let more = |length: usize, most: usize| {
            ((length as f64 * 1.02 / share_read) as usize).min(most).saturating_sub(length)
        };
        if self.rows.len() <= 10_000 {
            // The room is only a saving, so it may be refused.
            self.rows.try_reserve_exact(more(self.rows.len(), ROWS.0)).ok();
            self.ends.try_reserve_exact(more(self.ends.len(), CELLS.0 / 2)).ok();
        }
    }

    pub fn fields(&self, row: usize) -> usize {
        self.rows.get(row).map_or(0, |row| row.fields.into()).max(self.width(row))
    }

    fn check_size(&self, column: usize) -> Result<()> {
        // The one row more is the header.
        let limit = match () {
            _ if self.rows.len() > ROWS.0 + 1 => ROWS,
            _ if column >= WIDEST => COLUMNS,
            _ if self.ends.len() > CELLS.0 => CELLS,
            _ if self.text.len() as u64 > limits::UNPACKED_BYTES => UNPACKED_MEGABYTES,
            _ => return Ok(()),
        };
        Err(limit.error(&self.file_name))
    }

    pub fn len(&self) -> usize {
        self.rows.len()
    }

    pub fn line(&self, row: usize) -> u32 {
        self.rows.get(row).map_or(0, |row| row.line)
    }

    fn span(&self, row: usize) -> Range<usize> {
        let start = |row: usize| self.rows.get(row).map_or(self.ends.len(), |row| row.first_cell as usize);
        start(row)..start(row + 1)
    }

    pub fn width(&self, row: usize) -> usize {
        self.span(row).len()
    }

    #[inline(always)]
    fn text_of(&self, cells: Range<usize>) -> &str {
        let start = cells.start.checked_sub(1).map_or(0, |before| (self.ends[before] & !IS_NUMBER) + 1);
        &self.text[start as usize..(self.ends[cells.end - 1] & !IS_NUMBER) as usize]
    }

    #[inline(always)]
    fn cell_at(&self, index: usize) -> Cell<'_> {
        Cell { text: self.text_of(index..index + 1), is_typed: self.ends[index] & IS_NUMBER != 0 }
    }

    /// Numbers the rows, unless more than `most` of them differ.
    pub fn distinct(&self, by: By, rows: Range<usize>, most: usize) -> Option<Rc<Distinct>> {
        let key = (by, rows.clone(), most);
        if let Some((_, known)) = self.remembered.borrow().iter().find(|(known, _)| *known == key) {
            return known.clone();
        }
        let distinct = Distinct::of(rows.map(|row| self.text_by(by, row)), most).map(Rc::new);
        self.remembered.borrow_mut().push((key, distinct.clone()));
        distinct
    }

    pub fn text_by(&self, by: By, row: usize) -> &str {
        match by {
            By::Cell(column) => self.text(row, column),
            By::Day(column) => without_time(self.text(row, column)),
            By::WholeRow => self.text_of(self.span(row)),
        }
    }

    pub fn text(&self, row: usize, column: usize) -> &str {
        self.cell(row, column).text
    }

    /// Empty outside the sheet.
    pub fn cell(&self, row: usize, column: usize) -> Cell<'_> {
        let span = self.span(row);
        if column < span.len() { self.cell_at(span.start + column) } else { Cell::default() }
    }

    /// The cells of a row that are not empty, with their columns.
    pub fn filled(&self, row: usize) -> impl Iterator<Item = (usize, Cell<'_>)> + Clone {
        self.span(row).map(|index| self.cell_at(index)).enumerate().filter(|(_, cell)| !cell.text.is_empty())
    }

    pub fn has_cell(&self, row: usize, fits: impl Fn(Cell) -> bool) -> bool {
        self.filled(row).any(|(_, cell)| fits(cell))
    }

    /// Whether a row has an amount, and not only a unit such as `1000 t`.
    pub fn has_number(&self, row: usize) -> bool {
        self.has_cell(row, |cell| cell.is_number() && !cell.is_multiplied_unit())
    }

    /// A lone cell is a title, a heading or a remark. The last cell of a row is always filled.
    pub fn has_several(&self, row: usize) -> bool {
        let span = self.span(row);
        (span.start + 1..span.end).any(|next| !self.cell_at(next - 1).text.is_empty())
    }

    /// A row as one line of text.
    pub fn sentence(&self, row: usize) -> String {
        self.filled(row).take(20).map(|(_, cell)| cell.text).collect::<Vec<_>>().join(" ")
    }

    /// The file and sheet, for an error.
    pub fn name(&self) -> Message {
        let (file, sheet) = (verbatim(&self.file_name), verbatim(&self.sheet));
        if sheet.is_empty() { file } else { msg!("{file}, sheet {sheet}", file, sheet) }
    }

    /// A row, with only as much of its file's name as tells it from the others that are read.
    pub fn short_place(&self, row: usize) -> Message {
        let file = verbatim(if self.is_one_of_many { &self.file_name } else { &self.sheet });
        let row = row_number(self.line(row));
        if file.is_empty() { row } else { msg!("{file}, row {row}", file, row) }
    }

    pub fn place(&self, line: u32) -> Message {
        msg!("{file}, row {row}", file = self.name(), row = row_number(line))
    }
}

/// Where each field of a line ends, counted from `start`. It looks at sixteen bytes at once.
fn push_field_ends(line: &[u8], separator: u8, start: u32, ends: &mut Vec<u32>) {
    let ((blocks, tail), mut at) = (line.as_chunks::<16>(), start);
    for &block in blocks {
        let mut found = bytemuck::cast::<_, i8x16>(block).cmp_eq(i8x16::splat(separator as i8)).move_mask();
        while found != 0 {
            ends.push(at + found.trailing_zeros());
            found &= found - 1;
        }
        at += 16;
    }
    ends.extend((at..).zip(tail).filter(|(_, byte)| **byte == separator).map(|(end, _)| end));
    ends.push(start + line.len() as u32);
}

/// `2021-07-08 12:00` without its `12:00`.
fn without_time(text: &str) -> &str {
    let Some(colon) = text.bytes().position(|byte| byte == b':') else { return text };
    let is_time =
        |byte: u8| byte.is_ascii() && (!byte.is_ascii_alphabetic() || b"APMUTCZapm".contains(&byte));
    let hour = text.as_bytes()[..colon].iter().rev().take_while(|byte| byte.is_ascii_digit()).count();
    // The year may come last, as in `Feb 20 08:30:00 2020`.
    let ends_in_year = matches!(text.as_bytes(), [.., b' ', b'1' | b'2', _, _, _]);
    if hour <= 2 && !ends_in_year && text[colon..].bytes().all(is_time) {
        &text[..colon - hour]
    } else {
        text
    }
}
