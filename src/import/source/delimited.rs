//! Text whose cells are set apart by a separator or by spaces.

use super::{encoding::Decoded, line_ends::LineFeeds};
use crate::{
    base::{
        error::{Error, Result},
        message::{Text, verbatim},
        numbers::Readings,
        progress::Progress,
    },
    import::{
        dialogue::Dialogue,
        grid::{Cell, Grid, LONGEST_CELL, LONGEST_ROW, Limit, WIDEST, too_many},
        text::stamp::{Hint, Stamp},
    },
};
use std::io::{BufRead, BufReader, Read};

#[derive(Debug, Clone, Copy, PartialEq)]
enum Split {
    /// As CSV, with quotes.
    At(u8),
    /// At each run of this text.
    Runs(&'static str),
}

/// In order of preference, where two fit equally well.
const SPLITS: [(Split, Text); 8] = [
    (Split::At(b'\t'), text!("separated by tabs")),
    (Split::At(b';'), text!("separated by semicolons")),
    (Split::At(b'|'), text!("separated by bars")),
    (Split::At(b','), text!("separated by commas")),
    (Split::Runs("，"), text!("separated by commas")),
    (Split::Runs("  "), text!("separated by spaces")),
    (Split::Runs(": "), text!("separated by colons")),
    (Split::Runs(" "), text!("separated by spaces")),
];
const SAMPLE_ROWS: usize = 150;

pub fn read(text: &Decoded, file_name: &str, dialogue: &mut Dialogue, progress: Progress) -> Result<Grid> {
    if text.head.trim_start().starts_with('{') || text.head.trim_start().starts_with("[{") {
        return Err(Error::invalid_at(
            verbatim(file_name),
            text!("this is JSON, not a table; if it is a project file, open it as one"),
        ));
    }
    let (split, name) = declared(&text.head).unwrap_or_else(|| best_split(&text.head));
    dialogue.preview.format =
        msg!("{encoding} text, {separated}", encoding = verbatim(text.encoding.name()), separated = name);
    let size = text.decoded_bytes();
    let (mut grid, mut has_room) = (Grid::new(file_name, "", size), false);
    split_into(&mut grid, text.reader(), split, usize::MAX, &mut |grid, done| {
        let share = done / size as f64;
        if !std::mem::replace(&mut has_room, true) {
            grid.make_room(share);
        }
        progress(share);
    })?;
    Ok(grid)
}

/// Excel's `sep=;` line.
fn declared(head: &str) -> Option<(Split, Text)> {
    match head.trim_start_matches('"').as_bytes() {
        [b's' | b'S', b'e' | b'E', b'p' | b'P', b'=', separator, ..] if separator.is_ascii_punctuation() => {
            let listed = SPLITS.into_iter().find(|(split, _)| *split == Split::At(*separator));
            listed.or(Some((Split::At(*separator), text!("separated by the sign on its first line"))))
        }
        _ => None,
    }
}

/// The right split leaves the most text in cells that are whole numbers or dates.
fn best_split(head: &str) -> (Split, Text) {
    let score = |split| {
        let mut grid = Grid::default();
        // A fault only ends the sample: the full reading reports it.
        split_into(&mut grid, Box::new(head.as_bytes()), split, SAMPLE_ROWS, &mut |_, _| ()).ok();
        let is_clean = |cell: &Cell| {
            Readings::of(cell.text).is_number()
                || (!cell.text.contains([',', ';', '\t', '|']) && Stamp::of(cell.text, Hint::None).is_some())
        };
        let rows = (0..grid.len()).filter(|&row| grid.width(row) > 1);
        let cells = rows.clone().flat_map(|row| grid.filled(row).take(100)).map(|(_, cell)| cell);
        let clean: usize = cells.filter(is_clean).map(|cell| cell.text.len()).sum();
        // Spaces also stand inside cells, so they must fit far better to win, above all against a header.
        let heads_next = |&row: &usize| {
            grid.width(row) == grid.width(row + 1) && !grid.filled(row).any(|(_, cell)| is_clean(&cell))
        };
        let weight = match split {
            Split::At(_) if rows.clone().any(|row| heads_next(&row)) => 12,
            Split::At(_) => 3,
            Split::Runs(_) => 2,
        };
        clean * rows.count() * weight
    };
    let present = |split: &Split| match *split {
        Split::At(separator) => head.as_bytes().contains(&separator),
        Split::Runs(separator) => head.contains(separator),
    };
    let candidates = SPLITS.into_iter().rev().filter(|(split, _)| present(split));
    candidates.max_by_key(|(split, _)| score(*split)).unwrap_or(SPLITS[3])
}

/// `progress` is told the number of bytes read.
fn split_into(
    grid: &mut Grid,
    text: Box<dyn Read + '_>,
    split: Split,
    most_rows: usize,
    progress: &mut dyn FnMut(&mut Grid, f64),
) -> Result<()> {
    grid.separator = match split {
        Split::At(separator) => Some(separator),
        Split::Runs(run) => (run == " ").then_some(b' '),
    };
    let row_bytes = std::cell::Cell::new(0);
    let lines = Metered { text: LineFeeds::new(text), row_bytes: &row_bytes };
    let file_name = grid.file_name.clone();
    // Decoded text in memory can fail in no other way.
    let unreadable = |_: &dyn std::fmt::Display| too_many(verbatim(&file_name), Limit::LineLength);
    match split {
        Split::At(separator) => {
            let mut builder = csv::ReaderBuilder::new();
            // A last line end means that the reader is always one line past the record it gives.
            let mut reader = builder
                .delimiter(separator)
                .has_headers(false)
                .flexible(true)
                .from_reader(lines.chain(&b"\n"[..]));
            let mut record = csv::StringRecord::new();
            let (mut usual_width, mut ends) = (0, Vec::new());
            let mut is_packed = false;
            while grid.len() < most_rows
                && reader.read_record(&mut record).map_err(|error| unreadable(&error))?
            {
                row_bytes.set(0);
                let cells = record.as_slice();
                let breaks = if cells.as_bytes().contains(&b'\n') { cells.matches('\n').count() } else { 0 };
                let line = (reader.position().line() as usize)
                    .saturating_sub(1 + breaks)
                    .max(grid.last_line() as usize + 1) as u32;
                if breaks > 0 && record.iter().any(|field| holds_rows(field, separator, usual_width)) {
                    return Err(Error::invalid_at(
                        grid.place_of_line(line),
                        text!("a quotation mark opens here and is not closed"),
                    ));
                }
                // Eurostat packs all labels into the first cell, under a corner such as `unit,geo\time`.
                is_packed |= line == 1 && separator == b'\t' && record[0].to_lowercase().contains("\\time");
                if is_packed {
                    record = record[0].split(',').chain(record.iter().skip(1)).collect();
                }
                if record.len() > WIDEST {
                    return Err(too_many(verbatim(&file_name), Limit::Columns));
                }
                usual_width = record.len();
                if is_plain(&record, &mut ends) {
                    grid.push_row(line, record.as_slice(), &ends)?;
                } else {
                    push_record(grid, line, &record, separator)?;
                }
                if line.is_multiple_of(8192) {
                    progress(grid, reader.position().byte() as f64);
                }
            }
        }
        Split::Runs(separator) => {
            let mut done = 0;
            for (line, text) in (1_u32..).zip(BufReader::new(lines).lines()).take(most_rows) {
                let text = text.map_err(|error| unreadable(&error))?;
                row_bytes.set(0);
                let cells = text.split(separator).filter(|cell| separator == "，" || !cell.trim().is_empty());
                let is_rule = is_rule(&text);
                for (column, cell) in cells.enumerate().filter(|_| !is_rule) {
                    grid.push(line, column, Cell::text(unquoted(cell)))?;
                }
                done += text.len();
                if line.is_multiple_of(8192) {
                    progress(grid, done as f64);
                }
            }
        }
    }
    Ok(())
}

/// Whether no cell has padding or quotes to take off. If so, `ends` is where each one ends.
fn is_plain(record: &csv::StringRecord, ends: &mut Vec<usize>) -> bool {
    ends.clear();
    let mut end = 0;
    record.as_byte_record().iter().all(|field| {
        end += field.len();
        ends.push(end);
        field.len() <= LONGEST_CELL
            && field.first().is_none_or(u8::is_ascii_alphanumeric)
            && field.last().is_none_or(u8::is_ascii_graphic)
    })
}

fn push_record(grid: &mut Grid, line: u32, record: &csv::StringRecord, separator: u8) -> Result<()> {
    if is_rule(record.as_slice()) {
        return Ok(());
    }
    let mut fields = record.iter();
    let mut column = 0;
    while let Some(field) = fields.next() {
        // A quote that follows a space is not a quote to a CSV parser, which then splits the cell.
        let is_cut = |field: &str| field.trim_start().starts_with('"') && field.matches('"').count() % 2 == 1;
        if field.starts_with(' ') && is_cut(field) {
            let mut whole = field.to_owned();
            for piece in fields.by_ref() {
                whole.extend([char::from(separator).to_string().as_str(), piece]);
                if piece.trim_end().ends_with('"') {
                    break;
                }
            }
            grid.push(line, column, Cell::text(unquoted(&whole)))?;
        } else {
            grid.push(line, column, Cell::text(unquoted(field)))?;
        }
        column += 1;
    }
    grid.set_fields(line, column);
    Ok(())
}

/// Also takes off the `="…"` that keeps a number as text in Excel.
fn unquoted(field: &str) -> &str {
    if field.as_bytes().first().is_none_or(u8::is_ascii_alphanumeric) {
        return field;
    }
    let inner = |quote| field.trim_ascii().trim_start_matches('=').strip_prefix(quote)?.strip_suffix(quote);
    inner('"').or_else(|| inner('\'')).unwrap_or(field)
}

/// A line drawn under a header, as in Markdown or a printed report.
fn is_rule(text: &str) -> bool {
    text.bytes().all(|byte| b"-=:+_ ".contains(&byte)) && (text.contains("---") || text.contains("==="))
}

/// Whether a quoted cell has swallowed rows of the table.
fn holds_rows(field: &str, separator: u8, width: usize) -> bool {
    let is_row = |line: &str| {
        line.bytes().filter(|&byte| byte == separator).count() + 1 == width
            && line.contains(|symbol: char| symbol.is_ascii_digit())
    };
    width > 1 && field.lines().skip(1).any(is_row)
}

/// Stops a row that is past the limit before it is held in memory whole.
struct Metered<'a, R> {
    text: R,
    row_bytes: &'a std::cell::Cell<usize>,
}

impl<R: Read> Read for Metered<'_, R> {
    fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
        let length = self.text.read(buffer)?;
        self.row_bytes.set(self.row_bytes.get() + length);
        if self.row_bytes.get() > LONGEST_ROW {
            Err(std::io::ErrorKind::FileTooLarge.into())
        } else {
            Ok(length)
        }
    }
}
