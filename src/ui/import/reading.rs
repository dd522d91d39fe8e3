//! One file: read in the worker, again after each choice, until its result is accepted.

use super::{Target, controls::Controls, sample::Sample};
use crate::{
    engine::site::meter_reference,
    import::{Choices, Import},
    present::import as present,
    project::form::Form,
    ui::{
        kit::{Blocks, JobStatus, Runner},
        store::store,
    },
};
use leptos::prelude::*;

#[component]
pub fn Reading(target: Target, file: web_sys::File, on_cancel: Callback<()>) -> impl IntoView {
    let store = store();
    let (runner, choices, name) = (Runner::<Import>::new(), RwSignal::new(Choices::new()), file.name());
    let activity = runner.activity;
    let meter = meter_reference(&mut Form::new("", &store.project.get_untracked().site));
    Effect::new(move || {
        let job = Import::new(target, &file.name(), choices.get(), meter);
        untrack(|| runner.start(&job, Some(&file)));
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
            let part_year =
                preview.read_untracked().notes.iter().find(|note| note.contains("is a part year")).cloned();
            let message = format!(
                "Imported {}. Undo brings back what was there. {}",
                found.summary(),
                part_year.unwrap_or_default()
            );
            store.edit(|project| found.put_into(project));
            store.tell(message.trim_end());
            store.import.set(None);
        }
    };
    let blocks = Signal::derive(move || {
        let preview = preview.get();
        preview.found.as_ref().map(|found| present::blocks(found, store.system.get())).unwrap_or_default()
    });
    let state = move || {
        let preview = preview.get();
        let open = preview.controls.iter().filter(|control| control.is_open()).count();
        match (&preview.fault, &preview.found, open) {
            (Some(_), ..) => "Nothing can be imported yet. Your project is unchanged.".to_owned(),
            (_, Some(found), _) => {
                format!("Ready: {}, in place of what the project has now.", found.summary())
            }
            (.., 0) => String::new(),
            (.., 1) => "One question needs an answer.".to_owned(),
            (.., open) => format!("{open} questions need an answer."),
        }
    };
    let fault =
        move || preview.read().fault.clone().map(|fault| view! { <p class="notice warning">{fault}</p> });
    let notes =
        move || preview.read().notes.iter().map(|note| view! { <li>{note.clone()}</li> }).collect_view();
    view! {
        <div role="alert" class="import-fault">{fault}</div>
        <div class="import-sides" aria-busy=move || is_busy.get().to_string()>
            <div>
                <Controls preview choices />
                <h3 hidden=move || preview.read().notes.is_empty()>"Notes"</h3>
                <ul class="notes import-notes">{notes}</ul>
            </div>
            <div>
                <Sample name preview />
                <Blocks blocks />
            </div>
        </div>
        <div class="import-foot">
            <div class="grow">
                <JobStatus activity label="Reading" />
                <p role="status" hidden=is_busy>{state}</p>
            </div>
            <button type="button" disabled=move || *choices.read() == Choices::new() on:click=move |_| choices.set(Choices::new())>"Reset choices"</button>
            <button type="button" class="primary" disabled=move || !is_ready() on:click=accept>"Import"</button>
        </div>
    }
}
