//! The Options view.

mod add;
mod editor;

use super::forecast::fits::{finished, is_stale};
use crate::{
    api::jobs::OptionsJob,
    base::error::Result,
    document::Place,
    engine::{
        options::{Comparison, costs_asked},
        plant::money::ActionCosts,
        site::read_compare_until,
    },
    present::{Section, options::sections},
    project::{Model, Project},
    ui::{
        kit::{Inputs, JobStatus, Outputs, Panel, ParamForm, Runner, Sections, in_words},
        store::store,
    },
};
use leptos::prelude::*;
use std::sync::Arc;

/// `None` until the project runs.
type Compared = Memo<Option<Result<Arc<Comparison>>>>;

/// Emissions are drawn at once. Ranges and money need the forecast's draws, and follow from a worker.
fn compared() -> (Compared, Runner<OptionsJob>) {
    let last_run = store().last_run;
    let project = Memo::new(move |_| {
        let mut project = Project::clone(&last_run.get()?.project);
        project.sites = Default::default();
        Some(project)
    });
    let comparison = Memo::new_with_compare(
        move |_| project.read().as_ref().map(|project| Comparison::of(project, None).map(Arc::new)),
        |_, _| true,
    );
    let job = move || project.get().filter(|project| !project.scenarios.is_empty()).map(OptionsJob);
    (comparison, Runner::following(job))
}

#[component]
pub fn OptionsView() -> impl IntoView {
    let (store, (comparison, appraisals)) = (store(), compared());
    let shown = Memo::new(move |last: Option<&Vec<Section>>| match &*comparison.read() {
        Some(Ok(comparison)) => sections(comparison, appraisals.output.read().as_deref()),
        Some(Err(_)) => last.cloned().unwrap_or_default(),
        None => Vec::new(),
    });
    let refusal = move || {
        let cause = comparison.read().as_ref()?.as_ref().err().map(in_words)?;
        let has_job = !store.project.read().scenarios.is_empty();
        (!has_job).then(|| view! { <p class="notice warning">{cause}</p> })
    };
    let fault_of = move |index: usize| {
        Memo::new(move |_| {
            let comparison = comparison.get()?.ok()?;
            comparison.options.get(index)?.1.as_ref().err().map(in_words)
        })
    };
    let count = Memo::new(move |_| store.project.read().scenarios.len());
    // Every editor is drawn afresh when one comes or goes, and only the last is then open.
    let editors = move || {
        let count = count.get();
        untrack(|| (0..count).map(|index| editor::editor(index, count, fault_of(index))).collect_view())
    };
    let asks_costs = Memo::new(move |_| !costs_asked(&store.project.read()).is_empty());
    let is_blind = Memo::new(move |_| {
        !store.is_read_only()
            && comparison.get().and_then(Result::ok).is_some_and(|all| all.is_blind_to_materials())
    });
    let is_busy = move || appraisals.activity.progress.get().is_some().to_string();
    view! {
        <Inputs>
            <add::AddOption />
            {editors}
            <Panel title=tr!("Years and costs") anchor="costs" open=true>
                <div class="form">
                    <ParamForm place=Place::Site read=|form, _| read_compare_until(form) />
                    <Show when=move || asks_costs.get()>
                        <p class="hint">{tr!("Midden has no source for these costs, so it asks. Wells, flares and plants are priced as in Energy and money.")}</p>
                    </Show>
                    <ParamForm place=Place::Finance read=|form, _| ActionCosts::read(form) asks=|_, _| true shows=|key, document| costs_asked(&document.project).contains(&key) />
                </div>
            </Panel>
            <add::ComparePlants />
        </Inputs>
        <Outputs>
            <div class="staleness" role="status">{refusal}</div>
            <Show when=move || is_blind.get()>{offer_model_by_material}</Show>
            <JobStatus activity=appraisals.activity label=tr!("Working out ranges and costs") />
            <div class="job-results options" class:stale=move || is_stale(appraisals) aria-busy=is_busy><Sections sections=shown /></div>
        </Outputs>
    }
}

fn offer_model_by_material() -> impl IntoView {
    let store = store();
    let lead_with = move |kind: &'static str| {
        store.edit(|project| {
            let kept = project.models.iter().position(|model| model.kind == kind);
            let model = kept.map_or_else(|| Model::new(kind), |index| project.models.remove(index));
            project.models.insert(0, model);
        });
        store.tell(msg!(
            "That model is now used in every view. Check its climate and type of site in the Gas view."
        ));
    };
    view! {
        <p class="notice offer">
            <span>{tr!("To see what each material changes, use a model that tells them apart.")}</span>
            <button type="button" on:click=move |_| lead_with("ipcc")>{tr!("Use IPCC by material")}</button>
            <button type="button" on:click=move |_| lead_with("sweet")>{tr!("Use SWEET")}</button>
        </p>
    }
}

/// A project without options has no such part.
pub fn report() -> Signal<Option<Result<Vec<Section>>>> {
    let ((comparison, appraisals), project) = (compared(), store().project);
    Signal::derive(move || match comparison.get().filter(|_| !project.read().scenarios.is_empty()) {
        None => Some(Ok(Vec::new())),
        Some(Err(error)) => Some(Err(error)),
        Some(Ok(comparison)) => {
            Some(finished(appraisals)?.map(|appraisals| sections(&comparison, Some(&appraisals))))
        }
    })
}
