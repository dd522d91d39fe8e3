//! The year that counts as now. The clock only ever leads to an offer, so a project's numbers never change unasked.

use crate::{
    document::Place,
    engine::site::read_as_of,
    project::form::Form,
    ui::{
        host::this_year,
        kit::{Panel, ParamForm, refused},
        store::store,
    },
};
use leptos::prelude::*;

fn as_of() -> Memo<Option<i32>> {
    let project = store().project;
    Memo::new(move |_| read_as_of(&mut Form::new("", &project.read().site)))
}

#[component]
pub fn ThisYearPanel() -> impl IntoView {
    let as_of = as_of();
    let status = Signal::derive(move || as_of.get().map_or_else(|| tr!("not set"), |year| year.to_string()));
    view! {
        <Panel title=tr!("The year that counts as now") anchor="now" faulty=refused(&["as_of"]) status>
            <ParamForm place=Place::Site read=|form, _| read_as_of(form) />
        </Panel>
    }
}

#[component]
pub fn ThisYearOffer() -> impl IntoView {
    let (store, as_of) = (store(), as_of());
    let present = this_year();
    let adopt =
        move |_| store.change(None, |document| document.set(Place::Site, "as_of", Some(present.into())));
    move || {
        let reason = match as_of.get() {
            _ if store.is_read_only() => return None,
            None => tr!(
                "This project does not say what year it is, so it shows its peak, and a plant may start in the past."
            ),
            Some(year) if year < present => tr!("This project still counts {year} as this year.", year),
            Some(_) => return None,
        };
        Some(view! {
            <p class="notice">
                <span>{reason}</span>
                <button type="button" on:click=adopt>{tr!("Answer for {year}", year = present)}</button>
            </p>
        })
    }
}
