//! The project's format number.

use super::json::refusal;
use crate::base::{error::Cause, numbers::exactly};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_json::Value;

/// The format that is written. Raising it asks for a step in `migration.rs`.
pub const FORMAT: u32 = 2;

/// The number of a format that this Midden can read.
pub struct FormatNumber(pub u32);

impl<'de> Deserialize<'de> for FormatNumber {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let newest = f64::from(FORMAT);
        match Value::deserialize(deserializer)?.as_f64() {
            Some(format) if format > newest => Err(refusal(Cause::NewerFormat { format, newest })),
            Some(format) if format >= 1.0 && format.fract() == 0.0 => Ok(Self(format as u32)),
            _ => Err(refusal(msg!("must be a whole number from 1 to {newest}", newest = exactly(newest)))),
        }
    }
}

/// The `format` key. It holds nothing, since a project in memory is always in the current format.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Format;

impl Serialize for Format {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_u32(FORMAT)
    }
}

impl<'de> Deserialize<'de> for Format {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        FormatNumber::deserialize(deserializer).map(|_| Self)
    }
}
