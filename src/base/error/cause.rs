use crate::base::{
    message::{Joint, Message, Text, verbatim},
    numbers::{exactly, input_digits},
    units::{System, Unit},
};
use serde::{Deserialize, Serialize};

/// Why a value was refused, with the values that say so. Logic matches on this, never on words.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub enum Cause {
    UnknownKey {
        known: Vec<String>,
    },
    UnknownModel {
        kind: String,
        known: Vec<String>,
    },
    /// A key that is not one of a fixed set, such as the streams. Its place is the object that holds it.
    UnknownName {
        name: String,
        known: Vec<String>,
    },
    MissingKey {
        key: String,
    },
    RepeatedKey {
        key: String,
    },
    WrongType {
        wanted: Message,
        given: Message,
    },
    NotJson {
        line: usize,
        column: usize,
        is_cut_short: bool,
    },
    NewerFormat {
        format: f64,
        newest: f64,
    },
    Negative {
        label: Text,
    },
    OutOfRange {
        label: Text,
        unit: Box<Unit>,
        range: (f64, f64),
        value: f64,
    },
    YearOutOfRange {
        label: Text,
        range: (f64, f64),
        year: f64,
    },
    NotWhole {
        label: Text,
        value: f64,
    },
    NotANumber {
        label: Text,
        given: Message,
    },
    NotAFlag {
        label: Text,
        given: Message,
    },
    NotAnOption {
        label: Text,
        known: Vec<String>,
        given: Message,
    },
    /// A rule of one place, in a sentence that says what it is about.
    Rule(Message),
    /// The same where the sentence needs the place before it, as for a line of a file.
    AtPlace(Message),
}

/// Whom a cause is written for.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Reader {
    /// A program, which gave its values as a project stores them: 0.5, and not 50 %.
    Caller,
    Page(System),
}

impl Cause {
    /// Whether it is a key or a kind of model that Midden does not have, which no input can mend.
    pub fn is_unknown_name(&self) -> bool {
        matches!(self, Self::UnknownKey { .. } | Self::UnknownModel { .. } | Self::UnknownName { .. })
    }

    /// Whether a reader needs the place to know what the cause is about.
    pub fn needs_place(&self) -> bool {
        self.is_unknown_name()
            || matches!(
                self,
                Self::AtPlace(_)
                    | Self::MissingKey { .. }
                    | Self::RepeatedKey { .. }
                    | Self::WrongType { .. }
            )
    }

    pub fn message(&self, reader: Reader) -> Message {
        let keys = |known: &[String]| Message::list(Joint::Comma, known.iter().map(verbatim));
        match self {
            Self::UnknownKey { known } => {
                msg!("unknown key; the settings here are {keys}", keys = keys(known))
            }
            Self::UnknownModel { kind, known } => {
                msg!(
                    "unknown model {kind}; the kinds are {kinds}",
                    kind = verbatim(format!("{kind:?}")),
                    kinds = keys(known)
                )
            }
            Self::UnknownName { name, known } => {
                msg!(
                    "unknown key `{name}`; the keys here are {keys}",
                    name = verbatim(name),
                    keys = keys(known)
                )
            }
            Self::MissingKey { key } => msg!("missing key `{key}`", key = verbatim(key)),
            Self::RepeatedKey { key } => msg!("the key `{key}` is given twice", key = verbatim(key)),
            Self::WrongType { wanted, given } => msg!("expected {wanted}, not {given}", wanted, given),
            Self::NotJson { line, is_cut_short: true, .. } => {
                msg!("this is not valid JSON: it ends too soon, at line {line}", line = *line)
            }
            Self::NotJson { line, column, .. } => {
                msg!("this is not valid JSON (line {line}, column {column})", line = *line, column = *column)
            }
            Self::NewerFormat { format, newest } => msg!(
                "this project is in format {format}, from a newer Midden; this one reads up to format {newest}",
                format = exactly(*format),
                newest = exactly(*newest),
            ),
            Self::Negative { label } => msg!("{label} cannot be negative", label),
            Self::OutOfRange { label, unit, range: (least, most), value } => {
                let (unit, system) = match reader {
                    Reader::Caller => (unit.as_stored(), System::Metric),
                    Reader::Page(system) => (**unit, system),
                };
                let digits = |value: &f64| input_digits(unit.shown(*value, system));
                let with_unit = |value: &f64| unit.after(digits(value), system);
                out_of_range(*label, [digits(least), with_unit(most), with_unit(value)])
            }
            Self::YearOutOfRange { label, range, year } => {
                out_of_range(*label, [range.0, range.1, *year].map(exactly))
            }
            Self::NotWhole { label, value } => {
                msg!("{label} must be a whole number, not {value}", label, value = exactly(*value))
            }
            Self::NotANumber { label, given } => msg!("{label} must be a number, not {given}", label, given),
            Self::NotAFlag { label, given } => {
                msg!("{label} must be true or false, not {given}", label, given)
            }
            Self::NotAnOption { label, known, given } => {
                msg!("{label} must be one of {options}, not {given}", label, options = keys(known), given)
            }
            Self::Rule(message) | Self::AtPlace(message) => message.clone(),
        }
    }
}

fn out_of_range(label: Text, [least, most, value]: [Message; 3]) -> Message {
    msg!("{label} must be from {least} to {most}, not {value}", label, least, most, value)
}

impl From<Message> for Cause {
    fn from(message: Message) -> Self {
        Self::Rule(message)
    }
}

impl From<Text> for Cause {
    fn from(text: Text) -> Self {
        Self::Rule(text.into())
    }
}
