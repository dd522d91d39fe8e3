use super::SheetCell;
use crate::{
    base::{
        message::{Message, Text, Wording},
        numbers::{Rounding, editable},
        units::System,
    },
    language::Language,
    project::form::Param,
};

/// What a column of an entered table holds: numbers in a parameter's range, or names.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum SheetColumn {
    Number(Param),
    Text(Text),
}

impl SheetColumn {
    pub fn label(&self) -> Text {
        match self {
            Self::Number(param) => param.label,
            Self::Text(label) => *label,
        }
    }

    pub fn symbol(&self, system: System) -> Message {
        if let Self::Number(param) = self { param.unit.symbol(system) } else { Message::default() }
    }

    pub fn is_year(&self) -> bool {
        matches!(self, Self::Number(param) if param.is_year())
    }

    /// The cell as text to edit or to copy.
    pub fn editable(&self, cell: &SheetCell, system: System, wording: &dyn Wording) -> String {
        match (self, cell) {
            (Self::Number(param), SheetCell::Number(value)) => {
                wording.number(editable(param.unit.shown(*value, system)))
            }
            (_, SheetCell::Text(text)) => text.clone(),
            _ => String::new(),
        }
    }

    /// The cell as text to read: grouped, with fewer decimals the larger it is.
    pub fn written(&self, cell: &SheetCell, system: System, language: &Language) -> String {
        let (Self::Number(param), SheetCell::Number(value), false) = (self, cell, self.is_year()) else {
            return self.editable(cell, system, language);
        };
        let shown = param.unit.shown(*value, system);
        let decimals = match shown.abs() {
            10_000.0.. => 0,
            100.0.. => 1,
            1.0.. => 3,
            _ => 6,
        };
        language.digits(shown, Rounding::UpToDecimals(decimals))
    }
}
