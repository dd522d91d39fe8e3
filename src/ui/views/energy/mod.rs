//! The Energy and money view.

mod scenarios;

use super::forecast::fits::{finished, is_stale};
use crate::{
    base::error::Result,
    document::Place,
    engine::plant::{
        collection::Ground,
        energy::{Analysis, Plant},
        money::{Prices, Quotes, Terms},
        spread::SpreadJob,
    },
    present::{
        Block, Section,
        plant::{energy_sections, spread_section},
    },
    project::Project,
    ui::{
        kit::{Inputs, JobStatus, Outputs, Panel, ParamForm, Results, Runner, Sections},
        store::store,
    },
};
use leptos::prelude::*;
use scenarios::Scenarios;

/// How many sections come before the spread of NPV.
const BEFORE_SPREAD: usize = 1;

fn sections() -> Memo<Result<Vec<Section>>> {
    let worked = store().worked;
    Memo::new(move |_| worked.get().map_or(Ok(Vec::new()), |worked| energy_sections(&worked.project)))
}

fn spread() -> Runner<SpreadJob> {
    let worked = store().worked;
    // Only what the draws depend on, so that nothing else sets them going again.
    let project = Memo::new(move |_| {
        let mut project = Project::clone(&worked.get()?.project);
        (project.sites, project.scenarios) = Default::default();
        Some(project)
    });
    Runner::following(move || project.get().map(SpreadJob))
}

#[component]
pub fn EnergyView() -> impl IntoView {
    let (store, sections, spread) = (store(), sections(), spread());
    let first = move |_: &_, _: &_| {
        let mut first: Vec<Section> =
            sections.read().as_ref().map_err(Clone::clone)?.iter().take(BEFORE_SPREAD).cloned().collect();
        // The risk stands beside the NPV, so that nobody reads one without the other.
        let risk = finished(spread)
            .and_then(Result::ok)
            .and_then(|spread| spread_section(&spread).verdict().map(str::to_owned));
        if let Some(section) = first.first_mut() {
            section.blocks.insert(
                1,
                Block::Notes(vec![
                    risk.unwrap_or_else(|| "The chance of a loss is not worked out yet.".to_owned()),
                ]),
            );
        }
        Ok(first)
    };
    let rest = Memo::new(move |last: Option<&Vec<Section>>| match &*sections.read() {
        Ok(all) => all.iter().skip(BEFORE_SPREAD).cloned().collect(),
        Err(_) => last.cloned().unwrap_or_default(),
    });
    let drawn = Memo::new(move |_| {
        Vec::from_iter(
            spread
                .output
                .get()
                .filter(|_| store.worked.read().is_some())
                .map(|spread| spread_section(&spread)),
        )
    });
    view! {
        <Inputs>
            <Panel title="Plant" open=true>
                <ParamForm place=Place::Plant read=|form, _| Plant::read(form) />
            </Panel>
            <Panel title="Prices" open=true>
                <ParamForm place=Place::Finance read=|form, document| Prices::read(form, &Plant::lenient(&document.project.plant)) />
            </Panel>
            <Panel title="Financing">
                <ParamForm place=Place::Finance read=|form, _| Terms::read(form) />
            </Panel>
            <Panel title="Wells to cost">
                <p class="hint">"These are shared with the Collection view."</p>
                <ParamForm place=Place::Plant read=|form, _| Ground::read(form) />
            </Panel>
            <Panel title="Your own quotes">
                <ParamForm place=Place::Plant read=|form, document| Quotes::read(form, &Plant::lenient(&document.project.plant)) />
            </Panel>
            <Scenarios />
            <Panel title="Gas analysis">
                <p class="hint">"For the check against a microturbine's fuel limits. Trace compounds are entered in the Emissions view."</p>
                <ParamForm place=Place::Plant read=|form, _| Analysis::read(form) />
            </Panel>
        </Inputs>
        <Outputs>
            <Results of=first />
            <JobStatus activity=spread.activity label="Drawing the NPV" />
            <div class="job-results" class:stale=move || is_stale(spread)><Sections sections=drawn /></div>
            <Sections sections=rest />
        </Outputs>
    }
}

/// The appraisal, the spread of its NPV, and the comparisons.
pub fn report() -> Signal<Option<Result<Vec<Section>>>> {
    let (sections, spread) = (sections(), spread());
    Signal::derive(move || match sections.get() {
        Ok(mut all) if !all.is_empty() => Some(finished(spread)?.map(|spread| {
            all.insert(BEFORE_SPREAD, spread_section(&spread));
            all
        })),
        other => Some(other),
    })
}
