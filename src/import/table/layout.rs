//! Where the table lies among titles and notes, and whether its periods run down or across.

use super::{
    header::Heading,
    search::{Search, Start},
};
use crate::{
    base::{
        error::{Error, Result},
        limits,
    },
    import::{Choices, choices::HEADER_ROW, grid::Grid, text::streams},
};
use std::ops::Range;

pub struct Layout {
    pub header_rows: Range<usize>,
    pub main_header_row: Option<usize>,
    pub headings: Vec<Heading>,
    /// Whether the header's second row was read one column to the right of where it stands.
    pub has_slid: bool,
    pub body: Range<usize>,
    pub is_across: bool,
    /// The rows above the header.
    pub titles: Vec<String>,
    /// The rows of prose below the table.
    pub footnotes: Vec<String>,
    /// The headers of further tables below this one.
    pub later_headers: Vec<usize>,
}

impl Layout {
    pub fn find(grid: &Grid, choices: &Choices) -> Result<Self> {
        if grid.len() == 0 {
            return Err(Error::invalid(grid.name(), "there is nothing in it"));
        }
        let search = Search { grid, date_column: choices.text("date_column") };
        let start = match choices.figure(&HEADER_ROW).map(|line| line as u32) {
            None => search.start(),
            Some(0) => Some(Start::Bare(0)),
            Some(line) => {
                let missing = || Error::invalid("choices.header_row", format!("row {line} is empty"));
                let row = (0..grid.len()).find(|&row| grid.line(row) == line).ok_or_else(missing)?;
                Some(if search.is_across(row) { Start::Across(row) } else { Start::Down(row) })
            }
        };
        let cause = format!(
            "no table of amounts was found. It needs years from {} to {}, months or dates, down a column or across a row, with amounts beside them",
            limits::EARLIEST_YEAR,
            limits::LATEST_YEAR
        );
        Ok(search.lay_out(start.ok_or_else(|| Error::invalid(grid.name(), cause))?))
    }

    /// Whether the headers are exactly those that Midden writes, so that nothing is in doubt.
    pub fn is_own_export(&self) -> bool {
        let is_own = |heading: &Heading| {
            let label =
                heading.name.strip_suffix(" (t)").or_else(|| heading.name.strip_suffix(" (short tons)"));
            label.is_some_and(|label| {
                label == "Waste" || streams::exactly(label).is_some_and(|stream| stream.label() == label)
            })
        };
        matches!(&self.headings[..], [year, amounts @ ..] if year.name == "Year" && !amounts.is_empty() && amounts.iter().all(is_own))
    }
}
