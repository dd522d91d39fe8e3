//! Printed reports save paper by carrying a narrow table on in a second block beside the first.

use super::layout::Layout;
use crate::{
    base::error::Result,
    import::{choices::Choices, grid::Grid, text::Hint},
};

/// The sheet with its blocks one below another, or nothing if its header does not repeat.
pub fn unfolded(grid: &Grid, choices: &Choices) -> Result<Option<Grid>> {
    let Some(layout) = Layout::find(grid, choices).ok() else {
        return Ok(None);
    };
    let names: Vec<&str> = layout.headings.iter().map(|heading| heading.name.as_str()).collect();
    let Some(first) = names.iter().position(|name| !name.is_empty()) else { return Ok(None) };
    let Some(width) = names[first + 1..].iter().position(|name| *name == names[first]).map(|gap| gap + 1)
    else {
        return Ok(None);
    };
    let repeats = names[first..].iter().zip(&names[first + width..]).all(|(left, right)| left == right);
    if !repeats
        || !layout.headings.iter().all(|heading| heading.stamps.is_empty())
        || names.len() > 20 * width
        || width < 2
        || Hint::of(names[first]) == Hint::None
        || layout.body.len() < 2
    {
        return Ok(None);
    }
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
