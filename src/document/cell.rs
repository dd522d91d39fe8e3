//! One typed value: how it is read, shown and faulted, in a table or in a form.

use crate::{
    base::{
        numbers::{DecimalMark, Readings, editable, grouped},
        units::System,
    },
    project::form::Param,
};
use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
pub enum Cell {
    #[default]
    Empty,
    /// In engine units, so that switching units never changes it.
    Number(f64),
    /// A name, or text that could not be read as one number.
    Text(String),
}

#[derive(Debug, Clone, PartialEq)]
pub struct Fault {
    pub cause: String,
    /// What the text means under a decimal point and under a decimal comma, if the user must choose.
    pub readings: Option<[String; 2]>,
}

impl From<String> for Fault {
    fn from(cause: String) -> Self {
        Self { cause, readings: None }
    }
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum SheetColumn {
    Number(Param),
    Text(&'static str),
}

impl Cell {
    pub fn number(&self) -> Option<f64> {
        if let Self::Number(value) = self { Some(*value) } else { None }
    }
}

impl From<Option<f64>> for Cell {
    fn from(value: Option<f64>) -> Self {
        value.map_or(Self::Empty, Self::Number)
    }
}

impl SheetColumn {
    pub fn label(&self) -> &'static str {
        match self {
            Self::Number(param) => param.label,
            Self::Text(label) => label,
        }
    }

    pub fn symbol(&self, system: System) -> &'static str {
        if let Self::Number(param) = self { param.unit.symbol(system) } else { "" }
    }

    pub fn is_year(&self) -> bool {
        matches!(self, Self::Number(param) if param.is_year())
    }

    /// `mark` settles a text with two readings, unless the column's range already does.
    pub fn read(&self, text: &str, system: System, mark: Option<DecimalMark>) -> Cell {
        let trimmed = text.trim();
        let Self::Number(param) = self else {
            return if trimmed.is_empty() { Cell::Empty } else { Cell::Text(text.to_owned()) };
        };
        if ["", "-", "–", "—"].contains(&trimmed) {
            return Cell::Empty;
        }
        let readings = Readings::of(trimmed.strip_suffix(self.symbol(system)).unwrap_or(trimmed));
        let stored = |shown: f64| param.unit.stored(shown, system);
        let fits = |shown: &f64| param.fault(stored(*shown), system).is_none();
        let by_range = || match (readings.point.filter(fits), readings.comma.filter(fits)) {
            (Some(_), Some(_)) => None,
            (None, None) => readings.point,
            (point, comma) => point.or(comma),
        };
        let value = readings.certain().or_else(by_range).or_else(|| readings.under(mark?)).map(stored);
        value.filter(|value| value.is_finite()).map_or_else(|| Cell::Text(trimmed.to_owned()), Cell::Number)
    }

    pub fn fault(&self, cell: &Cell, system: System) -> Option<Fault> {
        let Self::Number(param) = self else { return None };
        match cell {
            Cell::Empty => None,
            Cell::Number(value) => {
                param.fault(*value, system).map(|fault| format!("{} {fault}", param.label).into())
            }
            Cell::Text(text) => {
                Some(match Readings::of(text.strip_suffix(self.symbol(system)).unwrap_or(text)) {
                    Readings { point: Some(point), comma: Some(comma) } if point != comma => Fault {
                        cause: format!("“{text}” can be read in two ways. Which do you mean?"),
                        readings: Some([point, comma].map(spelt_out)),
                    },
                    _ => format!("“{}” is not a number", text.chars().take(30).collect::<String>()).into(),
                })
            }
        }
    }

    /// The cell as text to edit or to copy.
    pub fn editable(&self, cell: &Cell, system: System) -> String {
        match (self, cell) {
            (Self::Number(param), Cell::Number(value)) => editable(param.unit.shown(*value, system)),
            (_, Cell::Text(text)) => text.clone(),
            _ => String::new(),
        }
    }

    /// The cell as text to read: grouped, with up to six significant digits after the whole part's needs.
    pub fn written(&self, cell: &Cell, system: System) -> String {
        let (Self::Number(param), Cell::Number(value), false) = (self, cell, self.is_year()) else {
            return self.editable(cell, system);
        };
        let shown = param.unit.shown(*value, system);
        let decimals = match shown.abs() {
            10_000.0.. => 0,
            100.0.. => 1,
            1.0.. => 3,
            _ => 6,
        };
        let text = grouped(shown, decimals);
        if decimals == 0 { text } else { text.trim_end_matches('0').trim_end_matches('.').to_owned() }
    }
}

/// A reading that cannot itself be misread.
fn spelt_out(value: f64) -> String {
    if value.fract() == 0.0 { value.to_string() } else { format!("{value} (about {value:.0})") }
}
