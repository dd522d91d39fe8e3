//! Supplies each part of the report with its results, and draws its pictures.

use crate::{
    base::error::Result,
    present::{
        Section,
        report::{Drawing, PartSource, ReportPart},
    },
    ui::{
        store::store,
        views::{collection, energy, forecast, options, sites},
    },
};
use leptos::prelude::*;

pub fn offered_parts() -> Vec<ReportPart> {
    ReportPart::offered(&store().options.read_value().views())
}

/// A part's sections. `None` while a worker is still on them.
pub fn sections_of(part: ReportPart) -> Signal<Option<Result<Vec<Section>>>> {
    let (last_run, gas_units) = (store().last_run, store().gas_units);
    match part.source() {
        PartSource::Study(sections) => Signal::derive(move || {
            Some(last_run.get().map_or(Ok(Vec::new()), |last_run| {
                sections(&last_run.project, &last_run.study, gas_units.get())
            }))
        }),
        PartSource::Forecast => forecast::report(),
        PartSource::Collection => collection::report(),
        PartSource::Energy => energy::report(),
        PartSource::Options => options::report(),
        PartSource::Sites => sites::report(),
    }
}

pub fn draw(drawing: Drawing) -> AnyView {
    match drawing {
        Drawing::Tornado => view! { <forecast::ReportTornado /> }.into_any(),
        Drawing::WellPlan => view! { <collection::ReportPlan /> }.into_any(),
    }
}
