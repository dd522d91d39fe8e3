//! The L0 helper.

use super::worksheets::BioreactorWater;
use crate::{
    base::message::{Message, Text},
    document::Place,
    engine::waste::potential::{Potential, from_analysis, from_formula},
    present,
    project::form::Form,
    ui::{
        kit::{Figures, Panel, ParamForm, Picker},
        store::store,
        words::words,
    },
};
use leptos::prelude::*;

type Method = (&'static str, Text, fn(&mut Form) -> Potential);

const METHODS: [Method; 2] = [
    ("analysis", text!("From a waste analysis"), from_analysis),
    ("formula", text!("From a chemical formula"), from_formula),
];

#[component]
pub fn PotentialPanel() -> impl IntoView {
    let chosen = RwSignal::new(METHODS[0].0.to_owned());
    let options = METHODS.map(|(key, label, _)| (key.to_owned(), words(label))).to_vec();
    view! {
        <Panel title=tr!("Work out L₀") anchor="potential">
            <Picker label=tr!("Way to work out L₀") options=options.clone() value=chosen on_pick=move |key| chosen.set(key) />
            {move || METHODS.into_iter().find(|method| method.0 == chosen.get()).map(helper)}
            <BioreactorWater />
        </Panel>
    }
}

fn helper((name, _, read): Method) -> impl IntoView {
    let (store, place) = (store(), Place::Scratch(name));
    let potential = Memo::new(move |_| {
        store.with_document(|document| {
            Form::read("", &document.settings(place), read)
                .ok()
                .filter(|_| !document.has_unread(place))
                .map(|(potential, _)| potential)
        })
    });
    let figures = Signal::derive(move || {
        potential
            .get()
            .map(|potential| present::gas::potential(potential, store.system.get()))
            .unwrap_or_default()
    });
    let takers = Memo::new(move |_| {
        let runs = store
            .last_run
            .get()
            .map(|last_run| last_run.study)
            .into_iter()
            .flat_map(|study| study.runs.clone())
            .enumerate();
        runs.filter(|(_, run)| run.fields.iter().any(|field| field.key == "l0"))
            .map(|(index, run)| (index, run.name, run.kind.reference))
            .collect::<Vec<_>>()
    });
    let buttons = move || {
        let button = |(index, name, reference): (usize, Message, _)| {
            let adopt = move |_| {
                if let Some(potential) = potential.get_untracked() {
                    store.change(None, |document| {
                        document.set(Place::Model(index), "l0", Some(potential.l0(reference).into()))
                    });
                }
            };
            view! { <button type="button" disabled=move || potential.get().is_none() on:click=adopt>{tr!("Use in {model}", model = name)}</button> }
        };
        takers.get().into_iter().map(button).collect_view()
    };
    view! {
        <ParamForm place read=move |form, _| read(form) />
        <Figures figures />
        <div class="toolbar">{buttons}</div>
        <Show when=move || takers.read().is_empty()>
            <p class="hint">{tr!("LandGEM, the China model and Scholl Canyon take an L₀. Tick one to use this value.")}</p>
        </Show>
    }
}
