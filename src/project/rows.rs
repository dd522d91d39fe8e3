//! The rows of the project's tables.

use super::{Material, Stream, json};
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

    pub(crate) fn estimated(self) -> Self {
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

/// Fractions of wet mass. The rest is inert.
pub type Composition = BTreeMap<Material, f64>;

/// A composition that holds from a year until the next period.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct CompositionPeriod {
    #[serde(deserialize_with = "json::year")]
    pub from_year: i32,
    pub composition: Composition,
}

/// A collection efficiency that holds from a year until the next change.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct EfficiencyChange {
    #[serde(deserialize_with = "json::year")]
    pub year: i32,
    pub efficiency: f64,
}

/// Gas collected in one year: its methane by mass, or its mean flow.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Measurement {
    #[serde(deserialize_with = "json::year")]
    pub(crate) year: i32,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) methane_t: Option<f64>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) gas_m3_h: Option<f64>,
    /// The methane share of that flow, where it differs from the site's.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) methane_fraction: Option<f64>,
}

impl Measurement {
    /// The year of collection.
    pub fn year(&self) -> i32 {
        self.year
    }

    /// The methane collected, if it was given by mass.
    pub fn methane_t(&self) -> Option<Tonnes> {
        self.methane_t.map(Tonnes)
    }

    /// The mean flow of landfill gas, if it was given so.
    pub fn gas_m3_h(&self) -> Option<f64> {
        self.gas_m3_h
    }

    /// The methane share of that flow, where it differs from the site's.
    pub fn methane_fraction(&self) -> Option<f64> {
        self.methane_fraction
    }
}

/// The user's own concentration of a listed compound, or a compound of their own.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Compound {
    pub name: String,
    pub ppmv: f64,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub molecular_weight: Option<f64>,
}

/// One landfill of a portfolio. It is run with the project's own models and settings.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct SiteRecord {
    pub(crate) name: String,
    pub(crate) waste: Vec<WasteYear>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(crate) measured: Vec<Measurement>,
}

impl SiteRecord {
    /// What the landfill is called.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Its waste by year.
    pub fn waste(&self) -> &[WasteYear] {
        &self.waste
    }

    /// The gas that was collected there.
    pub fn measured(&self) -> &[Measurement] {
        &self.measured
    }
}
