//! The rows of the project's tables, other than that of waste.

use super::{Material, json};
use crate::base::quantity::Tonnes;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// Fractions of wet mass. The rest is inert.
pub type Composition = BTreeMap<Material, f64>;

/// A composition that holds from a year until the next period.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct CompositionPeriod {
    #[serde(deserialize_with = "json::year")]
    pub(crate) from_year: i32,
    pub(crate) composition: Composition,
}

impl CompositionPeriod {
    /// Shares are fractions of wet mass, and the rest is inert.
    pub fn new(from_year: i32, shares: impl IntoIterator<Item = (Material, f64)>) -> Self {
        Self { from_year, composition: shares.into_iter().collect() }
    }

    /// The first year of waste that it describes.
    pub fn from_year(&self) -> i32 {
        self.from_year
    }

    /// What that waste is made of.
    pub fn composition(&self) -> &Composition {
        &self.composition
    }
}

/// A collection efficiency that holds from a year until the next change.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct EfficiencyChange {
    #[serde(deserialize_with = "json::year")]
    pub(crate) year: i32,
    pub(crate) efficiency: f64,
}

impl EfficiencyChange {
    /// The efficiency is a fraction of the methane generated.
    pub fn new(year: i32, efficiency: f64) -> Self {
        Self { year, efficiency }
    }

    /// The first year in which it holds.
    pub fn year(&self) -> i32 {
        self.year
    }

    /// The share of the methane that is collected.
    pub fn efficiency(&self) -> f64 {
        self.efficiency
    }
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
    /// A year's collected methane, by mass.
    pub fn of_methane(year: i32, methane: Tonnes) -> Self {
        Self { year, methane_t: Some(methane.0), ..Self::default() }
    }

    /// A year's mean flow, at the project's `meter_temperature`. With no methane share it takes the site's.
    pub fn of_flow(year: i32, gas_m3_h: f64, methane_fraction: Option<f64>) -> Self {
        Self { year, methane_t: None, gas_m3_h: Some(gas_m3_h), methane_fraction }
    }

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
    pub(crate) name: String,
    pub(crate) ppmv: f64,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) molecular_weight: Option<f64>,
}

impl Compound {
    /// Only a compound that is not listed needs a molecular weight.
    pub fn new(name: &str, ppmv: f64, molecular_weight: Option<f64>) -> Self {
        Self { name: name.to_owned(), ppmv, molecular_weight }
    }

    /// What it is called.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Its concentration in the gas.
    pub fn ppmv(&self) -> f64 {
        self.ppmv
    }

    /// In g/mol, if it was given.
    pub fn molecular_weight(&self) -> Option<f64> {
        self.molecular_weight
    }
}
