//! Waste histories from a few figures.

use crate::{
    base::{error::Result, message::Text},
    document::{Document, Place, TableId},
    engine::waste::builders::{checked, from_population, from_waste_in_place, steady},
    project::{Model, Project, WasteYear, form::Form},
    ui::{
        kit::{Fold, Grid, Panel, ParamForm, Picker},
        store::store,
        words::words,
    },
};
use leptos::prelude::*;

type Builder = (&'static str, Text, fn(&mut Form, &Document) -> Vec<WasteYear>);

const QUICK: Builder = ("quick", Text::EMPTY, |form, _| steady(form));
const BUILDERS: [Builder; 3] = [
    ("population", text!("From population"), |form, document| {
        from_population(form, &document.drafts.population)
    }),
    ("in_place", text!("From waste in place"), |form, _| from_waste_in_place(form)),
    ("steady", text!("The same every year"), |form, _| steady(form)),
];

/// A builder's form, and a button that hands its rows to `accept`.
fn builder((name, _, read): Builder, action: String, accept: Callback<Vec<WasteYear>>) -> impl IntoView {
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
        let rows: Result<_> = Form::read("", &document.settings(place), |form| read(form, &document))
            .and_then(|(rows, _)| checked(rows));
        match rows {
            Ok(rows) => accept.run(rows),
            Err(error) => store.warn(store.explain(&error)),
        }
    };
    view! {
        <ParamForm place read />
        {has_periods.then(|| view! { <Fold title=tr!("Changes by period")><Grid table=TableId::Population /></Fold> })}
        <button type="button" class="primary" disabled=is_faulty on:click=build>{action}</button>
    }
}

#[component]
pub fn QuickStart() -> impl IntoView {
    let store = store();
    let start = Callback::new(move |waste: Vec<WasteYear>| {
        let before = store.document();
        let mut project = Project::new(waste, [Model::new("landgem").with("preset", "inventory")]);
        (project.name, project.units) = (tr!("My landfill"), before.project.units);
        let mut document = Document::new(crate::ui::host::fresh_id(), project);
        document.drafts.scratch = before.drafts.scratch;
        store.replace(document);
    });
    view! {
        <Panel title=tr!("Quick start") open=true>
            <div class="quick">{builder(QUICK, tr!("Start a new site"), start)}</div>
        </Panel>
    }
}

#[component]
pub fn NoRecords() -> impl IntoView {
    let store = store();
    let chosen = RwSignal::new(BUILDERS[0].0.to_owned());
    let options = BUILDERS.map(|(key, label, _)| (key.to_owned(), words(label))).to_vec();
    let fill = Callback::new(move |estimates: Vec<WasteYear>| {
        store.edit(|project| project.waste = estimates);
        store.tell(text!("The table now holds the estimates. Undo brings the earlier one back."));
    });
    view! {
        <Panel title=tr!("No records? Estimate the history")>
            <Picker label=tr!("Way to estimate the history") options=options.clone() value=chosen on_pick=move |key| chosen.set(key) />
            {move || BUILDERS.into_iter().find(|builder| builder.0 == chosen.get()).map(|chosen| builder(chosen, tr!("Replace the table with this estimate"), fill))}
        </Panel>
    }
}
