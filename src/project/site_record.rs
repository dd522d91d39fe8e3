//! One row of a project's `sites`.

use super::{Measurement, WasteYear};
use serde::{Deserialize, Serialize};
use serde_json::Value;

/// The keys of a project that a site may have for itself.
pub const OWN_YEARS: [&str; 3] = ["closure_year", "wells_from", "capped_from"];

/// One landfill of a portfolio. It is run with the project's own models and settings.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct SiteRecord {
    pub(crate) name: String,
    pub(crate) waste: Vec<WasteYear>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(crate) measured: Vec<Measurement>,
    // These are checked when the site is run, as a project's own are.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) closure_year: Option<Value>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) wells_from: Option<Value>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) capped_from: Option<Value>,
}

impl SiteRecord {
    /// A landfill with no measured gas.
    pub fn new(name: &str, waste: impl IntoIterator<Item = WasteYear>) -> Self {
        Self {
            name: name.to_owned(),
            waste: waste.into_iter().collect(),
            measured: Vec::new(),
            closure_year: None,
            wells_from: None,
            capped_from: None,
        }
    }

    /// Sets its last year of tipping.
    #[must_use]
    pub fn with_closure_year(self, year: i32) -> Self {
        Self { closure_year: Some(year.into()), ..self }
    }

    /// Sets its first year of gas collection, or `"never"`.
    #[must_use]
    pub fn with_wells_from(self, year: impl Into<Value>) -> Self {
        Self { wells_from: Some(year.into()), ..self }
    }

    /// Sets its first year under a final cap.
    #[must_use]
    pub fn with_capped_from(self, year: i32) -> Self {
        Self { capped_from: Some(year.into()), ..self }
    }

    /// The settings that it has for itself, by their keys in a project.
    pub(crate) fn own_years(&self) -> impl Iterator<Item = (&'static str, &Value)> {
        let years = OWN_YEARS.into_iter().zip([&self.closure_year, &self.wells_from, &self.capped_from]);
        years.filter_map(|(key, year)| Some((key, year.as_ref()?)))
    }

    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
    pub(crate) fn own_years_mut(&mut self) -> impl Iterator<Item = (&'static str, &mut Option<Value>)> {
        OWN_YEARS.into_iter().zip([&mut self.closure_year, &mut self.wells_from, &mut self.capped_from])
    }

    /// Replaces its measured gas.
    #[must_use]
    pub fn with_measured(self, measured: impl IntoIterator<Item = Measurement>) -> Self {
        Self { measured: measured.into_iter().collect(), ..self }
    }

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
