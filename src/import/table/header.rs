//! Joins a header of several rows into one heading for each column.

use crate::import::{
    grid::{Cell, Grid},
    text::{Amount, Hint, Stamp, Words, unit},
};
use std::ops::Range;

#[derive(Debug, Clone, Default)]
pub struct Heading {
    pub name: String,
    /// The text of each header row, top first.
    pub parts: Vec<String>,
    /// The periods that it names, where periods run across.
    pub stamps: Vec<Stamp>,
    /// The name without those periods.
    pub quantity: String,
}

/// The cells of a row that name a period, alone or beside a few words.
pub fn periods(grid: &Grid, row: usize) -> Vec<(usize, Stamp)> {
    let period = |(column, cell): (usize, Cell)| {
        let (stamp, rest) = Stamp::within(cell.text, Hint::None)?;
        (rest.split(' ').count() <= 8).then_some((column, stamp))
    };
    grid.filled(row).filter_map(period).collect()
}

fn is_adjacent(grid: &Grid, upper: usize) -> bool {
    grid.line(upper) + 1 == grid.line(upper + 1)
}

fn is_units(grid: &Grid, row: usize) -> bool {
    let units = grid.filled(row).filter(|(_, cell)| unit::is_only_unit(&Words::of(cell.text))).count();
    units > 0 && 2 * units >= grid.filled(row).count()
}

/// The header that ends in this row, with the rows above that complete it.
pub fn rows_down(grid: &Grid, last: usize) -> Range<usize> {
    let mut first = last;
    while first > 0 && last - first < 3 && is_adjacent(grid, first - 1) && !has_number(grid, first - 1) {
        let upper = first - 1;
        let below = |column| (first..=last).any(|row| !grid.cell(row, column).text.is_empty());
        let texts: Vec<&str> = grid.filled(first).map(|(_, cell)| cell.text).take(200).collect();
        let repeats =
            first == last && texts.iter().enumerate().any(|(index, text)| texts[..index].contains(text));
        let is_several = grid.filled(upper).nth(1).is_some();
        let fills_a_gap = is_several && grid.filled(upper).any(|(column, _)| !below(column));
        let leftmost = |row| grid.filled(row).next().map(|(column, _)| column);
        let spans = leftmost(upper) > leftmost(first);
        let has_no_dates =
            !(first..=last).any(|row| grid.filled(row).any(|(_, cell)| Hint::of(cell.text) != Hint::None));
        let names_dates = is_several
            && has_no_dates
            && grid.filled(upper).any(|(_, cell)| Hint::of(cell.text) != Hint::None);
        // Names above their codes or units fill the same columns.
        let is_twin = grid.width(last) > 2
            && [upper, last].iter().all(|&row| grid.filled(row).count() == grid.width(last));
        if !(fills_a_gap
            || is_twin
            || spans
            || names_dates
            || (is_several && (repeats || (first == last && is_units(grid, last)))))
        {
            break;
        }
        first = upper;
    }
    let has_units_below = !has_number(grid, last + 1) && is_units(grid, last + 1);
    first..last + 1 + usize::from(has_units_below)
}

/// The header around a row of periods: the row above may group them, and those below divide them.
pub fn rows_across(grid: &Grid, row: usize) -> Range<usize> {
    let periods = periods(grid, row);
    let first_column = periods.first().map_or(0, |(column, _)| *column);
    let groups = |upper: usize| {
        let mut over_periods = grid.filled(upper).filter(|(column, _)| *column >= first_column);
        let is_year = |text| Stamp::within(text, Hint::None).is_some_and(|(stamp, _)| !stamp.has_day());
        let lacks_years = periods.iter().any(|(_, stamp)| stamp.year().is_none());
        over_periods.next().is_some_and(|(column, cell)| {
            column == first_column && (over_periods.next().is_some() || (lacks_years && is_year(cell.text)))
        })
    };
    let divides = |lower: usize| {
        let words = grid
            .filled(lower)
            .filter(|(column, cell)| *column >= first_column && Amount::of(*cell) == Amount::Other);
        !has_number(grid, lower) && 2 * words.count() >= periods.len().max(1)
    };
    let above = row > 0 && is_adjacent(grid, row - 1) && groups(row - 1);
    let below = (row + 1..row + 3).take_while(|&lower| divides(lower)).count();
    // The names of the label columns may have a row to themselves.
    let names = row + 1 + below;
    let names_labels = grid.width(names) <= first_column && !has_number(grid, names) && {
        let corner = Words::of(grid.cell(row, 0).text);
        corner.has("time") && corner.iter().count() <= 2
    };
    row - usize::from(above)..names + usize::from(names_labels)
}

/// A table copied from a web page loses the cell under a corner that spans two rows.
pub fn has_slid_left(grid: &Grid, rows: &Range<usize>) -> bool {
    let corner = |row| grid.cell(row, 0).text;
    let lower = rows.start + 1;
    rows.len() == 2
        && Hint::of(corner(rows.start)) != Hint::None
        && !corner(lower).is_empty()
        && Hint::of(corner(lower)) == Hint::None
        && !is_units(grid, lower)
        && grid.width(rows.start) < grid.width(rows.end)
        && grid.width(lower) + 1 == grid.width(rows.end)
}

pub fn headings(grid: &Grid, rows: Range<usize>, is_across: bool, has_slid: bool) -> Vec<Heading> {
    let shift = |row: usize| usize::from(has_slid && row > rows.start);
    let text_at =
        |row: usize, column: usize| column.checked_sub(shift(row)).map_or("", |own| grid.cell(row, own).text);
    let width = rows.clone().map(|row| grid.width(row) + shift(row)).max().unwrap_or(0);
    let mut headings = vec![Heading::default(); width];
    for row in rows.clone() {
        // A merged cell holds its text in its first column only.
        let mut spanning = "";
        for (column, heading) in headings.iter_mut().enumerate() {
            let text = text_at(row, column);
            let is_divided = (row + 1..rows.end).any(|lower| !text_at(lower, column).is_empty());
            let starts_group = (rows.start..row).any(|upper| !text_at(upper, column).is_empty());
            if !text.is_empty() || !is_divided || starts_group {
                spanning = text;
            }
            if !spanning.is_empty() && heading.parts.last().is_none_or(|last| last != spanning) {
                heading.parts.push(spanning.split_whitespace().collect::<Vec<_>>().join(" "));
            }
            if !is_divided || Hint::of(spanning) != Hint::None {
                spanning = "";
            }
        }
    }
    for heading in &mut headings {
        heading.name = heading.parts.join(" ");
        let mut words = Vec::new();
        for part in &heading.parts {
            match Stamp::within(part, Hint::None).filter(|_| is_across) {
                Some((stamp, rest)) => {
                    heading.stamps.push(stamp);
                    words.push(rest);
                }
                None if is_across && Hint::of(part) != Hint::None => {}
                None => words.push(part.clone()),
            }
        }
        heading.quantity =
            if heading.stamps.is_empty() { heading.name.clone() } else { words.join(" ").trim().to_owned() };
    }
    headings
}

pub fn has_number(grid: &Grid, row: usize) -> bool {
    grid.filled(row).any(|(_, cell)| Amount::of(cell).is_number() && !is_multiplied_unit(cell))
}

/// Such as `1000 t`, which heads a column far more often than it stands in one.
pub fn is_multiplied_unit(cell: Cell) -> bool {
    matches!(Amount::of(cell), Amount::Number { after, .. } if !after.is_empty())
        && Words::of(cell.text).without(&["1|000|1000"]).iter().all(|word| word.parse::<u32>().is_err())
        && cell.text.contains("000")
}
