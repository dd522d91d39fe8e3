//! Printed reports save paper by carrying a narrow table on in a second block beside the first.

use super::layout::Layout;
use crate::base::error::Result;
use crate::import::dialogue::Choices;
use crate::import::grid::Grid;
use crate::import::text::Hint;

/// The sheet with its blocks one below another, or nothing if its header does not repeat.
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
