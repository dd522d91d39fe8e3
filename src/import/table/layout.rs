//! Where the table lies among titles and notes.

use super::header::Heading;
use std::ops::Range;

pub struct Layout {
    pub titles: Range<usize>,
    pub header_rows: Range<usize>,
    pub main_header_row: Option<usize>,
    pub headings: Vec<Heading>,
    /// Whether the header's second row was read one column to the right of where it stands.
    pub has_slid: bool,
    pub body: Range<usize>,
    pub footnotes: Range<usize>,
    /// The headers of further tables below this one.
    pub later_headers: Vec<usize>,
}
