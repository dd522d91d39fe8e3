//! How a file was read, in the form that the import dialog shows.

use super::control::Control;
use crate::{
    base::message::{Message, Text},
    project::{Measurement, Project, SiteRecord, WasteYear},
};
use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Preview {
    /// The kind of file, such as `Text in UTF-8, separated by commas`.
    pub format: Message,
    pub row_count: usize,
    /// The top of the sheet.
    pub lines: Vec<Line>,
    /// What each column was read as; empty for one that was not read.
    pub uses: Vec<Message>,
    pub controls: Vec<Control>,
    pub notes: Vec<Message>,
    /// The note on the first part year, which is said again after the import.
    pub part_year: Option<Message>,
    /// Why there is no result, if the reason is not a question.
    pub fault: Option<Message>,
    pub found: Option<Found>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Line {
    pub number: u32,
    pub cells: Vec<String>,
    pub kind: RowKind,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum RowKind {
    Outside,
    Header,
    Body,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub enum Found {
    Waste(Vec<WasteYear>),
    Gas(Vec<Measurement>),
    Sites(Vec<SiteRecord>),
    Cells(Vec<SiteRecord>),
}

impl Found {
    /// Replaces the part of the project that this is.
    pub fn put_into(self, project: &mut Project) {
        match self {
            Self::Waste(waste) => project.replace_waste(waste),
            Self::Cells(cells) => project.replace_cells(cells),
            Self::Gas(measured) => project.measured = measured,
            Self::Sites(sites) => project.sites = sites.into(),
        }
    }
}

impl Preview {
    pub fn mark(&mut self, column: usize, usage: Text) {
        if let Some(slot) = self.uses.get_mut(column) {
            *slot = usage.into();
        }
    }

    pub fn note_part_year(&mut self, note: Message) {
        self.part_year.get_or_insert_with(|| note.clone());
        if !self.notes.contains(&note) {
            self.notes.push(note);
        }
    }
}
