//! The project's format number.

use super::json::refusal;
use crate::base::{error::Cause, numbers::exactly};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_json::Value;

const FORMAT: u32 = 1;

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
        let newest = f64::from(FORMAT);
        match Value::deserialize(deserializer)?.as_f64() {
            Some(format) if format == newest => Ok(Self),
            Some(format) if format > newest => Err(refusal(Cause::NewerFormat { format, newest })),
            _ => Err(refusal(msg!("must be the number {format}", format = exactly(newest)))),
        }
    }
}
