//! The Projects dialog: a new site, a file, an example or a saved project.

use super::project_file::open_project_file;
use crate::{
    base::{error::Reader, message::verbatim},
    document::autosave::Listed,
    engine::new_site::own_table,
    project::examples::{EXAMPLES, Example},
    ui::{
        autosave::{autosaver, display_name},
        examples::MADE_UP_SITE,
        host::this_year,
        kit::{Dialog, Icon, IconButton},
        language_choice::with_region,
        store::store,
        words::{language, words},
    },
};
use leptos::{html, prelude::*};

#[component]
pub fn ProjectsDialog(#[prop(into)] on_close: Callback<()>) -> impl IntoView {
    let (store, saver) = (store(), autosaver());
    saver.save();
    let open_empty = move |_| {
        saver.open_unchanged(own_table(this_year(), store.system.get_untracked()));
        on_close.run(());
    };
    let open = move |name: Option<String>| {
        saver.open_example(name);
        on_close.run(());
    };
    let chooser = NodeRef::<html::Input>::new();
    let open_file = move |event| {
        if let Some(file) =
            event_target::<web_sys::HtmlInputElement>(&event).files().and_then(|files| files.get(0))
        {
            open_project_file(store, file);
            on_close.run(());
        }
    };
    let example = move |example: &'static Example| {
        view! { <button type="button" class="choice" on:click=move |_| open(Some(example.project().name))><strong>{words(example.name)}</strong> " " <span>{words(example.source)}</span></button> }
    };
    let entries = Memo::new(move |_| saver.list());
    view! {
        <Dialog title=tr!("Projects") on_close>
            <div class="toolbar">
                <button type="button" class="primary" on:click=open_empty>{tr!("New project")}</button>
                <button type="button" on:click=move |_| chooser.get_untracked().iter().for_each(|chooser| chooser.click())>{tr!("Open a project file…")}</button>
                <input node_ref=chooser type="file" accept=".json,application/json" aria-label=tr!("Project file") hidden on:change=open_file />
            </div>
            <Show when=move || saver.is_on() || !entries.read().is_empty()>
                <h3>{if saver.is_on() { tr!("Saved in this browser") } else { tr!("Kept until you close this page") }}</h3>
                <Show when=move || entries.read().is_empty()><p class="hint">{tr!("A project appears here as soon as you change it.")}</p></Show>
                <ul class="saved">
                    <For each=move || entries.get() key=|entry| (entry.stored_id.clone(), entry.saved_at.map(f64::to_bits), entry.project.as_ref().ok().map(|project| project.name.clone())) children=move |entry| saved(entry, on_close) />
                </ul>
            </Show>
            <h3>{tr!("Examples")}</h3>
            <div class="choices">
                <button type="button" class="choice" on:click=move |_| open(None)><strong>{words(MADE_UP_SITE)}</strong> " " <span>{tr!("A made-up site that still takes waste")}</span></button>
                {EXAMPLES.iter().map(example).collect_view()}
            </div>
        </Dialog>
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Step {
    Listed,
    Renaming,
    Deleting,
}

fn saved(entry: Listed, on_close: Callback<()>) -> impl IntoView {
    let saver = autosaver();
    let is_open = saver.open_id().as_ref() == Some(&entry.stored_id);
    let id = StoredValue::new(entry.stored_id);
    let is_readable = entry.project.is_ok();
    let time = entry.saved_at.map(|at| {
        verbatim(String::from(
            js_sys::Date::new(&at.into())
                .to_locale_string(&with_region(language().tag()), &wasm_bindgen::JsValue::UNDEFINED),
        ))
    });
    let (name, detail) = match (&entry.project, time) {
        (Ok(project), Some(time)) if is_open => (display_name(project), tr!("Open now, saved {time}", time)),
        (Ok(project), Some(time)) => (display_name(project), words(time)),
        (Ok(project), None) if is_open => {
            (display_name(project), tr!("Open now, with changes that are not saved"))
        }
        (Ok(project), None) => (display_name(project), tr!("Has changes that are not saved")),
        (Err(error), _) => (tr!("Cannot be read"), words(error.detail().cause.message(Reader::Caller))),
    };
    let step = RwSignal::new(Step::Listed);
    let back = move |_| step.set(Step::Listed);
    let content = move || {
        let (name, detail) = (name.clone(), detail.clone());
        let delete = view! { <IconButton icon=Icon::DELETE label=tr!("Delete {name}", name = verbatim(&name)) on_press=move |()| step.set(Step::Deleting) /> };
        match step.get() {
            Step::Deleting => {
                let keep = NodeRef::<html::Button>::new();
                keep.on_load(|button| drop(button.focus()));
                view! {
                    <span class="grow">{tr!("Delete “{name}” for good?", name = verbatim(name))}</span>
                    <button type="button" class="danger" on:click=move |_| saver.delete(&id.get_value())>{tr!("Delete")}</button>
                    <button node_ref=keep type="button" on:click=back>{tr!("Keep")}</button>
                }
                .into_any()
            }
            Step::Renaming => rename_row(name, Callback::new(move |name| saver.rename(&id.get_value(), name)), step),
            Step::Listed if is_readable => {
                let open = move |_| {
                    saver.open_saved(&id.get_value());
                    on_close.run(());
                };
                let copy = move |()| saver.copy(&id.get_value());
                view! {
                    <button type="button" class="choice grow" on:click=open><strong>{name.clone()}</strong> " " <span>{detail}</span></button>
                    <IconButton icon=Icon::RENAME label=tr!("Rename {name}", name = verbatim(&name)) on_press=move |()| step.set(Step::Renaming) />
                    <IconButton icon=Icon::COPY label=tr!("Copy {name}", name = verbatim(&name)) on_press=copy />
                    {delete}
                }
                .into_any()
            }
            Step::Listed => view! {
                <span class="grow"><strong>{name}</strong> <span class="hint">{detail}</span></span>
                <button type="button" on:click=move |_| saver.download_unreadable(&id.get_value())>{tr!("Download")}</button>
                {delete}
            }
            .into_any(),
        }
    };
    view! { <li>{content}</li> }
}

fn rename_row(name: String, rename: Callback<String>, step: RwSignal<Step>) -> AnyView {
    let input = NodeRef::<html::Input>::new();
    input.on_load(|input| drop(input.focus()));
    let accept = move || {
        step.set(Step::Listed);
        input.get_untracked().iter().for_each(|input| rename.run(input.value()));
    };
    view! {
        <input node_ref=input class="grow" type="text" aria-label=tr!("New name") maxlength="120" prop:value=name on:keydown=move |event| if event.key() == "Enter" { accept() } />
        <button type="button" class="primary" on:click=move |_| accept()>{tr!("Rename")}</button>
        <button type="button" on:click=move |_| step.set(Step::Listed)>{tr!("Cancel")}</button>
    }
    .into_any()
}
