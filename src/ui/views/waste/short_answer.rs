//! The card that leads the Site view.

use super::this_year::ThisYearOffer;
use crate::{
    present::short_answer::{self, Assumption},
    ui::{
        kit::{AfterFirstFrame, Blocks, Card, Debounce, go_to_input, unbroken},
        store::store,
        words::words,
    },
};
use leptos::prelude::*;

/// Ranking the assumptions runs the model again, so it waits for a pause in typing.
const PAUSE_MS: i32 = 250;

#[component]
pub fn ShortAnswer() -> impl IntoView {
    let last_run = store().last_run;
    let blocks = Memo::new(move |_| {
        last_run.get().map(|run| short_answer::blocks(&run.project, &run.study)).unwrap_or_default()
    });
    view! {
        <Show when=move || !blocks.read().is_empty()>
            <Card title=tr!("The short answer") anchor=Some("short-answer")>
                <Blocks blocks />
                <AfterFirstFrame><ThisYearOffer /><Assumptions /></AfterFirstFrame>
            </Card>
        </Show>
    }
}

#[component]
fn Assumptions() -> impl IntoView {
    let store = store();
    let last_run = store.last_run;
    let rank = move || {
        last_run
            .get_untracked()
            .map(|run| short_answer::assumptions(&run.project, &run.study))
            .unwrap_or_default()
    };
    let (latest, pause) = (RwSignal::new(rank()), Debounce::new());
    Effect::watch(
        move || last_run.with(|_| ()),
        move |(), _, _| pause.after(PAUSE_MS, move || latest.set(rank())),
        false,
    );
    let ranked = Memo::new(move |_| latest.get());
    let item = move |Assumption { action, why, input, .. }| {
        let can_edit = !store.is_read_only() && store.options.read_value().views().contains(&input.view);
        let link = can_edit.then(|| view! { <button type="button" class="link" on:click=move |_| go_to_input(store, input)>{words(action)}</button> });
        view! { <li>{unbroken(&words(why))} " " {link}</li> }
    };
    view! {
        <Show when=move || !ranked.read().is_empty()>
            <h3>{tr!("What would improve this answer most")}</h3>
            <ol class="assumptions">{move || ranked.get().into_iter().map(item).collect_view()}</ol>
        </Show>
    }
}
