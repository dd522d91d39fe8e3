//! Reads typed text as a cell, and says what is wrong with it.

use crate::{
    base::{
        error::Reader,
        message::{Message, verbatim},
        numbers::{DecimalMark, Readings, exactly},
        units::System,
    },
    language::Language,
    present::entered::{SheetCell, SheetColumn},
};

/// Why a typed value cannot be used.
#[derive(Debug, Clone, PartialEq)]
pub struct InputFault {
    pub cause: Message,
    /// What the text means under a decimal point and under a decimal comma, if the user must choose.
    pub readings: Option<[Message; 2]>,
}

impl From<Message> for InputFault {
    fn from(cause: Message) -> Self {
        Self { cause, readings: None }
    }
}

impl SheetColumn {
    /// `mark` settles a text with two readings, unless the column's range already does.
    pub fn read(&self, text: &str, system: System, mark: Option<DecimalMark>) -> SheetCell {
        let trimmed = text.trim();
        let Self::Number(param) = self else {
            return if trimmed.is_empty() { SheetCell::Empty } else { SheetCell::Text(text.to_owned()) };
        };
        if ["", "-", "–", "—"].contains(&trimmed) {
            return SheetCell::Empty;
        }
        let readings = self.readings(trimmed, system);
        let stored = |shown: f64| param.unit.stored(shown, system);
        let fits = |shown: &f64| param.fault(stored(*shown)).is_none();
        let by_range = || match (readings.point.filter(fits), readings.comma.filter(fits)) {
            (Some(_), Some(_)) => None,
            (None, None) => readings.point,
            (point, comma) => point.or(comma),
        };
        let value = readings.certain().or_else(by_range).or_else(|| readings.under(mark?)).map(stored);
        value
            .filter(|value| value.is_finite())
            .map_or_else(|| SheetCell::Text(trimmed.to_owned()), SheetCell::Number)
    }

    pub fn fault(&self, cell: &SheetCell, system: System) -> Option<InputFault> {
        let Self::Number(param) = self else { return None };
        match cell {
            SheetCell::Empty => None,
            SheetCell::Number(value) => {
                param.fault(*value).map(|cause| cause.message(Reader::Page(system)).into())
            }
            SheetCell::Text(text) => Some(match self.readings(text, system) {
                Readings { point: Some(point), comma: Some(comma) } if point != comma => InputFault {
                    cause: msg!(
                        "“{text}” can be read in two ways. Which do you mean?",
                        text = verbatim(text)
                    ),
                    readings: Some([point, comma].map(spelt_out)),
                },
                _ => msg!(
                    "“{text}” is not a number",
                    text = verbatim(text.chars().take(30).collect::<String>())
                )
                .into(),
            }),
        }
    }

    /// A number may be typed with its unit's symbol after it, as in `12 %` or `500 t/año`.
    fn readings(&self, text: &str, system: System) -> Readings {
        let plain = Readings::of(text);
        if plain.is_number() {
            return plain;
        }
        let mut numbers =
            Language::all().filter_map(|language| text.strip_suffix(&language.write(self.symbol(system))));
        numbers.next().map_or(plain, Readings::of)
    }
}

/// A reading that cannot itself be misread: `1234`, or `1.234 (about 1)`.
fn spelt_out(value: f64) -> Message {
    if value.fract() == 0.0 {
        exactly(value)
    } else {
        msg!("{number} (about {whole})", number = exactly(value), whole = exactly(value.round_ties_even()))
    }
}
