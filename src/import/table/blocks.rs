//! Printed reports save paper by carrying a narrow table on in a second block beside the first.

use super::Layout;
use crate::{
    base::error::Result,
    import::{choices::Choices, grid::Grid, text::stamp::Hint},
};

/// The sheet with its blocks one below another, or as it was if its header does not repeat.
pub fn stacked(grid: Grid, choices: &Choices) -> Result<Grid> {
    let Some(layout) = Layout::find(&grid, choices).ok().filter(|layout| !layout.is_across) else {
        return Ok(grid);
    };
    let names: Vec<&str> = layout.headings.iter().map(|heading| heading.name.as_str()).collect();
    let Some(first) = names.iter().position(|name| !name.is_empty()) else { return Ok(grid) };
    let Some(width) = names[first + 1..].iter().position(|name| *name == names[first]).map(|gap| gap + 1)
    else {
        return Ok(grid);
    };
    let repeats = names[first..].iter().zip(&names[first + width..]).all(|(left, right)| left == right);
    if !repeats
        || names.len() > 20 * width
        || width < 2
        || Hint::of(names[first]) == Hint::None
        || layout.body.len() < 2
    {
        return Ok(grid);
    }
    let mut stacked = Grid::new(&grid.file_name, &grid.sheet, 0);
    stacked.separator = grid.separator;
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
    Ok(stacked)
}
