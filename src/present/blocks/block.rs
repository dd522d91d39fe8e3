use super::{Chart, Table};
use crate::base::{
    numbers::rounded,
    units::{System, Unit},
};

/// A headline number.
#[derive(Debug, Clone, PartialEq)]
pub struct Figure {
    pub label: String,
    pub value: String,
    /// The value before rounding, if it is a number.
    pub exact: Option<f64>,
    pub unit: &'static str,
    /// A few words under it, such as its year.
    pub note: String,
}

impl Figure {
    pub fn number(label: impl Into<String>, value: f64, unit: Unit, system: System) -> Self {
        let shown = unit.shown(value, system);
        Self {
            unit: unit.symbol(system),
            exact: Some(shown).filter(|shown| shown.is_finite()),
            ..Self::text(label, rounded(shown))
        }
    }

    pub fn text(label: impl Into<String>, value: impl Into<String>) -> Self {
        Self { label: label.into(), value: value.into(), exact: None, unit: "", note: String::new() }
    }

    pub fn note(self, note: impl Into<String>) -> Self {
        Self { note: note.into(), ..self }
    }
}

#[derive(Debug, Clone, PartialEq)]
pub enum Block {
    /// A conclusion in a sentence, set apart.
    Verdict(String),
    Figures(Vec<Figure>),
    Chart(Chart),
    Table(Table),
    /// A long table, which the page folds away.
    Details(Table),
    Notes(Vec<String>),
    Warnings(Vec<String>),
    /// How a result is worked out, which the page folds away: its equations, and the values put into them.
    Method {
        title: String,
        equations: Vec<String>,
        notes: Vec<String>,
        values: Table,
    },
}

/// One titled part of a view or of the report.
#[derive(Debug, Clone, PartialEq)]
pub struct Section {
    pub title: String,
    pub blocks: Vec<Block>,
}

impl Section {
    pub fn new(title: impl Into<String>, blocks: Vec<Block>) -> Self {
        Self { title: title.into(), blocks }
    }

    pub fn verdict(&self) -> Option<&str> {
        self.blocks
            .iter()
            .find_map(|block| if let Block::Verdict(text) = block { Some(text.as_str()) } else { None })
    }
}
