//! The panel that asks what is already built. The Collection view and Energy and money share it.

use crate::{
    document::Place,
    engine::plant::collection::ExistingWorks,
    ui::{
        kit::{Panel, ParamForm},
        store::store,
    },
};
use leptos::prelude::*;

/// It stands open at a site that collects gas already, and asks until the number of wells is entered.
#[component]
pub fn AlreadyBuilt() -> impl IntoView {
    let last_run = store().last_run;
    let collects = Memo::new(move |_| last_run.get().is_some_and(|run| run.study.site.collects_already()));
    let is_answered =
        Memo::new(move |_| last_run.get().is_some_and(|run| run.project.plant("existing_wells").is_some()));
    let asks = move || collects.get() && !is_answered.get();
    let status = Signal::derive(move || if asks() { tr!("Needs an answer") } else { String::new() });
    view! {
        <Panel title=tr!("Already built") anchor="built" status open=collects>
            <Show when=move || collects.get()>
                <p class="hint">{tr!("This site collects gas already. How many wells does it have, and is there a flare?")}</p>
            </Show>
            <ParamForm place=Place::Plant read=|form, _| ExistingWorks::read(form) />
        </Panel>
    }
}
