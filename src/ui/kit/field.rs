//! One input, with its unit, reset button and fault. Its default and source are a click away.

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
        store::{Store, store},
        words::{language, words},
    },
};
use leptos::prelude::*;

#[component]
pub fn FieldRow(
    place: Place,
    field: Memo<Field>,
    /// Midden asks for it. Unless it has a default, what the engine says of it stays in sight.
    #[prop(optional)]
    is_asked: bool,
) -> impl IntoView {
    let store = store();
    let field = Memo::new(move |_| field.get().rounded(store.system.get()));
    let needs_answer = Memo::new(move |_| is_asked && has_no_default(&field.read()));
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
        typed
            .or_else(|| {
                let reader = Reader::Page(store.system.get());
                field.read().fault.as_ref().map(|cause| cause.message(reader).into())
            })
            .or_else(|| refusal(store, place, key).map(Into::into))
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
        Control::Number { .. } => {
            let is_optional = move || field.with(|field| has_no_default(field) && !field.source.is_empty());
            let placeholder = Signal::derive(move || (!is_asked && is_optional()).then(|| tr!("optional")));
            number_input(place, field, unread, fault, placeholder, id.clone(), note_id.clone())
        }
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
                field
                    .written_default(store.system.get())
                    .map(|default| msg!("Default: {default}.", default))
                    .unwrap_or_default(),
                field.source.into(),
            ],
        ))
    };
    let is_explained = RwSignal::new(false);
    let has_source = Memo::new(move |_| !field.read().source.is_empty());
    let has_button = Memo::new(move |_| has_source.get() && !needs_answer.get());
    let shows_hint = Memo::new(move |_| has_source.get() && (needs_answer.get() || is_explained.get()));
    view! {
        <div class="field" class:set=is_set data-key=key>
            <span class="label">
                <label for=id>{words(label)}</label>
                {move || has_button.get().then(|| about_button(label, is_explained))}
            </span>
            {input}
            <IconButton icon=Icon::RESET label=tr!("Reset {label}", label) disabled=Signal::derive(move || !is_set()) on_press=move |()| set(None) />
            <div class="field-note" id=note_id>
                {move || shows_hint.get().then(|| view! { <p class="hint" class:source=has_button>{hint}</p> })}
                {move || field.read().warning(store.system.get()).map(|warning| view! { <p class="doubt">{words(warning)}</p> })}
                <div role="alert">{move || fault.get().map(|fault| fault_note(None, fault, Callback::new(answer)))}</div>
            </div>
        </div>
    }
}

/// Why the engine refuses a value of the site for a reason that its form does not see, such as the years of the waste.
pub fn refusal(store: Store, place: Place, key: &str) -> Option<Message> {
    let error = store.error.read();
    let error = error.as_ref().filter(|error| place == Place::Site && error.place() == key)?;
    Some(error.message(store.system.get()))
}

fn has_no_default(field: &Field) -> bool {
    matches!(field.control, Control::Number { default: None, .. })
}

/// Not a `<button>`, which a read-only calculator would disable along with the inputs.
fn about_button(label: Text, is_open: RwSignal<bool>) -> impl IntoView {
    let toggle = move || is_open.update(|is_open| *is_open = !*is_open);
    let press = move |event: web_sys::KeyboardEvent| {
        if matches!(event.key().as_str(), "Enter" | " ") {
            event.prevent_default();
            toggle();
        }
    };
    view! {
        <span
            class="about" role="button" tabindex="0" aria-label=tr!("About {label}", label)
            aria-expanded=move || is_open.get().to_string() on:click=move |_| toggle() on:keydown=press
        >
            {Icon::ABOUT.draw()}
        </span>
    }
}

fn number_input(
    place: Place,
    field: Memo<Field>,
    unread: Memo<Option<String>>,
    fault: Memo<Option<InputFault>>,
    placeholder: Signal<Option<String>>,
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
                placeholder=placeholder prop:value=text on:input=on_input on:focus=on_focus on:blur=on_blur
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
