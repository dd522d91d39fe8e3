//! The Energy and money view.

mod currency;
mod inputs;
mod offer;

use super::forecast::fits::{finished, is_stale};
use crate::{
    api::jobs::AppraisalJob,
    base::error::Result,
    present::Section,
    project::Project,
    ui::{
        kit::{Inputs, JobStatus, Outputs, Runner, Sections},
        store::store,
    },
};
use inputs::PlantInputs;
use leptos::prelude::*;
use offer::BetterAssumptions;

/// Every result follows from the draws or stands beside one that does, so a worker makes them all.
fn appraisal() -> Runner<AppraisalJob> {
    let last_run = store().last_run;
    // Only what the appraisal depends on, so that nothing else sets it going again.
    let project = Memo::new(move |_| {
        let mut project = Project::clone(&last_run.get()?.project);
        project.sites = Default::default();
        project.scenarios.clear();
        Some(project)
    });
    Runner::following(move || project.get().map(AppraisalJob))
}

#[component]
pub fn EnergyView() -> impl IntoView {
    let appraisal = appraisal();
    let sections = Memo::new(move |_| appraisal.output.get().map(|all| all.to_vec()).unwrap_or_default());
    let is_busy = move || appraisal.activity.progress.get().is_some().to_string();
    view! {
        <Inputs>
            <BetterAssumptions />
            <PlantInputs />
        </Inputs>
        <Outputs>
            <JobStatus activity=appraisal.activity label=tr!("Appraising the plant") />
            <div class="job-results appraisal" class:stale=move || is_stale(appraisal) aria-busy=is_busy><Sections sections most=1 /></div>
        </Outputs>
    }
}

pub fn report() -> Signal<Option<Result<Vec<Section>>>> {
    let appraisal = appraisal();
    Signal::derive(move || Some(finished(appraisal)?.map(|all| all.to_vec())))
}
