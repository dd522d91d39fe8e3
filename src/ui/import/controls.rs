//! The reader's decisions and questions. A question stays where it is once answered, so focus is kept.

use super::picker::picker;
use crate::{
    base::message::Text,
    import::{Choices, Control, Preview},
    ui::{
        kit::{Fold, element_id},
        words::words,
    },
};
use leptos::prelude::*;
use serde_json::Value;
use std::{collections::BTreeSet, sync::Arc};

/// These come first, in this order, whenever the reader meets them.
const LEADING: [&str; 6] =
    ["sheet", "date_column", "site_column", "amount_column", "methane_column", "where"];

#[derive(Clone, Copy, PartialEq)]
enum Group {
    Main,
    Filters,
    Streams,
    File,
}

/// `asked` are the columns whose rows were asked about at some time.
fn group_of(control: &Control, asked: &BTreeSet<String>) -> Group {
    match control.key.as_str() {
        "where" if control.column.as_ref().is_some_and(|column| !asked.contains(column)) => Group::Filters,
        // The table is dated by its title or its sheet's name.
        "date_column" if control.chosen.is_empty() && !control.is_open() => Group::File,
        "streams" | "stream_column" => Group::Streams,
        "header_row" | "encoding" | "date_order" => Group::File,
        _ => Group::Main,
    }
}

#[component]
pub fn Controls(preview: Signal<Arc<Preview>>, choices: RwSignal<Choices>) -> impl IntoView {
    let asked = Memo::new(move |earlier: Option<&BTreeSet<String>>| {
        let preview = preview.get();
        let open = preview
            .controls
            .iter()
            .filter(|control| control.is_open())
            .filter_map(|control| control.column.clone());
        open.chain(earlier.into_iter().flatten().cloned()).collect()
    });
    let group = move |control: &Control| group_of(control, &asked.read());
    let any = move |wanted: Group, fits: fn(&Control) -> bool| {
        Memo::new(move |_| {
            preview.read().controls.iter().any(|control| group(control) == wanted && fits(control))
        })
    };
    let list = move |wanted: Group| {
        let ids = move || {
            let preview = preview.get();
            let mut controls: Vec<&Control> =
                preview.controls.iter().filter(|control| group(control) == wanted).collect();
            let rank =
                |key: &str| LEADING.iter().position(|leading| *leading == key).unwrap_or(LEADING.len());
            controls.sort_by_key(|control| (rank(&control.key), control.column.clone()));
            controls
                .into_iter()
                .map(|control| (control.key.clone(), control.column.clone()))
                .collect::<Vec<_>>()
        };
        view! { <For each=ids key=Clone::clone children=move |id| control(id, preview, choices) /> }
            .into_any()
    };
    let fold = move |wanted: Group, title: Text| {
        let (is_used, open) = (any(wanted, |_| true), any(wanted, Control::is_open));
        move || is_used.get().then(|| view! { <Fold title=words(title) open>{list(wanted)}</Fold> })
    };
    view! {
        <h3 hidden=move || preview.read().controls.is_empty()>{tr!("How the file is read")}</h3>
        {list(Group::Main)}
        {fold(Group::Filters, text!("Filter the rows"))}
        {fold(Group::Streams, text!("Streams"))}
        {fold(Group::File, text!("Header and format"))}
    }
}

fn control(
    (key, column): (String, Option<String>),
    preview: Signal<Arc<Preview>>,
    choices: RwSignal<Choices>,
) -> AnyView {
    let control = Memo::new(move |earlier: Option<&Control>| {
        let preview = preview.get();
        let found = preview.controls.iter().find(|control| control.id() == (&key, column.as_deref()));
        found.or(earlier).cloned().unwrap_or_default()
    });
    // What was picked shows at once, while its result is still being worked out.
    let chosen = RwSignal::new(control.get_untracked().chosen);
    Effect::new(move || {
        preview.track();
        chosen.set(control.get().chosen);
    });
    let fault = RwSignal::new(None);
    let answer = move |values: Vec<String>| {
        let value = match &values[..] {
            [] => Value::Null,
            [only] => only.as_str().into(),
            _ => values.clone().into(),
        };
        let Control { key, column, .. } = control.get_untracked();
        let revised = choices.get_untracked().revised(&key, column.as_deref(), value);
        let error = revised.check().err();
        if error.is_none() {
            choices.set(revised);
        }
        chosen.set(values);
        fault.set(error.map(|error| words(error.detail().cause.message(crate::base::error::Reader::Caller))));
    };
    let (id, question_id) = (element_id(), element_id());
    let Control { label, options, .. } = control.get_untracked();
    let label = words(label);
    let input = if options.is_empty() {
        let typed = move |event| {
            answer(
                Some(event_target_value(&event)).into_iter().filter(|text| !text.trim().is_empty()).collect(),
            )
        };
        let is_invalid = move || fault.read().is_some().to_string();
        view! { <input id=id.clone() type="text" inputmode="decimal" aria-describedby=question_id.clone() aria-invalid=is_invalid prop:value=move || chosen.get().concat() on:change=typed /> }.into_any()
    } else {
        picker(control, chosen, Callback::new(answer), [&label, &id, &question_id].map(String::clone))
    };
    view! {
        <div class="import-control" class:open=move || control.read().is_open()>
            <p id=question_id class="question">{move || fault.get().unwrap_or_else(|| words(control.get().question.unwrap_or_default()))}</p>
            <label for=id>{label}</label>
            {input}
        </div>
    }
    .into_any()
}
