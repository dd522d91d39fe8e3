//! [`estimate`](crate::estimate()): every model's gas, year by year.

use crate::{
    base::{
        error::Result,
        message::Message,
        quantity::{CubicMetres, Tonnes},
        series::sum_of,
    },
    engine::{emissions::MethaneBalance, rules::Emissions, run::Run, site::Site, study::Study},
    project::Project,
};
use serde::Serialize;
use std::collections::BTreeMap;

/// The result of [`estimate`](crate::estimate()).
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Estimate {
    /// Every year from the first waste to the project's last year.
    pub years: Vec<i32>,
    /// The waste placed in each year, including any carried on to closure.
    pub waste_t: Vec<Tonnes>,
    /// The waste that `diversion` keeps out in each year. It is empty in a project without any.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub diverted_t: Vec<Tonnes>,
    /// One entry for each of the project's models, in order.
    pub models: Vec<ModelEstimate>,
    /// What is legal but deserves a second look.
    pub warnings: Vec<String>,
}

/// One model's results, with one value for each of [`Estimate::years`].
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct ModelEstimate {
    /// The model's `kind`.
    pub kind: String,
    /// Its name for people.
    pub name: String,
    /// The temperature of the volumes below, in °C. It is the model's own, so compare models by mass.
    pub reference_celsius: f64,
    /// Landfill gas generated.
    pub gas_m3: Vec<CubicMetres>,
    /// Methane generated.
    pub methane_m3: Vec<CubicMetres>,
    /// Methane generated.
    pub methane_t: Vec<Tonnes>,
    /// Methane collected.
    pub collected_methane_t: Vec<Tonnes>,
    /// Uncollected methane that the cover oxidises.
    pub oxidised_methane_t: Vec<Tonnes>,
    /// Methane that reaches the air, through the cover or through the flare.
    pub emitted_methane_t: Vec<Tonnes>,
    /// Carbon dioxide in the gas generated.
    pub co2_t: Vec<Tonnes>,
    /// Non-methane organic compounds in the gas generated, as hexane.
    pub nmoc_t: Vec<Tonnes>,
    /// All the methane that the waste will ever give; `None` for a model that never stops.
    pub lifetime_methane_t: Option<Tonnes>,
    /// Columns that only this model has, such as `stored_carbon_t`. Each key ends in its unit.
    pub extras: BTreeMap<String, Vec<f64>>,
    /// How the model read the waste.
    pub assumptions: Vec<String>,
    /// One entry for each of the project's `cells`, in order. They add up to the figures above.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub cells: Vec<CellEstimate>,
}

/// One cell's part of a [`ModelEstimate`], with one value for each of [`Estimate::years`].
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct CellEstimate {
    /// The cell's name.
    pub name: String,
    /// Methane generated.
    pub methane_t: Vec<Tonnes>,
    /// Methane collected.
    pub collected_methane_t: Vec<Tonnes>,
    /// Methane that reaches the air.
    pub emitted_methane_t: Vec<Tonnes>,
}

/// Every model's results.
pub fn estimate(project: &Project) -> Result<Estimate> {
    let study = Study::of(project)?;
    let emissions = Emissions::of(project)?;
    let unusual = emissions.warnings.iter().cloned();
    let diverts = !study.site.compositions.diversion.is_empty();
    let diverted = sum_of(study.site.diverted().iter().filter(|_| diverts));
    Ok(Estimate {
        years: study.site.shown_years(),
        waste_t: shown(&study.site, &study.site.history.totals(), Tonnes),
        diverted_t: shown(&study.site, &diverted, Tonnes),
        models: study.runs.iter().map(|run| model_estimate(run, &study.site, &emissions)).collect(),
        warnings: study.warnings().into_iter().chain(unusual).map(|warning| warning.english()).collect(),
    })
}

fn shown<T>(site: &Site, values: &[f64], wrap: impl Fn(f64) -> T) -> Vec<T> {
    values.iter().zip(site.shown_years()).map(|(&value, _)| wrap(value)).collect()
}

fn model_estimate(run: &Run, site: &Site, emissions: &Emissions) -> ModelEstimate {
    let (reference, fraction) = (run.kind.reference, site.conditions.gas.methane_fraction);
    let tonnes = |values: &[f64], factor: f64| shown(site, values, |value| Tonnes(value * factor));
    let volumes = |share: f64| {
        shown(site, &run.methane_t, |methane| CubicMetres(reference.methane_m3(methane) / share))
    };
    let cells = site.cells.iter().zip(&run.cells).map(|(cell, run)| CellEstimate {
        name: cell.name.english(),
        methane_t: tonnes(&run.methane_t, 1.0),
        collected_methane_t: tonnes(&run.collected_t, 1.0),
        emitted_methane_t: tonnes(&MethaneBalance::of(&cell.site, run).emitted, 1.0),
    });
    let extras =
        run.plan.extras.iter().enumerate().map(|(index, extra)| {
            (extra.key.to_owned(), shown(site, &run.extra(site, index), |value| value))
        });
    let balance = MethaneBalance::of(site, run);
    let carbon_dioxide = crate::engine::emissions::Pollutant::carbon_dioxide(fraction);
    ModelEstimate {
        kind: run.kind.key.to_owned(),
        name: run.name.english(),
        reference_celsius: reference.celsius,
        gas_m3: volumes(fraction),
        methane_m3: volumes(1.0),
        methane_t: tonnes(&run.methane_t, 1.0),
        collected_methane_t: tonnes(&run.collected_t, 1.0),
        oxidised_methane_t: tonnes(&balance.oxidised, 1.0),
        emitted_methane_t: tonnes(&balance.emitted, 1.0),
        co2_t: tonnes(&run.methane_t, carbon_dioxide.per_tonne_of_methane(fraction)),
        nmoc_t: tonnes(&run.methane_t, emissions.gases.nmoc.per_tonne_of_methane(fraction)),
        lifetime_methane_t: run.lifetime_t(site).map(Tonnes),
        extras: extras.collect(),
        cells: cells.collect(),
        assumptions: run.plan.assumptions.iter().map(Message::english).collect(),
    }
}
