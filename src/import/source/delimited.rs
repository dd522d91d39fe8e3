//! Text whose cells are set apart by a separator or by spaces.
//!
//! Quotes follow RFC 4180. The `csv` crate is not used, because it reads broken quoting without a word.

use crate::{
    base::{
        error::{Error, Result},
        message::{Text, verbatim},
        numbers::Readings,
        progress::Progress,
    },
    import::{
        grid::{Cell, Grid, LONGEST_ROW, Limit, WIDEST, too_many},
        text::{Hint, Stamp},
    },
};
use std::borrow::Cow;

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
const SAMPLE_ROWS: u32 = 150;

/// The cells, and how they were set apart.
pub fn read(text: &str, file_name: &str, progress: Progress) -> Result<(Grid, Text)> {
    if text.trim_start().starts_with('{') || text.trim_start().starts_with("[{") {
        let cause = text!("this is JSON, not a table; if it is a project file, open it as one");
        return Err(Error::invalid_at(verbatim(file_name), cause));
    }
    let (split, name) = declared(text).unwrap_or_else(|| best_split(text));
    let mut grid = Grid::new(file_name, "", text.len() + 1);
    split_into(&mut grid, text, split, u32::MAX, progress)?;
    Ok((grid, name))
}

/// Excel's `sep=;` line.
fn declared(text: &str) -> Option<(Split, Text)> {
    match text.strip_prefix('"').unwrap_or(text).as_bytes() {
        [b's' | b'S', b'e' | b'E', b'p' | b'P', b'=', separator, ..] if separator.is_ascii_punctuation() => {
            let known = SPLITS.into_iter().find(|(split, _)| *split == Split::At(*separator));
            known.or(Some((Split::At(*separator), text!("separated by the sign on its first line"))))
        }
        _ => None,
    }
}

/// The right split leaves the most text in cells that are whole numbers or dates.
fn best_split(text: &str) -> (Split, Text) {
    let head = (0..=LONGEST_ROW).rev().find_map(|end| text.get(..end.min(text.len()))).unwrap_or_default();
    let score = |split| {
        let mut grid = Grid::default();
        // A fault only ends the sample: the full reading reports it.
        split_into(&mut grid, head, split, SAMPLE_ROWS, &mut |_| ()).ok();
        let is_clean = |cell: &Cell| {
            Readings::of(cell.text).is_number()
                || (!cell.text.contains([',', ';', '\t', '|']) && Stamp::of(cell.text, Hint::None).is_some())
        };
        let rows = (0..grid.len()).filter(|&row| grid.width(row) > 1);
        let cells = rows.clone().flat_map(|row| grid.filled(row).take(100)).map(|(_, cell)| cell);
        let clean: usize = cells.filter(is_clean).map(|cell| cell.text.len()).sum();
        // Spaces also stand inside cells, so they must fit far better to win, above all against a header.
        let heads_next = |row: usize| {
            grid.fields(row) == grid.fields(row + 1) && !grid.filled(row).any(|(_, cell)| is_clean(&cell))
        };
        let weight = match split {
            Split::At(_) if rows.clone().any(heads_next) => 12,
            Split::At(_) => 3,
            Split::Runs(_) => 2,
        };
        clean * rows.count() * weight
    };
    let best = SPLITS.into_iter().rev().map(|split| (score(split.0), split)).max_by_key(|(score, _)| *score);
    best.filter(|(score, _)| *score > 0).map_or(SPLITS[3], |(_, split)| split)
}

fn split_into(grid: &mut Grid, text: &str, split: Split, most_rows: u32, progress: Progress) -> Result<()> {
    grid.separator = match split {
        Split::At(separator) => Some(separator),
        Split::Runs(run) => (run == " ").then_some(b' '),
    };
    // Eurostat packs all labels into the first cell, under a corner such as `unit,geo\time`.
    let corner: String = text.chars().take(200).take_while(|symbol| !"\t\r\n".contains(*symbol)).collect();
    let is_packed = split == Split::At(b'\t') && corner.to_lowercase().contains("\\time");
    let (mut rest, mut line, mut cells) = (text, 1, Vec::new());
    while !rest.is_empty() && line <= most_rows {
        let (start, end) = (rest, memchr::memchr2(b'\n', b'\r', rest.as_bytes()).unwrap_or(rest.len()));
        if end > LONGEST_ROW {
            return Err(too_many(verbatim(&grid.file_name), Limit::RowLength));
        }
        let (row, mut lines) = (&rest[..end], 1);
        rest = &rest[end..];
        cells.clear();
        match split {
            _ if is_rule(row) => {}
            Split::At(separator) if !is_packed && grid.push_plain_row(line, row, separator)? => {}
            Split::At(separator) => {
                rest = record(start, separator, &mut cells).map_err(|fault| fault(grid, line))?;
                let whole = &start[..start.len() - rest.len()];
                lines += (whole.matches('\n').count().max(whole.matches('\r').count())) as u32;
            }
            Split::Runs(run) => {
                let pieces = row.split(run).filter(|cell| run == "，" || !cell.trim().is_empty());
                cells.extend(pieces.take(WIDEST + 1).map(Cow::from));
            }
        }
        let packed = cells.iter().take(is_packed.into()).flat_map(|labels| labels.split(','));
        grid.push_row(line, packed.chain(cells.iter().skip(is_packed.into()).map(|cell| unquoted(cell))))?;
        rest = rest.strip_prefix("\r\n").or(rest.get(1..)).unwrap_or_default();
        line += lines;
        if line.is_multiple_of(8192) {
            let share = 1.0 - rest.len() as f64 / text.len() as f64;
            grid.make_room(share);
            progress(share);
        }
    }
    Ok(())
}

type Fault = fn(&Grid, u32) -> Error;

/// Takes the cells of one record, and gives the text from its line end on.
fn record<'a>(
    mut text: &'a str,
    separator: u8,
    cells: &mut Vec<Cow<'a, str>>,
) -> std::result::Result<&'a str, Fault> {
    let end_of = |text: &str| memchr::memchr3(separator, b'\n', b'\r', text.as_bytes()).unwrap_or(text.len());
    let unclosed: Fault = |grid, line| {
        Error::invalid_at(grid.place_of_line(line), text!("a quotation mark opens here and is not closed"))
    };
    while cells.len() <= WIDEST {
        let (mut cell, mut end) = (None, end_of(text));
        if let Some(inner) = text.trim_start_matches(' ').strip_prefix('"') {
            let mut close = inner.find('"').ok_or(unclosed)?;
            while inner[close + 1..].starts_with('"') {
                close += 2 + inner[close + 2..].find('"').ok_or(unclosed)?;
            }
            let (inside, after) = (&inner[..close], &inner[close + 1..]);
            end = text.len() - after.len() + end_of(after);
            // A cell such as `"Big" Hill` keeps its quotes, but one that ran over a line has taken in rows.
            if after[..end_of(after)].trim().is_empty() {
                cell = Some(if inside.contains('"') {
                    inside.replace("\"\"", "\"").into()
                } else {
                    inside.into()
                });
            } else if inside.contains(['\n', '\r']) {
                return Err(unclosed);
            }
        }
        cells.push(cell.unwrap_or(text[..end].into()));
        match text[end..].strip_prefix(char::from(separator)) {
            Some(next) => text = next,
            None => return Ok(&text[end..]),
        }
    }
    Err(|grid, _| too_many(verbatim(&grid.file_name), Limit::Columns))
}

/// Also takes off the `="…"` that keeps a number as text in Excel.
fn unquoted(field: &str) -> &str {
    let inner = |quote| field.trim_ascii().trim_start_matches('=').strip_prefix(quote)?.strip_suffix(quote);
    inner('"').or_else(|| inner('\'')).unwrap_or(field)
}

/// A line drawn under a header, as in Markdown or a printed report.
fn is_rule(text: &str) -> bool {
    text.bytes().all(|byte| b"-=:+_| ".contains(&byte)) && (text.contains("---") || text.contains("==="))
}
