//! A grid's rows. Only the active cell holds an input, so the table is one stop for the Tab key.

use super::{
    cursor::{Content, Cursor},
    editor::Editor,
};
use crate::{
    document::{CellAddress, CellRange},
    ui::kit::layout::scroll_just_into_view,
};
use leptos::{html, prelude::*};
use web_sys::MouseEvent;

/// A memo wakes everything that follows from it to ask whether it has changed. This wakes its readers
/// only when it has, so that typing in one cell does not visit all the others.
pub fn distinct_signal<T: Clone + PartialEq + Send + Sync + 'static>(
    value: impl Fn() -> T + 'static,
) -> ReadSignal<T> {
    let (read, write) = signal(untrack(&value));
    Effect::new(move || {
        let value = value();
        if value != *read.read_untracked() {
            write.set(value);
        }
    });
    read
}

pub fn row(cursor: Cursor, editor: Editor, range: ReadSignal<CellRange>, row: usize) -> impl IntoView {
    let contents = distinct_signal(move || {
        (0..cursor.columns.read().len())
            .map(|column| cursor.content(CellAddress { row, column }))
            .collect::<Vec<_>>()
    });
    let total = move || {
        cursor.running_totals.read().as_ref().and_then(|totals| totals.get(row).cloned()).unwrap_or_default()
    };
    let cell = move |column: usize| {
        let content = Memo::new(move |_| contents.read().get(column).cloned().unwrap_or_default());
        cell(cursor, editor, range, CellAddress { row, column }, content)
    };
    view! {
        <tr>
            <For each=move || 0..contents.read().len() key=|column| *column children=cell />
            {cursor.running_totals.read_untracked().is_some().then(|| view! { <td class="derived" aria-readonly="true">{total}</td> })}
        </tr>
    }
}

fn cell(
    cursor: Cursor,
    editor: Editor,
    range: ReadSignal<CellRange>,
    address: CellAddress,
    content: Memo<Content>,
) -> impl IntoView {
    let is_active = Memo::new(move |_| range.get().active == address);
    let is_selected = Memo::new(move |_| range.get().contains(address));
    let element = NodeRef::<html::Td>::new();
    // A growing selection scrolls with its far corner, which does not have the focus.
    Effect::new(move || {
        let range = range.get();
        if let Some(element) =
            element.get_untracked().filter(|_| range.corner == address && range.active != address)
        {
            scroll_just_into_view(&element);
        }
    });

    let press = move |event: MouseEvent| {
        if is_active.get_untracked() && untrack(|| cursor.is_typing()) {
            return;
        }
        event.prevent_default();
        if event.detail() == 2 && is_active.get_untracked() {
            cursor.start_editing();
        } else if event.button() == 0 || !is_selected.get_untracked() {
            cursor.tab_column.set_value(None);
            cursor.is_dragging.set_value(true);
            cursor.go_to(address, event.shift_key());
        }
    };
    let enter = move |event: MouseEvent| {
        if event.buttons() != 1 {
            cursor.is_dragging.set_value(false);
        } else if cursor.is_dragging.get_value() && !untrack(|| cursor.is_typing()) {
            cursor.go_to(address, true);
        }
    };
    view! {
        <td
            node_ref=element
            aria-selected=move || is_selected.get().to_string()
            aria-invalid=move || content.read().fault.as_ref().map(|_| "true")
            title=move || content.read().fault.clone()
            class:estimated=move || content.read().is_estimate
            on:mousedown=press
            on:mouseenter=enter
        >
            {move || if is_active.get() { editor.draw(address) } else { content.read().text.clone().into_any() }}
        </td>
    }
}
