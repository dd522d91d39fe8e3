//! The rows of the waste table.

use super::{Stream, json};
use crate::base::quantity::Tonnes;
use serde::{Deserialize, Deserializer, Serialize, de};
use std::{collections::BTreeMap, fmt};

/// The waste placed in one year.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct WasteYear {
    #[serde(deserialize_with = "json::year")]
    pub(crate) year: i32,
    pub(crate) tonnes: Amount,
    /// Whether the amount was worked out rather than recorded.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub(crate) estimated: bool,
}

impl WasteYear {
    /// A year's waste as one total.
    pub fn new(year: i32, tonnes: Tonnes) -> Self {
        Self { year, tonnes: Amount::Total(tonnes.0), estimated: false }
    }

    /// A year's waste by stream. A stream that is given twice is added up.
    pub fn by_stream(year: i32, streams: impl IntoIterator<Item = (Stream, Tonnes)>) -> Self {
        let mut sums = BTreeMap::new();
        for (stream, tonnes) in streams {
            *sums.entry(stream).or_default() += tonnes.0;
        }
        let tonnes = match sums.get(&Stream::Mixed) {
            Some(&total) if sums.len() == 1 => Amount::Total(total),
            _ if sums.is_empty() => Amount::Total(0.0),
            _ => Amount::Streams(sums),
        };
        Self { year, tonnes, estimated: false }
    }

    /// The year of placement.
    pub fn year(&self) -> i32 {
        self.year
    }

    /// All the waste of that year.
    pub fn total(&self) -> Tonnes {
        self.streams().map(|(_, tonnes)| tonnes).sum()
    }

    /// The waste of each stream. A plain total is [`Stream::Mixed`].
    pub fn streams(&self) -> impl Iterator<Item = (Stream, Tonnes)> + '_ {
        let (total, streams) = match &self.tonnes {
            Amount::Total(tonnes) => (Some((Stream::Mixed, Tonnes(*tonnes))), None),
            Amount::Streams(streams) => (None, Some(streams)),
        };
        total
            .into_iter()
            .chain(streams.into_iter().flatten().map(|(stream, tonnes)| (*stream, Tonnes(*tonnes))))
    }

    /// Whether the amount was worked out rather than recorded.
    pub fn is_estimated(&self) -> bool {
        self.estimated
    }

    /// Marks the amount as worked out rather than recorded.
    #[must_use]
    pub fn estimated(self) -> Self {
        Self { estimated: true, ..self }
    }
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(untagged)]
pub enum Amount {
    Total(f64),
    Streams(BTreeMap<Stream, f64>),
}

// Written out because serde's untagged enums hide which stream or value was wrong.
impl<'de> Deserialize<'de> for Amount {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct NumberOrStreams;
        impl<'de> de::Visitor<'de> for NumberOrStreams {
            type Value = Amount;
            fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
                json::expecting(formatter, msg!("a number of tonnes, or tonnes by stream"))
            }
            fn visit_f64<E>(self, tonnes: f64) -> Result<Amount, E> {
                Ok(Amount::Total(tonnes))
            }
            fn visit_i64<E>(self, tonnes: i64) -> Result<Amount, E> {
                Ok(Amount::Total(tonnes as f64))
            }
            fn visit_u64<E>(self, tonnes: u64) -> Result<Amount, E> {
                Ok(Amount::Total(tonnes as f64))
            }
            fn visit_map<A: de::MapAccess<'de>>(self, map: A) -> Result<Amount, A::Error> {
                BTreeMap::deserialize(de::value::MapAccessDeserializer::new(map)).map(Amount::Streams)
            }
        }
        deserializer.deserialize_any(NumberOrStreams)
    }
}
