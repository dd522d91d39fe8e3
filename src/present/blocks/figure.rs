use crate::base::{
    message::Message,
    numbers::{precisely, rounded},
    units::{System, Unit},
};
use serde::{Deserialize, Serialize};

/// A headline number.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Figure {
    pub label: Message,
    pub value: Message,
    /// The value before rounding, if it is a number.
    pub exact: Option<f64>,
    pub unit: Message,
    /// A few words under it, such as its year.
    pub note: Message,
}

impl Figure {
    pub fn number(label: impl Into<Message>, value: f64, unit: Unit, system: System) -> Self {
        let shown = unit.shown(value, system);
        Self {
            unit: unit.symbol(system),
            exact: Some(shown).filter(|shown| shown.is_finite()),
            ..Self::text(label, rounded(shown))
        }
    }

    /// A figure that a rule or the user's own records fix, and not a model.
    pub fn precise(label: impl Into<Message>, value: f64, unit: Unit, system: System) -> Self {
        Self { value: precisely(unit.shown(value, system)), ..Self::number(label, value, unit, system) }
    }

    pub fn text(label: impl Into<Message>, value: impl Into<Message>) -> Self {
        Self {
            label: label.into(),
            value: value.into(),
            exact: None,
            unit: Message::default(),
            note: Message::default(),
        }
    }

    pub fn note(self, note: impl Into<Message>) -> Self {
        Self { note: note.into(), ..self }
    }
}
