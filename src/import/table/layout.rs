//! Where the table lies among titles and notes, and whether its periods run down or across.

use super::header::Heading;
use crate::import::text::streams;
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
    /// Whether the headers are exactly those that Midden writes, so that nothing is in doubt.
    pub fn is_own_export(&self) -> bool {
        let is_own = |heading: &Heading| {
            let label =
                heading.name.strip_suffix(" (t)").or_else(|| heading.name.strip_suffix(" (short tons)"));
            label.is_some_and(|label| label == "Waste" || streams::is_exported_name(label))
        };
        matches!(&self.headings[..], [year, amounts @ ..] if year.name == "Year" && !amounts.is_empty() && amounts.iter().all(is_own))
    }
}
