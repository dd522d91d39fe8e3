//! The input in a grid's active cell.
//!
//! A new one is made at every move, so it has no reactive bindings of its own: those would each leave a
//! dead subscriber behind. One effect for the whole grid keeps the current one up to date.

use super::cursor::{Cursor, Mode};
use crate::document::{SheetColumn, Spot};
use leptos::{html, prelude::*};
use web_sys::HtmlInputElement;

#[derive(Clone, Copy)]
pub struct Editor(RwSignal<Option<(Spot, HtmlInputElement)>, LocalStorage>);

impl Editor {
    pub fn new(cursor: Cursor) -> Self {
        let current = RwSignal::new_local(None::<(Spot, HtmlInputElement)>);
        Effect::new(move || {
            // An input that is about to be replaced must leave the focus to its successor.
            if let Some((spot, input)) = current.get().filter(|(spot, _)| *spot == cursor.range.get().active)
            {
                describe(cursor, spot, &input);
                fill(cursor, spot, &input);
            }
        });
        Self(current)
    }

    pub fn draw(self, spot: Spot) -> AnyView {
        let input = NodeRef::<html::Input>::new();
        input.on_load(move |input| self.0.set(Some((spot, input))));
        view! { <input node_ref=input type="text" size="1" autocomplete="off" spellcheck="false" /> }
            .into_any()
    }
}

fn describe(cursor: Cursor, spot: Spot, input: &HtmlInputElement) {
    let (sheet, content) = (cursor.sheet.read(), cursor.content(spot));
    let is_text = matches!(cursor.columns.read().get(spot.column), Some(SheetColumn::Text(_)));
    let label = format!("{}{}", sheet.describe(spot), if content.is_estimate { ", estimated" } else { "" });
    for (name, value) in [
        ("aria-label", label.as_str()),
        ("aria-invalid", if content.fault.is_some() { "true" } else { "false" }),
        ("inputmode", if is_text { "text" } else { "decimal" }),
        ("class", if cursor.is_typing() { "typing" } else { "" }),
    ] {
        if input.get_attribute(name).as_deref() != Some(value) {
            let _ = input.set_attribute(name, value);
        }
    }
}

fn fill(cursor: Cursor, spot: Spot, input: &HtmlInputElement) {
    let text = if cursor.is_typing() { cursor.text.get() } else { cursor.content(spot).text };
    if input.value() != text {
        input.set_value(&text);
    }
    if cursor.focus_wanted.get() {
        cursor.focus_wanted.set(false);
        let _ = input.focus();
    }
    // With all of it selected, the next key replaces the cell, whatever the input method.
    if !cursor.is_typing() && input.matches(":focus").unwrap_or(false) {
        input.select();
    } else if cursor.mode.get() == Mode::Editing && input.selection_start() != input.selection_end() {
        let _ = input.set_selection_start(input.selection_end().ok().flatten());
    }
}
