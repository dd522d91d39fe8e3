//! The Energy and money view.

mod scenarios;

use super::{
    collection::AlreadyBuilt,
    forecast::fits::{finished, is_stale},
};
use crate::{
    api::jobs::SpreadJob,
    base::error::Result,
    document::Place,
    engine::plant::{
        collection::{WellRule, WellSettings},
        energy::{GasAnalysis, Plant},
        money::{FinanceTerms, Prices, Quotes},
    },
    present::{
        Section,
        plant::{after_spread, before_spread, energy_sections, spread_section, with_spread},
    },
    project::Project,
    ui::{
        kit::{Inputs, JobStatus, Outputs, Panel, ParamForm, Results, Runner, Sections},
        store::store,
    },
};
use leptos::prelude::*;
use scenarios::Scenarios;

fn sections() -> Memo<Result<Vec<Section>>> {
    let last_run = store().last_run;
    Memo::new(move |_| last_run.get().map_or(Ok(Vec::new()), |last_run| energy_sections(&last_run.project)))
}

fn spread() -> Runner<SpreadJob> {
    let last_run = store().last_run;
    // Only what the draws depend on, so that nothing else sets them going again.
    let project = Memo::new(move |_| {
        let mut project = Project::clone(&last_run.get()?.project);
        (project.sites, project.scenarios) = Default::default();
        Some(project)
    });
    Runner::following(move || project.get().map(SpreadJob))
}

#[component]
pub fn EnergyView() -> impl IntoView {
    let (store, sections, spread) = (store(), sections(), spread());
    let first = move |_: &_, _: &_| {
        let spread = finished(spread).and_then(Result::ok);
        sections.get().map(|all| before_spread(&all, spread.as_deref()))
    };
    let rest = Memo::new(move |last: Option<&Vec<Section>>| match &*sections.read() {
        Ok(all) => after_spread(all),
        Err(_) => last.cloned().unwrap_or_default(),
    });
    let drawn = Memo::new(move |_| {
        Vec::from_iter(
            spread
                .output
                .get()
                .filter(|_| store.last_run.read().is_some())
                .map(|spread| spread_section(&spread)),
        )
    });
    view! {
        <Inputs>
            <AlreadyBuilt />
            <Panel title=tr!("Plant") open=true>
                <ParamForm place=Place::Plant read=|form, _| Plant::read(form) />
            </Panel>
            <Panel title=tr!("Prices") open=true>
                <ParamForm place=Place::Finance read=|form, document| Prices::read(form, &Plant::lenient(&document.project.plant)) />
            </Panel>
            <Panel title=tr!("Financing")>
                <ParamForm place=Place::Finance read=|form, _| FinanceTerms::read(form) />
            </Panel>
            <Panel title=tr!("Wells to cost")>
                <p class="hint">{tr!("These are shared with the Collection view.")}</p>
                <ParamForm place=Place::Plant read=|form, document| WellSettings::read(form, WellRule::lenient(&document.project.collection)) />
            </Panel>
            <Panel title=tr!("Your own quotes")>
                <ParamForm place=Place::Plant read=|form, document| Quotes::read(form, &Plant::lenient(&document.project.plant)) />
            </Panel>
            <Scenarios />
            <Panel title=tr!("Gas analysis")>
                <p class="hint">{tr!("For the check against a microturbine's fuel limits. Trace compounds are entered in the Emissions view.")}</p>
                <ParamForm place=Place::Plant read=|form, _| GasAnalysis::read(form) />
            </Panel>
        </Inputs>
        <Outputs>
            <Results of=first />
            <JobStatus activity=spread.activity label=tr!("Drawing the NPV") />
            <div class="job-results" class:stale=move || is_stale(spread)><Sections sections=drawn /></div>
            <Sections sections=rest />
        </Outputs>
    }
}

/// The appraisal, the spread of its NPV, and the comparisons.
pub fn report() -> Signal<Option<Result<Vec<Section>>>> {
    let (sections, spread) = (sections(), spread());
    Signal::derive(move || match sections.get() {
        Ok(all) if !all.is_empty() => Some(finished(spread)?.map(|spread| with_spread(all, &spread))),
        other => Some(other),
    })
}
