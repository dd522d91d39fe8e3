//! The models to tick, grouped by what they suit.

use crate::{
    base::message::{Joint, Message},
    engine::models::{Group, KINDS, Kind},
    project::Project,
    ui::{
        kit::{Fold, FoldKey, Panel, Tick},
        store::store,
        words::words,
    },
};
use leptos::prelude::*;

#[component]
pub fn ModelChoice() -> impl IntoView {
    let project = store().project;
    let status = move || words(plural!(project.read().models.len(), "{n} ticked", "{n} ticked"));
    view! {
        <Panel title=tr!("Models") anchor="models" status=Signal::derive(status) open=true>
            <div class="models">{Group::ALL.map(group)}</div>
        </Panel>
    }
}

fn is_ticked(project: &Project, kind: &Kind) -> bool {
    project.models.iter().any(|model| model.kind == kind.key)
}

fn group(group: Group) -> impl IntoView {
    let project = store().project;
    let kinds = move || KINDS.iter().copied().filter(move |kind| kind.group == group);
    let status = Signal::derive(move || {
        let ticked = kinds().filter(|kind| is_ticked(&project.read(), kind));
        words(Message::list(Joint::Comma, ticked.map(|kind| kind.name)))
    });
    view! { <Fold title=words(group.name()) key=FoldKey::of(group as u8) status>{kinds().map(tick).collect_view()}</Fold> }
}

fn tick(kind: &'static Kind) -> impl IntoView {
    let store = store();
    let ticked = Signal::derive(move || is_ticked(&store.project.read(), kind));
    let on_tick = move |is_wanted| store.change(None, |document| document.tick_model(kind.key, is_wanted));
    view! { <div><Tick label=words(kind.name) ticked on_tick /> <p class="hint">{words(kind.suits)}</p></div> }
}
