use crate::{
    document::{Place, TableId},
    engine::site::meter_reference,
    ui::{
        import::{ImportRequest, Target},
        kit::{Grid, Panel, ParamForm},
        store::store,
    },
};
use leptos::prelude::*;

/// `3 years`, or nothing if there are none.
pub fn counted(count: usize, noun: &str) -> String {
    match count {
        0 => String::new(),
        1 => format!("1 {noun}"),
        _ => format!("{count} {noun}s"),
    }
}

#[component]
pub fn MeasuredPanel(#[prop(optional)] open: bool) -> impl IntoView {
    let store = store();
    let status = Signal::derive(move || counted(store.project.read().measured.len(), "year"));
    view! {
        <Panel title="Measured recovery" status open>
            <div class="intro">
                <p class="hint">"Gas collected in each year: its mean flow and methane share, or the mass of methane."</p>
                <button type="button" on:click=move |_| store.import.set(Some(ImportRequest { target: Target::Measured, file: None }))>"Import gas…"</button>
            </div>
            <Grid table=TableId::Measured />
            <ParamForm place=Place::Site read=|form, _| meter_reference(form) />
        </Panel>
    }
}
