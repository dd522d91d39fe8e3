//! The buttons that add options.

use crate::{
    base::{error::Result, message::Text},
    engine::options::{
        check_count,
        usual::{self, Action, USUAL},
    },
    project::{Project, Scenario},
    ui::{
        kit::Panel,
        store::{Store, store},
        views::diversion::action_year,
        words::{language, words},
    },
};
use leptos::prelude::*;

fn add(store: Store, make: impl FnOnce(&Project) -> Result<Vec<Scenario>>) {
    let mut project = Project::clone(&store.project.get_untracked());
    match make(&project) {
        Ok(added) => project.scenarios.extend(added),
        Err(error) => return store.warn(store.explain(&error)),
    }
    match check_count(&project) {
        Ok(()) => store.edit(|open| *open = project),
        Err(error) => store.warn(msg!("{limit}. Delete one first.", limit = store.explain(&error))),
    }
}

#[component]
pub fn AddOption() -> impl IntoView {
    let store = store();
    let button = move |(name, actions): (Text, &'static [Action])| {
        let press = move |_| {
            add(store, |project| {
                Ok(vec![usual::option(name, actions, action_year(store), project, &language())])
            });
        };
        view! { <button type="button" on:click=press>{words(name)}</button> }
    };
    let combine = move |_| add(store, |project| Ok(vec![usual::combined(project, &language())]));
    view! {
        <Panel title=tr!("Add an option") anchor="add" open=true>
            <div class="toolbar">
                {USUAL.map(button).collect_view()}
                <button type="button" disabled=move || { store.project.read().scenarios.len() < 2 } on:click=combine>{tr!("Combine my options")}</button>
            </div>
        </Panel>
    }
}

#[component]
pub fn ComparePlants() -> impl IntoView {
    let store = store();
    let keep = move |_| add(store, |project| Ok(vec![usual::snapshot(project, &language())]));
    let money = move |_| add(store, |project| Ok(usual::public_and_private(project, &language()).into()));
    let operation = move |_| {
        add(store, |project| usual::conventional_and_bioreactor(project, &language()).map(Vec::from))
    };
    view! {
        <Panel title=tr!("Compare plants") anchor="plants">
            <div class="form">
                <p class="hint">{tr!("Save the current plant, prices, first model and bioreactor as an option. Then change them in Energy and money, and compare.")}</p>
                <div class="toolbar"><button type="button" on:click=keep>{tr!("Save the current plant")}</button></div>
                <p class="hint">{tr!("Or add a pair that follows your other inputs:")}</p>
                <div class="toolbar">
                    <button type="button" on:click=money>{tr!("Public and private funding")}</button>
                    <button type="button" on:click=operation>{tr!("Conventional and bioreactor")}</button>
                </div>
            </div>
        </Panel>
    }
}
