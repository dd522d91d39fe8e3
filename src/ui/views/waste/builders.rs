//! Waste histories from a few figures.

use crate::{
    base::error::Result,
    document::{Document, Place, TableId},
    engine::waste::builders::{checked, from_population, from_waste_in_place, steady},
    project::{Model, Project, WasteYear, form::Form},
    ui::{
        kit::{Fold, Grid, Panel, ParamForm, Picker, in_words},
        store::store,
    },
};
use leptos::prelude::*;

type Builder = (&'static str, &'static str, fn(&mut Form, &Document) -> Vec<WasteYear>);

const QUICK: Builder = ("quick", "", |form, _| steady(form));
const BUILDERS: [Builder; 3] = [
    ("population", "From population", |form, document| from_population(form, &document.drafts.population)),
    ("in_place", "From waste in place", |form, _| from_waste_in_place(form)),
    ("steady", "The same every year", |form, _| steady(form)),
];

/// A builder's form, and a button that hands its rows to `accept`.
fn builder(
    (name, _, read): Builder,
    action: &'static str,
    accept: Callback<Vec<WasteYear>>,
) -> impl IntoView {
    let (store, place) = (store(), Place::Scratch(name));
    let has_periods = name == BUILDERS[0].0;
    let is_faulty = move || {
        store.with_document(|document| {
            document.has_unread(place)
                || (has_periods
                    && !document.sheet(TableId::Population).faults(document.project.units).is_empty())
        })
    };
    let build = move |_| {
        let document = store.document();
        let rows: Result<_> = Form::read("", &place.settings(&document), |form| read(form, &document))
            .and_then(|(rows, _)| checked(rows));
        match rows {
            Ok(rows) => accept.run(rows),
            Err(error) => store.warn(in_words(&error)),
        }
    };
    view! {
        <ParamForm place read />
        {has_periods.then(|| view! { <Fold title="Changes by period"><Grid table=TableId::Population /></Fold> })}
        <button type="button" class="primary" disabled=is_faulty on:click=build>{action}</button>
    }
}

#[component]
pub fn QuickStart() -> impl IntoView {
    let store = store();
    let start = Callback::new(move |waste: Vec<WasteYear>| {
        let before = store.document();
        let mut project = Project::new(waste, [Model::new("landgem").with("preset", "inventory")]);
        (project.name, project.units) = ("My landfill".to_owned(), before.project.units);
        let mut document = Document::new(crate::ui::host::fresh_id(), project);
        document.drafts.scratch = before.drafts.scratch;
        store.replace(document);
    });
    view! {
        <Panel title="Quick start" open=true>
            <div class="quick">{builder(QUICK, "Start a new site", start)}</div>
        </Panel>
    }
}

#[component]
pub fn NoRecords() -> impl IntoView {
    let store = store();
    let chosen = RwSignal::new(BUILDERS[0].0.to_owned());
    let options = BUILDERS.map(|(key, label, _)| (key.to_owned(), label.to_owned())).to_vec();
    let fill = Callback::new(move |estimates: Vec<WasteYear>| {
        store.edit(|project| project.waste = estimates);
        store.tell("The table now holds the estimates. Undo brings the earlier one back.");
    });
    view! {
        <Panel title="No records? Estimate the history">
            <Picker label="Way to estimate the history" options=options.clone() value=chosen on_pick=move |key| chosen.set(key) />
            {move || BUILDERS.into_iter().find(|builder| builder.0 == chosen.get()).map(|chosen| builder(chosen, "Replace the table with this estimate", fill))}
        </Panel>
    }
}
