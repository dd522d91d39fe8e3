//! Midden's engine: landfill gas generation, emissions, uncertainty, collection and money.
//!
//! Build a [`Project`], in code, from a project file or with [`new_site()`], and pass it to [`estimate()`], [`forecast()`],
//! [`calibrate`], [`portfolio`], [`design`], [`compare()`], [`compliance()`] or [`appraise`].
//! [`read_waste`], [`read_gas`] and [`read_sites`] read its
//! tables from files.
//!
//! ```
//! let project = midden::Project::from_json(
//!     r#"{ "waste": [{ "year": 2007, "tonnes": 49505 }], "models": [{ "kind": "landgem" }] }"#,
//! )?;
//! let result = midden::estimate(&project)?;
//! assert_eq!((result.models[0].methane_m3[1].0 / 8760.0).round(), 47.0);
//! # Ok::<(), midden::Error>(())
//! ```

#![warn(missing_docs)]

#[macro_use]
mod base;

mod api;
// Only the page calls these layers, so it is the wasm32 lint run that finds what is unused in them.
#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code, unused_imports))]
mod document;
mod engine;
mod import;
#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code, unused_imports))]
mod language;
#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code, unused_imports))]
mod present;
mod project;
#[cfg(target_arch = "wasm32")]
mod ui;

pub use api::import::{
    Answer, GasReading, Question, SitesReading, WasteReading, Working, read_gas, read_sites, read_waste,
};
pub use api::{
    appraise::{Appraisal, NpvSpread, Verdict},
    calibration::{Calibration, Fit, FittedParameter, Observation},
    calls::{appraise, calibrate, compare, compliance, design, estimate, forecast, portfolio},
    compare::{CompareOptions, ComparedOption, Comparison},
    compliance::{Acm0001, Compliance, ComplianceOptions, CompoundRelease, Nmoc, Pollutants, SubpartHh},
    design::{Blower, Design, Pipe},
    engineering::{BaroPneumatic, BaroPneumaticInputs, MicroturbineInputs, baro_pneumatic, microturbine},
    estimate::{CellEstimate, Estimate, ModelEstimate},
    forecast::{Band, Forecast, ForecastOptions},
    new_site::{ClimateZone, NewSite, SiteType, new_site},
    portfolio::{Portfolio, SiteSummary},
    schema::schema,
};
pub use base::{
    error::Error,
    quantity::{CubicMetres, Tonnes},
};
pub use engine::plant::energy::Microturbine;
pub use import::Choices;
pub use project::{
    CellRecord, Composition, CompositionPeriod, Compound, EfficiencyChange, Material, Measurement, Model,
    Project, Scenario, SiteRecord, Stream, WasteYear,
};
