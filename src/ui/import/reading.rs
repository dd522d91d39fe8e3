//! The files of one import: read once in a worker, which then answers each choice, until the result is accepted.

use super::{
    controls::Controls,
    sample::{Sample, YearRows},
};
use crate::{
    engine::site::meter_reference,
    import::{Choices, Import, Target},
    present::import as present,
    project::form::Form,
    ui::{
        kit::{Blocks, Fold, JobStatus, Runner},
        store::store,
        words::words,
    },
};
use leptos::prelude::*;

#[component]
pub fn Reading(target: Target, files: Vec<web_sys::File>, on_cancel: Callback<()>) -> impl IntoView {
    let store = store();
    let (runner, choices) = (Runner::<Import>::new(), RwSignal::new(Choices::new()));
    let shown_year = RwSignal::new(None::<i16>);
    let activity = runner.activity;
    let meter = meter_reference(
        &mut Form::new("", &store.project.get_untracked().site),
        store.system.get_untracked(),
    );
    // The worker that has read this blob keeps its cells for every later choice.
    let blob = web_sys::Blob::new_with_blob_sequence(&js_sys::Array::from_iter(&files)).ok();
    Effect::new(move || {
        let files = files.iter().map(|file| (file.name(), file.size() as usize)).collect();
        let mut job = Import::new(target, files, choices.get(), meter);
        job.shown_year = shown_year.get();
        untrack(|| runner.start(&job, blob.as_ref()));
    });
    Effect::new(move || {
        if activity.is_cancelled.get() {
            on_cancel.run(());
        }
    });
    let preview = Signal::derive(move || runner.output.get().unwrap_or_default());
    let is_busy = Memo::new(move |_| activity.progress.get().is_some());
    let is_ready =
        move || !is_busy.get() && activity.error.read().is_none() && preview.read().found.is_some();
    let accept = move |_| {
        if let Some(found) = preview.get_untracked().found.clone() {
            let message = present::imported(&preview.read_untracked(), &found);
            store.change(None, |document| {
                if matches!(target, Target::Waste | Target::Cells) {
                    document.leave_example();
                }
                document.edit(|project| found.put_into(project));
            });
            store.tell(message);
            store.import.set(None);
        }
    };
    let blocks = Signal::derive(move || {
        let preview = preview.get();
        preview.found.as_ref().map(|found| present::blocks(found, store.system.get())).unwrap_or_default()
    });
    let reading = move || words(present::reading(&preview.read()));
    let rules = move || {
        present::rules(&preview.read())
            .into_iter()
            .map(|rule| view! { <li>{words(rule)}</li> })
            .collect_view()
    };
    let state = move || words(present::state(&preview.read()));
    let fault = move || {
        preview.read().fault.clone().map(|fault| view! { <p class="notice warning">{words(fault)}</p> })
    };
    let notes =
        move || preview.read().notes.iter().map(|note| view! { <li>{words(note)}</li> }).collect_view();
    view! {
        <div role="alert" class="import-fault">{fault}</div>
        <p class="import-reading" hidden=move || reading().is_empty()>{reading}</p>
        <div class="import-sides" aria-busy=move || is_busy.get().to_string()>
            <div>
                <Controls preview choices />
                <h3 hidden=move || preview.read().notes.is_empty()>{tr!("Notes")}</h3>
                <ul class="notes import-notes">{notes}</ul>
                <div hidden=move || preview.read().rules.is_empty()>
                    <Fold title=tr!("Rules that were used")><ul class="notes import-notes">{rules}</ul></Fold>
                </div>
            </div>
            <div>
                <Sample preview />
                <YearRows preview shown_year />
                <Blocks blocks foreign=true />
            </div>
        </div>
        <div class="import-foot">
            <div class="grow">
                <JobStatus activity label=tr!("Reading") />
                <p role="status" hidden=is_busy>{state}</p>
            </div>
            <button type="button" disabled=move || *choices.read() == Choices::new() on:click=move |_| choices.set(Choices::new())>{tr!("Reset choices")}</button>
            <button type="button" class="primary" disabled=move || !is_ready() on:click=accept>{tr!("Import")}</button>
        </div>
    }
}
