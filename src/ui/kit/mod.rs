//! The parts that every view is built from.

mod canvas;
mod chart;
mod chart_marks;
mod controls;
mod debounce;
mod field;
mod form;
mod grid;
mod job;
mod layout;
mod pen;
mod sections;
mod table;
mod watch;

pub use canvas::{Drawing, Key};
pub use controls::{ExportButton, Icon, IconButton, Picker, Tick};
pub use debounce::Debounce;
pub use form::ParamForm;
pub use grid::Grid;
pub use job::{JobStatus, Runner};
pub use layout::{Card, Dialog, Fold, Inputs, Outputs, Panel, reveal_card};
pub use pen::{Align, Ink, Pen};
pub use sections::{Blocks, Figures, Printed, Results, Sections};

use crate::base::error::Error;
use std::cell::Cell;

/// An id that is unique within this calculator.
pub fn element_id() -> String {
    thread_local!(static NEXT: Cell<u32> = const { Cell::new(0) });
    format!("midden-{}", NEXT.replace(NEXT.get().wrapping_add(1)))
}

/// An error for the page. A cause that starts with a capital names its field itself.
pub fn in_words(error: &Error) -> String {
    if error.cause().starts_with(char::is_uppercase) { error.cause().to_owned() } else { error.to_string() }
}

/// Keeps a line from ending between a minus and its dollars, or between a temperature and its unit.
pub fn unbroken(text: &str) -> String {
    text.replace("−$", "−\u{2060}$").replace(" °", "\u{a0}°")
}

/// Pasted text as a file, for the importer.
pub fn pasted_file(text: &str) -> Option<web_sys::File> {
    web_sys::File::new_with_str_sequence(&js_sys::Array::of1(&text.into()), "Pasted table.txt").ok()
}
