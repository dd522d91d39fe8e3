//! One input, with its unit, default, source, reset button and fault.

use super::{Icon, IconButton, Picker, element_id};
use crate::{
    base::{
        error::Reader,
        message::{Joint, Message, Text},
        numbers::DecimalMark,
    },
    document::{InputFault, Place, SheetCell, SheetColumn},
    project::form::{Control, Field, Param},
    ui::{
        store::store,
        words::{language, words},
    },
};
use leptos::prelude::*;

#[component]
pub fn FieldRow(place: Place, field: Memo<Field>) -> impl IntoView {
    let store = store();
    let Field { key, label, control, .. } = field.get_untracked();
    let (id, note_id) = (element_id(), element_id());
    let unread = Memo::new(move |_| {
        store.with_document(|document| {
            document.drafts.fields.get(&place.path(key)).map(|unread| unread.text.clone())
        })
    });
    let param =
        Memo::new(
            move |_| {
                if let Control::Number { param, .. } = field.read().control { Some(param) } else { None }
            },
        );
    let fault = Memo::new(move |_| {
        let typed = unread.get().zip(param.get()).and_then(|(text, param)| {
            let (column, system) = (SheetColumn::Number(param), store.system.get());
            column.fault(&column.read(&text, system, None), system)
        });
        typed.or_else(|| {
            let reader = Reader::Page(store.system.get());
            field.read().fault.as_ref().map(|cause| cause.message(reader).into())
        })
    });
    let set = move |value: Option<serde_json::Value>| {
        store.change(None, |document| document.set(place, key, value))
    };
    let answer = move |mark| {
        store.change(None, |document| {
            document.drafts.mark = Some(mark);
            if let Some((text, param)) = unread.get_untracked().zip(param.get_untracked()) {
                document.type_into(place, &param, &text);
            }
        });
    };

    let input = match control {
        Control::Number { .. } => number_input(place, field, unread, fault, id.clone(), note_id.clone()),
        Control::Choice { .. } => {
            let choice = move || {
                if let Control::Choice { options, value, .. } = field.get().control {
                    (options, value)
                } else {
                    Default::default()
                }
            };
            let options = Memo::new(move |_| {
                choice().0.iter().map(|(key, label)| ((*key).to_owned(), words(label))).collect::<Vec<_>>()
            });
            let value = Signal::derive(move || choice().1.to_owned());
            view! { <Picker label=words(label) options value id=id.clone() described_by=note_id.clone() on_pick=move |key: String| set(Some(key.into())) /> }.into_any()
        }
        Control::Flag { .. } => {
            let ticked = move || matches!(field.read().control, Control::Flag { value: true, .. });
            let tick = move |event| set(Some(event_target_checked(&event).into()));
            view! { <input type="checkbox" id=id.clone() aria-describedby=note_id.clone() prop:checked=ticked on:change=tick /> }.into_any()
        }
    };
    let is_set = move || field.read().entered || unread.read().is_some();
    let hint = move || {
        let field = field.read();
        words(Message::list(
            Joint::Space,
            [
                match field.written_default(store.system.get()) {
                    Some(default) if field.entered => msg!("Default: {default}.", default),
                    Some(_) => msg!("Default."),
                    None => Message::default(),
                },
                field.source.into(),
            ],
        ))
    };
    view! {
        <div class="field" class:set=is_set data-key=key>
            <label for=id>{words(label)}</label>
            {input}
            <IconButton icon=Icon::RESET label=tr!("Reset {label}", label) disabled=Signal::derive(move || !is_set()) on_press=move |()| set(None) />
            <div class="field-note" id=note_id>
                <p class="hint">{hint}</p>
                {move || field.read().warning(store.system.get()).map(|warning| view! { <p class="doubt">{words(warning)}</p> })}
                <div role="alert">{move || fault.get().map(|fault| fault_note(None, fault, Callback::new(answer)))}</div>
            </div>
        </div>
    }
}

fn number_input(
    place: Place,
    field: Memo<Field>,
    unread: Memo<Option<String>>,
    fault: Memo<Option<InputFault>>,
    id: String,
    note_id: String,
) -> AnyView {
    let store = store();
    let number = move || match field.read().control {
        Control::Number { param, value, .. } => (param, value),
        _ => (Param::fraction("", Text::EMPTY), None),
    };
    // What is being typed, and the value that it gave. It stays in the box until that value changes from elsewhere.
    let typing = RwSignal::new(None::<(String, Option<serde_json::Value>, Option<String>)>);
    let stored =
        move || store.with_document(|document| document.settings(place).get(number().0.key).cloned());
    let has_focus = RwSignal::new(false);
    let text = Memo::new(move |_| {
        let ((param, value), system) = (number(), store.system.get());
        let column = SheetColumn::Number(param);
        let typed = typing
            .get()
            .filter(|(_, gave, draft)| *gave == stored() && *draft == unread.get())
            .map(|(text, ..)| text);
        typed.or_else(|| unread.get()).unwrap_or_else(|| {
            // A refused value from a file is shown as it is, not as the default that stands in for it.
            let cell = SheetCell::from(if field.read().fault.is_some() {
                stored().and_then(|given| given.as_f64())
            } else {
                value
            });
            let written = column.written(&cell, system, &language());
            if has_focus.get() { language().ungrouped(&written) } else { written }
        })
    });
    let on_input = move |event| {
        let (text, param) = (event_target_value(&event), untrack(number).0);
        store.change(Some(place.path(param.key)), |document| document.type_into(place, &param, &text));
        typing.set(Some((text, untrack(stored), unread.get_untracked())));
    };
    let on_focus = move |event: web_sys::FocusEvent| {
        has_focus.set(true);
        let input: web_sys::HtmlInputElement = event_target(&event);
        input.set_value(&text.get_untracked());
        input.select();
    };
    let on_blur = move |_| {
        has_focus.try_set(false);
        typing.try_set(None);
        store.end_typing();
    };
    view! {
        <span class="number">
            <input
                type="text" id=id inputmode=move || if number().0.range.0 < 0.0 { "text" } else { "decimal" } autocomplete="off" spellcheck="false"
                aria-describedby=format!("{note_id}-unit {note_id}") aria-invalid=move || fault.read().is_some().to_string()
                prop:value=text on:input=on_input on:focus=on_focus on:blur=on_blur
            />
            <span class="unit" id=format!("{note_id}-unit")>{move || words(number().0.unit.symbol(store.system.get()))}</span>
        </span>
    }
    .into_any()
}

/// A fault's cause, with a button for each reading if the user must choose.
pub fn fault_note(place: Option<Message>, fault: InputFault, answer: Callback<DecimalMark>) -> AnyView {
    let choices = fault.readings.into_iter().flatten().zip([DecimalMark::Point, DecimalMark::Comma]);
    view! {
        <p class="fault">
            <span>{place.map(|place| view! { <strong>{tr!("{place}:", place)} " "</strong> })} {words(fault.cause)}</span>
            {choices.map(|(reading, mark)| view! { <button type="button" on:click=move |_| answer.run(mark)>{words(reading)}</button> }).collect_view()}
        </p>
    }
    .into_any()
}
