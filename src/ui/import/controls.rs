//! The reader's decisions and questions. A question stays where it is once answered, so focus is kept.

use crate::{
    base::message::Text,
    import::{ALL, Choices, Control, Preview},
    ui::{
        kit::{Fold, Picker, Tick, element_id},
        words::words,
    },
};
use leptos::prelude::*;
use serde_json::Value;
use std::sync::Arc;

/// The picker's entries for no answer yet, and for ticking several. No cell holds control characters alone.
const UNANSWERED: &str = "\u{1}";
const SEVERAL: &str = "\u{2}";
const MOST_TICKS: usize = 100;
/// These come first, in this order, whenever the reader meets them.
const LEADING: [&str; 6] =
    ["sheet", "date_column", "site_column", "amount_column", "methane_column", "where"];

#[derive(Clone, Copy, PartialEq)]
enum Group {
    Main,
    Streams,
    File,
}

fn group(control: &Control) -> Group {
    match control.key.as_str() {
        "streams" | "stream_column" => Group::Streams,
        "header_row" | "encoding" | "date_order" => Group::File,
        _ => Group::Main,
    }
}

#[component]
pub fn Controls(preview: Signal<Arc<Preview>>, choices: RwSignal<Choices>) -> impl IntoView {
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
        <h3 hidden=move || preview.read().controls.is_empty()>{tr!("How it is read")}</h3>
        {list(Group::Main)}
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
    // What was picked shows at once, while the file is still being read again.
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

fn picker(
    control: Memo<Control>,
    chosen: RwSignal<Vec<String>>,
    answer: Callback<Vec<String>>,
    [label, id, described_by]: [String; 3],
) -> AnyView {
    let wants_ticks = RwSignal::new(false);
    let singles = Memo::new(move |_| {
        let options = control.get().options.into_iter().filter(|option| option.value != ALL);
        options.map(|option| (option.value, words(option.label))).collect::<Vec<_>>()
    });
    let is_ticking = Memo::new(move |_| wants_ticks.get() || chosen.read().len() > 1);
    let options = Memo::new(move |_| {
        let Control { options, takes_many, .. } = control.get();
        let entry = |value: &str, label: String| (value.to_owned(), label);
        let prompt = chosen.read().is_empty().then(|| entry(UNANSWERED, tr!("Choose…")));
        let several = (takes_many && (2..=MOST_TICKS).contains(&singles.read().len()))
            .then(|| entry(SEVERAL, tr!("Several…")));
        prompt
            .into_iter()
            .chain(options.into_iter().map(|option| (option.value, words(option.label))))
            .chain(several)
            .collect::<Vec<_>>()
    });
    let value = Signal::derive(move || match is_ticking.get() {
        true => SEVERAL.to_owned(),
        false => chosen.read().first().map_or(UNANSWERED, String::as_str).to_owned(),
    });
    let on_pick = move |value: String| {
        wants_ticks.set(value == SEVERAL);
        if value != SEVERAL && value != UNANSWERED {
            answer.run(vec![value]);
        }
    };
    let is_ticked = move |value: &str| chosen.read().iter().any(|chosen| chosen == value || chosen == ALL);
    let tick = move |(value, label): (String, String)| {
        let own = value.clone();
        let on_tick = move |is_on: bool| {
            let values = singles.get_untracked().into_iter().map(|(value, _)| value);
            answer.run(untrack(|| {
                values.filter(|value| if *value == own { is_on } else { is_ticked(value) }).collect()
            }));
            wants_ticks.set(true);
        };
        view! { <Tick label ticked=Signal::derive(move || is_ticked(&value)) on_tick /> }
    };
    let group_label = label.clone();
    let ticks = move || {
        let ticks =
            is_ticking.get().then(|| singles.get().into_iter().take(MOST_TICKS).map(tick).collect_view());
        ticks.map(|ticks| view! { <div class="import-ticks" role="group" aria-label=group_label.clone()>{ticks}</div> })
    };
    view! { <Picker id label described_by options value on_pick /> {ticks} }.into_any()
}
