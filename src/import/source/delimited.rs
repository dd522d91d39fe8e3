//! Text whose cells are set apart by a separator or by spaces.
//!
//! Quotes follow RFC 4180. The `csv` crate is not used, because it reads broken quoting without a word.

use crate::base::error::{Error, Result};
use crate::base::message::Text;
use crate::base::numbers::Readings;
use crate::base::progress::Progress;
use crate::import::faults::{ROW_MEGABYTES, WIDEST, bad_file};
use crate::import::grid::Grid;
use crate::import::text::Cell;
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
const LONGEST_ROW: usize = ROW_MEGABYTES.0 * 1_000_000;

/// The cells, and how they were set apart.
pub fn read(text: &str, file_name: &str, progress: Progress) -> Result<(Grid, Text)> {
    if text.trim_start().starts_with('{') || text.trim_start().starts_with("[{") {
        return Err(bad_file(file_name, text!("this is JSON, not a table; open it as a project file")));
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
            known.or(Some((Split::At(*separator), text!("separated by the sign that its first line gives"))))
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
        let is_date = |cell: Cell| !cell.text.contains([',', ';', '\t', '|']) && cell.date().is_some();
        let is_clean = |cell: Cell| Readings::of(cell.text).is_number() || is_date(cell);
        let rows = (0..grid.len()).filter(|&row| grid.width(row) > 1);
        let cells = rows.clone().flat_map(|row| grid.filled(row).take(100)).map(|(_, cell)| cell);
        let clean: usize = cells.filter(|&cell| is_clean(cell)).map(|cell| cell.text.len()).sum();
        // Spaces also stand inside cells, so they must fit far better to win, above all against a header.
        let heads_next = |row| grid.fields(row) == grid.fields(row + 1) && !grid.has_cell(row, is_clean);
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
            return Err(ROW_MEGABYTES.error(&grid.file_name));
        }
        let (row, mut lines) = (&rest[..end], 1);
        rest = &rest[end..];
        cells.clear();
        match split {
            _ if is_rule(row) => {}
            Split::At(separator) if !is_packed && grid.push_plain_row(line, row, separator)? => {}
            Split::At(separator) => {
                let cause = text!("a quotation mark opens here and is not closed");
                rest = record(start, separator, &mut cells)
                    .ok_or_else(|| Error::invalid_at(grid.place(line), cause))?;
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

/// Takes the cells of one record, and gives the text from its line end on, unless a quote is not closed.
fn record<'a>(mut text: &'a str, separator: u8, cells: &mut Vec<Cow<'a, str>>) -> Option<&'a str> {
    let end_of = |text: &str| memchr::memchr3(separator, b'\n', b'\r', text.as_bytes()).unwrap_or(text.len());
    while cells.len() <= WIDEST {
        let (mut cell, mut end) = (None, end_of(text));
        if let Some(inner) = text.trim_start_matches(' ').strip_prefix('"') {
            let mut close = inner.find('"')?;
            while inner[close + 1..].starts_with('"') {
                close += 2 + inner[close + 2..].find('"')?;
            }
            let (inside, after) = (&inner[..close], &inner[close + 1..]);
            end = text.len() - after.len() + end_of(after);
            // A cell such as `"Big" Hill` keeps its quotes, but one that ran over a line has taken in rows.
            match after[..end_of(after)].trim() {
                "" if inside.contains('"') => cell = Some(inside.replace("\"\"", "\"").into()),
                "" => cell = Some(inside.into()),
                _ if inside.contains(['\n', '\r']) => return None,
                _ => {}
            }
        }
        cells.push(cell.unwrap_or(text[..end].into()));
        match text[end..].strip_prefix(char::from(separator)) {
            Some(next) => text = next,
            None => return Some(&text[end..]),
        }
    }
    Some(text)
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
