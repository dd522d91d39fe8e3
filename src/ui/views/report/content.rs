//! Supplies each part of the report with its results.

use crate::{
    base::error::Result,
    present::{
        Section,
        report::{Printing, Report, ReportPart, ReportPreset, Subject},
    },
    ui::{
        store::store,
        views::{collection, energy, forecast, options, sites},
        words::language,
    },
};
use leptos::prelude::*;

pub fn offered_parts() -> Vec<ReportPart> {
    ReportPart::offered(&store().options.read_value().views())
}

/// A part's sections. `None` while a worker is still on them.
pub fn sections_of(part: ReportPart, preset: Signal<ReportPreset>) -> Signal<Option<Result<Vec<Section>>>> {
    let store = store();
    match part {
        ReportPart::Forecast => forecast::report(),
        ReportPart::Collection => collection::report(),
        ReportPart::Energy => energy::report(),
        ReportPart::Options => options::report(),
        ReportPart::Sites => sites::report(),
        _ => Signal::derive(move || {
            Some(store.last_run.get().map_or(Ok(Vec::new()), |run| {
                let (units, preset) = (store.gas_units.get(), preset.get());
                Subject { project: &run.project, study: &run.study, units, preset }.sections(part)
            }))
        }),
    }
}

/// A part, which is worked out only while it is ticked.
#[derive(Clone, Copy)]
pub struct Supply {
    pub part: ReportPart,
    pub is_ticked: Memo<bool>,
    /// The latest that were finished.
    sections: RwSignal<Option<Result<Vec<Section>>>>,
    is_current: RwSignal<bool>,
}

impl Supply {
    pub fn new(part: ReportPart, is_ticked: Memo<bool>, preset: Signal<ReportPreset>) -> Self {
        let (sections, is_current) = (RwSignal::new(None), RwSignal::new(false));
        Effect::new(move || {
            is_current.set(false);
            sections.set(None);
            if is_ticked.get() {
                let source = untrack(|| sections_of(part, preset));
                Effect::new(move || {
                    let finished = source.get();
                    is_current.set(finished.is_some());
                    if finished.is_some() {
                        sections.set(finished);
                    }
                });
            }
        });
        Self { part, is_ticked, sections, is_current }
    }

    pub fn is_busy(&self) -> bool {
        self.is_ticked.get() && !self.is_current.get()
    }
}

/// The report of what is finished so far.
pub fn report(supplies: &[Supply], preset: ReportPreset, with_details: bool) -> Report {
    let store = store();
    let Some(run) = store.last_run.get() else { return Report::default() };
    let ticked = supplies.iter().filter(|supply| supply.is_ticked.get());
    let parts = ticked.filter_map(|supply| Some((supply.part, supply.sections.get()?))).collect();
    let subject = Subject { project: &run.project, study: &run.study, units: store.gas_units.get(), preset };
    Report::of(&subject, parts, &Printing { with_details, fault: store.fault.get(), language: &language() })
}
