//! The Report view.

mod content;
mod paper;
mod workbook;

pub use workbook::WorkbookButton;

use crate::{
    present::report::{ReportPart, ReportPreset},
    ui::{
        host::with_host,
        kit::{Fold, Inputs, Outputs, Panel, Tick},
        store::store,
        words::words,
    },
};
use leptos::{html, prelude::*};
use paper::{Chapter, Paper, name_each_page};
use std::collections::BTreeSet;

/// The key of the tick for the long tables, beside those of the parts.
const DETAILS: &str = "details";

#[component]
pub fn ReportView() -> impl IntoView {
    let store = store();
    // Ticks are held as changes from the preset, in which the long tables are always out.
    let is_ticked = move |key: &'static str, part: Option<ReportPart>| {
        let is_preset = move || part.is_some_and(|part| store.report_preset.get().holds(part));
        Memo::new(move |_| store.report_changes.read().contains(&key) != is_preset())
    };
    let preset_button = move |preset: ReportPreset| {
        let choose = move |_| {
            store.report_preset.set(preset);
            store.report_changes.update(BTreeSet::clear);
        };
        view! { <button type="button" aria-pressed=move || (store.report_preset.get() == preset).to_string() on:click=choose>{words(preset.name())}</button> }
    };
    let flip = move |key: &'static str| {
        store.report_changes.update(|changes| {
            if !changes.remove(key) {
                changes.insert(key);
            }
        });
    };
    let chapters: Vec<Chapter> = content::offered_parts()
        .into_iter()
        .map(|part| Chapter::new(part, is_ticked(part.key(), Some(part))))
        .collect();
    let with_details = is_ticked(DETAILS, None);
    let listed = StoredValue::new(chapters.clone());
    let ticks = move || {
        let tick = |chapter: Chapter| {
            let (part, is_empty) = (chapter.part, Memo::new(move |_| chapter.is_empty()));
            view! { <Tick label=words(part.title()) ticked=Signal::derive(move || chapter.is_ticked.get() && !is_empty.get()) disabled=is_empty on_tick=move |_| flip(part.key()) /> }
        };
        listed.get_value().into_iter().map(tick).collect_view()
    };
    let is_busy = Memo::new(move |_| {
        listed.read_value().iter().any(|chapter| chapter.is_ticked.get() && chapter.sections.read().is_none())
    });

    let paper = NodeRef::<html::Div>::new();
    let print = move |_| {
        if let Some(paper) = paper.get_untracked() {
            with_host(|host| host.print(&paper));
        }
    };
    name_each_page(paper);
    let notes = Memo::new(move |_| store.project.read().notes.clone());
    let write = move |event| {
        store.change(Some("notes".to_owned()), |document| {
            document.edit(|project| project.notes = event_target_value(&event))
        })
    };
    view! {
        <Inputs>
            <Fold class="fold panel" title=tr!("Contents of the report") open=true>
                <div class="switch presets" role="group" aria-label=tr!("Kind of report")>{ReportPreset::ALL.map(preset_button)}</div>
                <div class="tick-list">{ticks()}</div>
                <Tick label=tr!("Every detailed table") ticked=with_details on_tick=move |_| flip(DETAILS) />
                <button type="button" class="primary" disabled=move || is_busy.get() || store.last_run.read().is_none() on:click=print>
                    {move || if is_busy.get() { tr!("Working out the results…") } else { tr!("Print or save as PDF") }}
                </button>
                <p class="hint">{tr!("It fits A4 and Letter. Choose the paper in the print dialog.")}</p>
                <WorkbookButton />
            </Fold>
            <Panel title=tr!("Notes on the front page") open=true>
                <textarea rows="5" maxlength="4000" aria-label=tr!("Notes on the front page") placeholder=tr!("Who prepared it, for whom, and where the data came from") prop:value=notes on:input=write></textarea>
            </Panel>
        </Inputs>
        <Outputs>
            <div class="paper" node_ref=paper><Paper chapters with_details /></div>
        </Outputs>
    }
}
