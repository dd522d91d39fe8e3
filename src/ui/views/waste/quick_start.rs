//! Starting one's own site: from a few facts, or from a table.

use super::country::CountryField;
use crate::{
    base::{
        message::{Joint, Message},
        units::System,
    },
    document::{QUICK_START, ask_quick_start},
    engine::{
        countries::{COUNTRY, Country},
        new_site::{self, reasons},
        site::switch_units,
    },
    ui::{
        autosave::autosaver,
        host::this_year,
        kit::{FoldKey, Panel, ParamForm},
        store::{Store, store},
        words::words,
    },
};
use leptos::prelude::*;
use wasm_bindgen::JsCast;

/// Draws the quick start in one of its two places: first for a newcomer, and last once the site is the user's own.
#[component]
pub fn QuickStart(is_first: bool) -> impl IntoView {
    let store = store();
    let example = Memo::new(move |_| store.with_document(|document| document.drafts.example.clone()));
    let is_own = Memo::new(move |_| example.read().is_none() && store.project.read().has_waste());
    move || {
        let note = example.get().map(|example| words(example.note()));
        let (title, is_open) =
            (if is_first { tr!("Quick start") } else { tr!("Start another site") }, note.is_some());
        (is_first != is_own.get() && !store.is_read_only()).then(|| {
            view! {
                <Panel title open=is_open key=FoldKey::of(("quick start", is_first, is_open))>
                    <div class="quick">
                        {note.clone().map(|note| view! { <p class="example-note">{note} " " {tr!("Describe your own here.")}</p> })}
                        <Questions />
                    </div>
                </Panel>
            }
        })
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Start {
    FromFacts,
    FromTable,
}

#[component]
fn Questions() -> impl IntoView {
    let (store, saver) = (store(), autosaver());
    let facts = move || store.with_document(|document| document.quick_start_facts(this_year()));
    let project = move || new_site::project(&facts()?);
    let empty_project = move || store.with_document(|document| document.own_table_project(this_year()));
    let refused = RwSignal::new(None);
    let fault = Memo::new(move |_| {
        let tried = if refused.get()? == Start::FromFacts { project() } else { empty_project() };
        Some(words(store.explain(&tried.err()?)))
    });
    let why =
        Memo::new(move |_| facts().ok().map(|facts| words(Message::list(Joint::Space, reasons(&facts)))));

    // The waste is then asked for in the tons that the country uses.
    let pick_country = move |country: Option<Country>| {
        store.change(None, |document| {
            let was_us = document.settings(QUICK_START).get(COUNTRY).is_some_and(|code| code == "US");
            let code = country.map(Country::code);
            if was_us != (code == Some("US")) {
                document
                    .edit(|project| switch_units(project, if was_us { System::Metric } else { System::Us }));
            }
            document.set(QUICK_START, COUNTRY, code.map(Into::into));
        });
    };
    // Answering here autosaves the example, which would then be listed among the user's projects.
    let forget_example = move || {
        saver.save();
        if let Some(id) = saver.open_id().filter(|_| store.document().is_unchanged_example()) {
            saver.delete(&id);
        }
    };
    let start = move |_| {
        let (Ok(facts), Ok(project)) = (untrack(facts), untrack(project)) else {
            return refused.set(Some(Start::FromFacts));
        };
        let mut project = project.with_name(&tr!("My landfill"));
        project.units = store.system.get_untracked();
        refused.set(None);
        forget_example();
        store.open(project);
        reasons(&facts).into_iter().take(1).for_each(|why| store.tell(why));
        focus_soon(store, ".outputs .card", true);
    };
    let start_empty = move |_| {
        let Ok(project) = untrack(empty_project) else { return refused.set(Some(Start::FromTable)) };
        refused.set(None);
        forget_example();
        saver.open_unchanged(project);
        store.tell(text!("Paste or type your years and tonnes into the table, or import a file."));
        focus_soon(store, "[role=grid] input", false);
    };
    view! {
        <div class="questions">
            <CountryField label=tr!("Country") place=QUICK_START on_pick=pick_country />
            <ParamForm place=QUICK_START asks=|_, _| true read=|form, document| ask_quick_start(form, document.settings(QUICK_START).get(COUNTRY).is_some_and(|code| code == "US")) />
        </div>
        <div role="alert">{move || fault.get().map(|fault| view! { <p class="fault">{fault}</p> })}</div>
        <div class="toolbar">
            <button type="button" class="primary" on:click=start>{tr!("Start my site")}</button>
            <button type="button" on:click=start_empty>{tr!("Start from my own table")}</button>
        </div>
        {move || why.get().map(|why| view! { <p class="hint">{why}</p> })}
    }
}

/// The button that was pressed leaves the page with its panel, so the focus needs somewhere to go.
fn focus_soon(store: Store, selector: &'static str, to_top: bool) {
    request_animation_frame(move || {
        if let Some(Ok(Some(element))) = store.root.try_with_value(|root| root.query_selector(selector)) {
            if to_top {
                element.scroll_into_view();
            }
            let _ = element.unchecked_ref::<web_sys::HtmlElement>().focus();
        }
    });
}
