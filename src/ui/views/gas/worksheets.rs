//! Collection efficiency from the site's features, and the water for a bioreactor.

use crate::{
    base::units::System,
    document::Place,
    engine::site::COLLECTION,
    present::{Figure, gas},
    project::form::Form,
    ui::{
        kit::{Figures, Fold, Panel, ParamForm},
        store::store,
    },
};
use leptos::prelude::*;

type Work = fn(&mut Form, System) -> (Figure, f64);

/// A form and its answer. With `offers_efficiency`, a button makes that the site's collection efficiency.
fn worksheet(name: &'static str, work: Work, offers_efficiency: bool) -> AnyView {
    let (store, place) = (store(), Place::Scratch(name));
    let answer = move || {
        store.with_document(|document| {
            let read = Form::read("", &document.settings(place), |form| work(form, document.project.units));
            Some(read.ok().filter(|_| !document.has_unread(place))?.0)
        })
    };
    let adopt = move |_| {
        if let Some((figure, share)) = untrack(answer) {
            store.change(None, |document| document.set(Place::Site, COLLECTION.key, Some(share.into())));
            store.tell(msg!("The collection efficiency is now {share}.", share = figure.value));
        }
    };
    view! {
        <ParamForm place read=move |form, _| work(form, System::Metric) />
        <Figures figures=Signal::derive(move || Vec::from_iter(answer().map(|answer| answer.0))) />
        {offers_efficiency.then(|| view! { <div class="toolbar"><button type="button" on:click=adopt>{tr!("Use this efficiency")}</button></div> })}
    }
    .into_any()
}

#[component]
pub fn RecoveryPanel() -> impl IntoView {
    view! { <Panel title=tr!("Work out the efficiency") anchor="recovery">{worksheet("recovery", gas::recovery, true)}</Panel> }
}

#[component]
pub fn BioreactorWater() -> impl IntoView {
    view! { <Fold title=tr!("Water for a bioreactor") anchor="water">{worksheet("moisture", gas::bioreactor_water, false)}</Fold> }
}
