//! The input in a grid's active cell.
//!
//! A new one is made at every move, so it has no reactive bindings of its own: those would each leave a
//! dead subscriber behind. One effect for the whole grid keeps the current one up to date.

use super::cursor::{Cursor, Mode};
use crate::{
    document::{CellAddress, SheetColumn},
    ui::words::words,
};
use leptos::{html, prelude::*};
use web_sys::HtmlInputElement;

#[derive(Clone, Copy)]
pub struct Editor(RwSignal<Option<(CellAddress, HtmlInputElement)>, LocalStorage>);

impl Editor {
    pub fn new(cursor: Cursor) -> Self {
        let current = RwSignal::new_local(None::<(CellAddress, HtmlInputElement)>);
        Effect::new(move || {
            // An input that is about to be replaced must leave the focus to its successor.
            if let Some((address, input)) =
                current.get().filter(|(address, _)| *address == cursor.range.get().active)
            {
                describe(cursor, address, &input);
                fill(cursor, address, &input);
            }
        });
        Self(current)
    }

    pub fn draw(self, address: CellAddress) -> AnyView {
        let input = NodeRef::<html::Input>::new();
        input.on_load(move |input| self.0.set(Some((address, input))));
        view! { <input node_ref=input type="text" size="1" autocomplete="off" spellcheck="false" /> }
            .into_any()
    }
}

fn describe(cursor: Cursor, address: CellAddress, input: &HtmlInputElement) {
    let (sheet, content) = (cursor.sheet.read(), cursor.content(address));
    let is_text = matches!(cursor.columns.read().get(address.column), Some(SheetColumn::Text(_)));
    let cell = sheet.describe(address);
    let label = if content.is_estimate { tr!("{cell}, estimated", cell) } else { words(cell) };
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

fn fill(cursor: Cursor, address: CellAddress, input: &HtmlInputElement) {
    let text = if cursor.is_typing() { cursor.text.get() } else { cursor.content(address).text };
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
