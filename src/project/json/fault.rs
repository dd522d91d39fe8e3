//! serde's faults as data.

use crate::base::{
    error::{Cause, Error},
    message::Message,
};
use serde::de::{self, Expected, Unexpected};
use std::fmt::{self, Display};

/// Refuses a value inside a `Deserialize`. serde lets only text through, so the cause travels as JSON.
pub fn refusal<E: de::Error>(cause: impl Into<Cause>) -> E {
    E::custom(serde_json::to_string(&cause.into()).unwrap_or_default())
}

/// Says what a visitor of several types wants, in the same way.
pub fn expecting(formatter: &mut fmt::Formatter, wanted: Message) -> fmt::Result {
    formatter.write_str(&serde_json::to_string(&wanted).unwrap_or_default())
}

#[derive(Debug)]
pub struct Fault {
    /// Grows at its front as the fault is handed up: `.year`, `[3].year`, `.waste[3].year`.
    path: String,
    kind: Box<Kind>,
}

#[derive(Debug)]
enum Kind {
    Known(Cause),
    /// A visitor refused a value, perhaps saying what it wants. Whoever holds the value completes the cause.
    Mismatch(Option<Message>),
}

impl Fault {
    fn new(kind: Kind) -> Self {
        Self { path: String::new(), kind: Box::new(kind) }
    }

    fn of(cause: Cause) -> Self {
        Self::new(Kind::Known(cause))
    }

    pub fn mismatch() -> Self {
        Self::new(Kind::Mismatch(None))
    }

    pub fn not_json(error: &serde_json::Error) -> Self {
        Self::of(Cause::NotJson { line: error.line(), column: error.column(), is_cut_short: error.is_eof() })
    }

    pub fn under_key(self, key: &str) -> Self {
        Self { path: format!(".{key}{}", self.path), ..self }
    }

    pub fn under_index(self, index: usize) -> Self {
        Self { path: format!("[{index}]{}", self.path), ..self }
    }

    /// An unknown field is placed at its key. An unknown stream or material is placed at its object.
    pub fn of_key(self, key: &str) -> Self {
        if matches!(*self.kind, Kind::Known(Cause::UnknownKey { .. })) { self.under_key(key) } else { self }
    }

    pub fn completed(mut self, wanted: Option<Message>, given: Message) -> Self {
        if let Kind::Mismatch(own) = &mut *self.kind
            && let Some(wanted) = own.take().or(wanted)
        {
            *self.kind = Kind::Known(Cause::WrongType { wanted, given });
        }
        self
    }

    pub fn into_error(self, whole: &str) -> Error {
        let path = self.path.strip_prefix('.').unwrap_or(&self.path);
        let cause = match *self.kind {
            Kind::Known(Cause::Rule(message)) => Cause::AtPlace(message),
            Kind::Known(cause) => cause,
            Kind::Mismatch(_) => Cause::AtPlace(msg!("this value cannot be used here")),
        };
        Error::invalid(if path.is_empty() { whole } else { path }, cause)
    }
}

fn owned(keys: &[&str]) -> Vec<String> {
    keys.iter().map(|&key| key.to_owned()).collect()
}

impl de::Error for Fault {
    fn custom<T: Display>(cause: T) -> Self {
        Self::new(serde_json::from_str(&cause.to_string()).map_or(Kind::Mismatch(None), Kind::Known))
    }

    fn invalid_type(_: Unexpected, wanted: &dyn Expected) -> Self {
        Self::new(Kind::Mismatch(serde_json::from_str(&wanted.to_string()).ok()))
    }

    fn unknown_variant(key: &str, known: &'static [&'static str]) -> Self {
        Self::of(Cause::UnknownName { name: key.chars().take(40).collect(), known: owned(known) })
    }

    fn unknown_field(_: &str, known: &'static [&'static str]) -> Self {
        Self::of(Cause::UnknownKey { known: owned(known) })
    }

    fn missing_field(key: &'static str) -> Self {
        Self::of(Cause::MissingKey { key: key.to_owned() })
    }

    fn duplicate_field(key: &'static str) -> Self {
        Self::of(Cause::RepeatedKey { key: key.to_owned() })
    }
}

/// serde asks for this. People are shown the [`Error`].
impl Display for Fault {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.path)
    }
}

impl std::error::Error for Fault {}
