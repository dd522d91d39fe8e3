//! Where the table lies among titles, notes and other tables.

use super::column::Column;
use super::header;
use super::search::{Search, Start, is_wording};
use crate::base::error::{Error, Result};
use crate::base::message::Text;
use crate::import::dialogue::{Choices, HEADER_ROW, row_number};
use crate::import::faults::bad_choice;
use crate::import::grid::Grid;
use crate::import::text::{Hint, fold};
use std::ops::Range;

const NO_TABLE: Text = text!(
    "no table of amounts was found; it needs years, months or dates, with amounts beside or below them"
);

pub struct Layout {
    pub titles: Range<usize>,
    pub header_rows: Range<usize>,
    pub main_header_row: Option<usize>,
    pub headings: Vec<Column>,
    /// Whether the header's second row was read one column to the right of where it stands.
    pub has_slid: bool,
    pub body: Range<usize>,
    pub footnotes: Range<usize>,
    /// The headers of further tables below this one.
    pub later_headers: Vec<usize>,
}

impl Layout {
    pub fn find(grid: &Grid, choices: &Choices) -> Result<Self> {
        let search = Search { grid, date_column: choices.text("date_column") };
        let fault = |cause: Text| Error::invalid_at(grid.name(), cause);
        let start = match choices.figure(&HEADER_ROW).map(|line| line as u32) {
            _ if grid.len() == 0 => return Err(fault(text!("there is nothing in it"))),
            None => search.start().ok_or_else(|| fault(NO_TABLE))?,
            Some(0) => Start::Bare(0),
            Some(line) => {
                let missing =
                    || bad_choice(HEADER_ROW.key, msg!("row {row} is empty", row = row_number(line)));
                let row = (0..grid.len()).find(|&row| grid.line(row) == line).ok_or_else(missing)?;
                if search.is_across(row) { Start::Across(row) } else { Start::Down(row) }
            }
        };
        let (header_rows, main_header_row) = match start {
            Start::Across(row) => (header::rows_across(grid, row), Some(row)),
            Start::Down(row) => (header::rows_down(grid, row), Some(row)),
            Start::Bare(row) => (row..row, None),
        };
        let (first, is_across) = (header_rows.end, matches!(start, Start::Across(_)));
        let later = (first..grid.len()).filter(is_later_header(&search, start, first));
        let later_headers: Vec<usize> = later.take(50).collect();
        let has_date = |row| grid.has_several(row) && grid.has_cell(row, |cell| cell.date().is_some());
        let is_record = |&row: &usize| grid.width(row) > 1 && (grid.has_number(row) || has_date(row));
        let end = later_headers.first().copied().unwrap_or(grid.len());
        let end = (first..end).rfind(is_record).map_or(first, |row| row + 1);
        let has_slid = !is_across && header::has_slid_left(grid, &header_rows);
        Ok(Self {
            titles: header_rows.start.saturating_sub(12)..header_rows.start,
            headings: header::headings(grid, header_rows.clone(), is_across, has_slid),
            footnotes: end..if later_headers.is_empty() { grid.len() } else { end },
            body: first..end,
            has_slid,
            header_rows,
            main_header_row,
            later_headers,
        })
    }
}

/// Tells which rows head another table. `body` is the first row of this one.
fn is_later_header<'a>(search: &'a Search, start: Start, body: usize) -> impl Fn(&usize) -> bool + 'a {
    let (grid, Start::Across(header) | Start::Down(header) | Start::Bare(header)) = (search.grid, start);
    let (periods, dates) = (header::periods(grid, header), search.hinted(header));
    move |&row| match (start, periods.first(), dates) {
        (Start::Across(_), Some(&(column, _)), _) => {
            let has_same_corner = column > 0 && grid.cell(row, 0) == grid.cell(header, 0);
            let stands_apart = !header::is_adjacent(grid, row - 1) || !grid.has_several(row - 1);
            let is_like =
                has_same_corner || stands_apart || grid.text(row, column) == grid.text(header, column);
            // Amounts can look like a run of years, but hardly like the very years of the header.
            let are_years = |own: Vec<_>| own.len() > 3 || periods.iter().zip(&own).all(|(a, b)| a == b);
            let is_header = is_like && !grid.text(row, column).is_empty() && search.is_across(row);
            is_header && (has_same_corner || are_years(header::periods(grid, row)))
        }
        (Start::Down(_), _, Some(column))
            if grid.text(row, column).eq_ignore_ascii_case(grid.text(header, column)) =>
        {
            // A header that only repeats the first, as on each page of a report, starts nothing unless its years do.
            let first = grid.cell(body, column);
            let restarts =
                first == grid.cell(row + 1, column) && first.date().is_some_and(|date| !date.has_day());
            is_wording(grid, row) && (restarts || fold(&grid.sentence(row)) != fold(&grid.sentence(header)))
        }
        _ => false,
    }
}

/// Printed reports save paper by carrying a narrow table on in a second block beside the first.
/// This gives the sheet with its blocks one below another, or nothing if its header does not repeat.
pub fn unfolded(grid: &Grid, choices: &Choices) -> Result<Option<Grid>> {
    let Ok(layout) = Layout::find(grid, choices) else { return Ok(None) };
    let names: Vec<&str> = layout.headings.iter().map(|heading| heading.name.as_str()).collect();
    let runs_down = layout.body.len() > 1 && layout.headings.iter().all(|heading| heading.stamps.is_empty());
    let Some((first, width)) = first_block(&names).filter(|_| runs_down) else { return Ok(None) };
    let mut stacked = Grid::new(&grid.file_name, &grid.sheet, 0);
    (stacked.separator, stacked.is_one_of_many) = (grid.separator, grid.is_one_of_many);
    let mut copy = |row: usize, start: usize, width: usize| {
        let mut cells = (start..grid.width(row)).take(width).zip(first..);
        cells.try_for_each(|(from, to)| stacked.push(grid.line(row), to, grid.cell(row, from)))
    };
    (0..layout.header_rows.start).try_for_each(|row| copy(row, 0, usize::MAX))?;
    layout.header_rows.clone().try_for_each(|row| copy(row, first, width))?;
    for start in (first..names.len()).step_by(width) {
        layout.body.clone().try_for_each(|row| copy(row, start, width))?;
    }
    (layout.body.end..grid.len()).try_for_each(|row| copy(row, 0, usize::MAX))?;
    Ok(Some(stacked))
}

/// The start and width of the block of columns that the others repeat. It begins with the dates.
fn first_block(names: &[&str]) -> Option<(usize, usize)> {
    let first = names.iter().position(|name| !name.is_empty())?;
    let width = 1 + names[first + 1..].iter().position(|name| *name == names[first])?;
    let repeats = names[first..].starts_with(&names[first + width..]) && names.len() <= 20 * width;
    (repeats && width > 1 && Hint::of(names[first]).is_some()).then_some((first, width))
}
