//! The Collection view.

mod drawing;
mod existing;
mod sizes;

use crate::{
    base::error::Result,
    document::Place,
    engine::plant::{
        collection::{Pipework, WasteGeometry, WellRule, WellSettings},
        design::Design,
    },
    present::{Section, plant::collection_sections},
    ui::{
        kit::{Card, Inputs, Outputs, Panel, ParamForm, Results, Sections},
        store::store,
    },
};
use drawing::PlanDrawing;
pub use existing::AlreadyBuilt;
use leptos::prelude::*;
use sizes::OwnSizes;
use std::sync::Arc;

/// The last design that could be worked out, and the sections of the latest, or why there are none.
#[derive(Clone)]
struct Outcome {
    design: Option<Arc<Design>>,
    sections: Result<Vec<Section>>,
}

fn outcome() -> Memo<Outcome> {
    let last_run = store().last_run;
    let work = move |last: Option<&Outcome>| {
        let Some(project) = last_run.get().map(|last_run| last_run.project) else {
            return Outcome { design: None, sections: Ok(Vec::new()) };
        };
        match Design::of(&project) {
            Ok(design) => Outcome {
                sections: Ok(collection_sections(design.as_ref(), project.units)),
                design: design.map(Arc::new),
            },
            Err(error) => Outcome { design: last.and_then(|last| last.design.clone()), sections: Err(error) },
        }
    };
    Memo::new_with_compare(work, |_, _| true)
}

#[component]
pub fn CollectionView() -> impl IntoView {
    let outcome = outcome();
    let design = Signal::derive(move || outcome.read().design.clone());
    // The plan goes after the first section.
    let first = move |_: &_, _: &_| outcome.get().sections.map(|all| all.into_iter().take(1).collect());
    let rest = Memo::new(move |last: Option<&Vec<Section>>| match &outcome.read().sections {
        Ok(all) => all.iter().skip(1).cloned().collect(),
        Err(_) => last.cloned().unwrap_or_default(),
    });
    let has_design = Memo::new(move |_| design.read().is_some());
    view! {
        <Inputs>
            <AlreadyBuilt />
            <Panel title=tr!("Site and wells") anchor="wells" open=true>
                <ParamForm place=Place::Plant read=|form, document| WellSettings::read(form, WellRule::lenient(&document.project.collection)) />
                <ParamForm place=Place::Collection read=|form, _| WasteGeometry::read(form) />
            </Panel>
            <OwnSizes design />
            <Panel title=tr!("Pipe rules and blower") anchor="pipes">
                <ParamForm place=Place::Collection read=|form, _| Pipework::read(form) />
            </Panel>
        </Inputs>
        <Outputs>
            <Results of=first />
            <Show when=move || has_design.get()>
                <Card title=tr!("Layout")><PlanDrawing design /></Card>
            </Show>
            <Sections sections=rest most=0 />
        </Outputs>
    }
}

/// The wells, the pipes and the bill of quantities.
pub fn report() -> Signal<Option<Result<Vec<Section>>>> {
    let outcome = outcome();
    Signal::derive(move || Some(outcome.get().sections))
}

/// The plan on its own, for the report.
#[component]
pub fn ReportPlan() -> impl IntoView {
    let outcome = outcome();
    let design = Signal::derive(move || {
        outcome.with(|outcome| outcome.design.clone().filter(|_| outcome.sections.is_ok()))
    });
    let has_design = Memo::new(move |_| design.read().is_some());
    view! { <Show when=move || has_design.get()><PlanDrawing design /></Show> }
}
