//! Waste histories from a few figures.

use super::country::CountryField;
use crate::{
    base::{error::Result, message::Text},
    document::{Document, Place, TableId},
    engine::{
        countries::{COUNTRY, Country},
        waste::builders::{checked, from_population, from_waste_in_place, steady},
    },
    project::{WasteYear, form::Form},
    ui::{
        kit::{Fold, Grid, Panel, ParamForm, Picker},
        store::store,
        words::words,
    },
};
use leptos::prelude::*;

type Builder = (&'static str, Text, fn(&mut Form, &Document) -> Vec<WasteYear>);

const BUILDERS: [Builder; 3] = [
    ("population", text!("From population"), |form, document| {
        from_population(form, &document.drafts.population, Country::of(&document.project))
    }),
    ("in_place", text!("From waste in place"), |form, _| from_waste_in_place(form)),
    ("steady", text!("The same every year"), |form, _| steady(form)),
];

/// A builder's form, and a button that puts its rows in the table.
fn builder((name, _, read): Builder) -> impl IntoView {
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
            Ok(rows) => {
                store.change(None, |document| {
                    document.leave_example();
                    document.edit(|project| project.waste = rows);
                });
                store.tell(text!("The table now holds the estimates. Undo brings the earlier one back."));
            }
            Err(error) => store.warn(store.explain(&error)),
        }
    };
    let pick_country = move |country: Option<Country>| {
        store.change(None, |document| {
            document.set(Place::Site, COUNTRY, country.map(|country| country.code().into()))
        });
    };
    view! {
        {has_periods.then(|| view! { <CountryField label=tr!("Country of the people served") place=Place::Site on_pick=pick_country /> })}
        <ParamForm place read asks=|_, _| true />
        {has_periods.then(|| view! { <Fold title=tr!("Changes by period") anchor="periods"><Grid table=TableId::Population /></Fold> })}
        <button type="button" class="primary" disabled=is_faulty on:click=build>{tr!("Replace the table with this estimate")}</button>
    }
}

#[component]
pub fn NoRecords() -> impl IntoView {
    let chosen = RwSignal::new(BUILDERS[0].0.to_owned());
    let options = BUILDERS.map(|(key, label, _)| (key.to_owned(), words(label))).to_vec();
    view! {
        <Panel title=tr!("No records? Estimate the history") anchor="estimate">
            <Picker label=tr!("Way to estimate the history") options=options.clone() value=chosen on_pick=move |key| chosen.set(key) />
            {move || BUILDERS.into_iter().find(|builder| builder.0 == chosen.get()).map(builder)}
        </Panel>
    }
}
