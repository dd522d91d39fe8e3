//! Joins a header of several rows into one heading for each column.

use super::column::Column;
use crate::import::grid::Grid;
use crate::import::text::{Cell, Hint, Stamp, Words, unit};
use std::ops::Range;

/// The cells of a row that name a period, alone or beside a few words.
pub fn periods(grid: &Grid, row: usize) -> Vec<(usize, Stamp)> {
    let period = |(column, cell): (usize, Cell)| {
        let (stamp, rest) = Stamp::within(cell.text, Hint::None)?;
        (rest.split(' ').count() <= 8).then_some((column, stamp))
    };
    grid.filled(row).filter_map(period).collect()
}

pub fn is_adjacent(grid: &Grid, upper: usize) -> bool {
    grid.line(upper) + 1 == grid.line(upper + 1)
}

fn is_units(grid: &Grid, row: usize) -> bool {
    let units = grid.filled(row).filter(|(_, cell)| unit::is_only_unit(&Words::of(cell.text))).count();
    units > 0 && 2 * units >= grid.filled(row).count()
}

/// The header that ends in this row, with the rows above that complete it.
pub fn rows_down(grid: &Grid, last: usize) -> Range<usize> {
    let above = (last.saturating_sub(3)..last).rev().take_while(|&upper| completes(grid, upper, last));
    let has_units_below = !grid.has_number(last + 1) && is_units(grid, last + 1);
    last - above.count()..last + 1 + usize::from(has_units_below)
}

/// Whether a row belongs to the header that lies below it, down to `last`.
fn completes(grid: &Grid, upper: usize, last: usize) -> bool {
    let mut lower = upper + 1..=last;
    let leftmost = |row| grid.filled(row).next().map(|(column, _)| column);
    let spans = leftmost(upper) > leftmost(upper + 1);
    // Names above their codes or units fill the same columns.
    let is_twin =
        grid.width(last) > 2 && [upper, last].map(|row| grid.filled(row).count()) == [grid.width(last); 2];
    let is_gap = |column| lower.clone().all(|row| grid.text(row, column).is_empty());
    let fills_a_gap = grid.filled(upper).any(|(column, _)| is_gap(column));
    let has_dates = |row| grid.has_cell(row, |cell| Hint::of(cell.text).is_some());
    let names_dates = has_dates(upper) && !lower.any(has_dates);
    let texts: Vec<&str> = grid.filled(last).map(|(_, cell)| cell.text).take(200).collect();
    let repeats = (0..texts.len()).any(|index| texts[..index].contains(&texts[index]));
    let tells_apart = upper + 1 == last && (repeats || is_units(grid, last));
    let adds_names = grid.has_several(upper) && (fills_a_gap || names_dates || tells_apart);
    is_adjacent(grid, upper) && !grid.has_number(upper) && (spans || is_twin || adds_names)
}

/// The header around a row of periods: the row above may group them, and those below divide them.
pub fn rows_across(grid: &Grid, row: usize) -> Range<usize> {
    let periods = periods(grid, row);
    let first_column = periods.first().map_or(0, |(column, _)| *column);
    let beside = |row| grid.filled(row).filter(|(column, _)| *column >= first_column);
    let groups = |upper: usize| {
        let text = grid.text(upper, first_column);
        let is_year = Stamp::within(text, Hint::None).is_some_and(|(stamp, _)| !stamp.has_day());
        let gives_year = is_year && periods.iter().any(|(_, stamp)| stamp.year().is_none());
        !text.is_empty() && (beside(upper).nth(1).is_some() || gives_year)
    };
    let words = |row| beside(row).filter(|(_, cell)| cell.is_wording()).count();
    let divides = |lower: &usize| !grid.has_number(*lower) && 2 * words(*lower) >= periods.len().max(1);
    let above = row > 0 && is_adjacent(grid, row - 1) && groups(row - 1);
    // The names of the label columns may have a row to themselves, under a corner such as `TIME`.
    let (names, corner) =
        (row + 1 + (row + 1..row + 3).take_while(divides).count(), Words::of(grid.text(row, 0)));
    let is_left = grid.width(names) <= first_column && !grid.has_number(names);
    row - usize::from(above)..names + usize::from(is_left && corner.has("time") && corner.count() <= 2)
}

/// A table copied from a web page loses the cell under a corner that spans two rows.
pub fn has_slid_left(grid: &Grid, rows: &Range<usize>) -> bool {
    let (upper, lower, width) = (rows.start, rows.start + 1, grid.width(rows.end));
    let heads_dates = |row| Hint::of(grid.text(row, 0)).is_some();
    let is_short = rows.len() == 2 && grid.width(upper) < width && grid.width(lower) + 1 == width;
    let is_misplaced = !grid.text(lower, 0).is_empty() && heads_dates(upper) && !heads_dates(lower);
    is_short && is_misplaced && !is_units(grid, lower)
}

/// The columns, with only what their headers say.
pub fn headings(grid: &Grid, rows: Range<usize>, is_across: bool, has_slid: bool) -> Vec<Column> {
    let shift = |row: usize| usize::from(has_slid && row > rows.start);
    let text_at = |row, column: usize| column.checked_sub(shift(row)).map_or("", |own| grid.text(row, own));
    let width = rows.clone().map(|row| grid.width(row) + shift(row)).max().unwrap_or(0);
    let mut headings = vec![Column::default(); width];
    for row in rows.clone() {
        // A merged cell holds its text in its first column only.
        let mut spanning = "";
        for (column, heading) in headings.iter_mut().enumerate() {
            let is_filled = |row| !text_at(row, column).is_empty();
            let is_divided = (row + 1..rows.end).any(is_filled);
            if !is_divided || (rows.start..=row).any(is_filled) {
                spanning = text_at(row, column);
            }
            if !spanning.is_empty() && heading.parts.last().is_none_or(|last| last != spanning) {
                heading.parts.push(spanning.split_whitespace().collect::<Vec<_>>().join(" "));
            }
            if !is_divided || Hint::of(spanning).is_some() {
                spanning = "";
            }
        }
    }
    for Column { name, parts, stamps, quantity, .. } in &mut headings {
        let mut words = Vec::new();
        for part in parts.iter().filter(|_| is_across) {
            let (stamp, rest) = Stamp::within(part, Hint::None).unzip();
            stamps.extend(stamp);
            words.extend(rest.or_else(|| (!Hint::of(part).is_some()).then(|| part.clone())));
        }
        *name = parts.join(" ");
        *quantity = if stamps.is_empty() { name.clone() } else { words.join(" ").trim().to_owned() };
    }
    headings
}
