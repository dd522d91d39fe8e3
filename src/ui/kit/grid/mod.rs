//! An editable table that behaves like a spreadsheet.

mod cells;
mod cursor;
mod editor;
mod keys;

use super::{ExportButton, element_id, field::fault_note};
use crate::{document::TableId, present::export::sheet_table, ui::store::store};
use cursor::Cursor;
use leptos::prelude::*;

/// More faults than this are marked in the table but not listed under it.
const LISTED_FAULTS: usize = 3;

#[component]
pub fn Grid(table: TableId) -> impl IntoView {
    let store = store();
    let cursor = Cursor::new(store, table);
    let help_id = StoredValue::new(element_id());
    let noun = if cursor.sheet.read_untracked().columns()[0].is_year() { "year" } else { "row" };

    let headings = Memo::new(move |_| {
        let (sheet, system) = (cursor.sheet.read(), store.system.get());
        let running = sheet.running_total().map(|column| (column.label.clone(), column.unit.symbol(system)));
        sheet
            .columns()
            .iter()
            .map(|column| (column.label().to_owned(), column.symbol(system)))
            .chain(running)
            .collect::<Vec<_>>()
    });
    let heading = |(label, symbol): (String, &'static str)| {
        view! { <th scope="col">{label} {(!symbol.is_empty()).then(|| view! { " " <span class="unit">"(" {symbol} ")"</span> })}</th> }
    };
    let (editor, range) = (editor::Editor::new(cursor), cells::settled(move || cursor.range.get()));
    let last_row = cells::settled(move || cursor.last.get().row);
    let select_all = |event: web_sys::FocusEvent| event_target::<web_sys::HtmlInputElement>(&event).select();
    let download = move |()| {
        store.download_csv(&sheet_table(&table.read(&store.document()), store.system.get_untracked()))
    };
    let answer = Callback::new(move |mark| cursor.answer(mark));
    let fault_list = move || {
        let (faults, sheet) = (cursor.faults.read(), cursor.sheet.read());
        // One answer settles every doubtful number, so the question is put once.
        let question = faults.iter().find(|(_, fault)| fault.readings.is_some());
        let others: Vec<_> = faults.iter().filter(|(_, fault)| fault.readings.is_none()).collect();
        let listed = question.into_iter().chain(others.iter().copied().take(LISTED_FAULTS));
        let notes = listed
            .map(|(spot, fault)| fault_note(Some(sheet.describe(*spot)), fault.clone(), answer))
            .collect_view();
        let unlisted = others.len().saturating_sub(LISTED_FAULTS);
        view! { {notes} {(unlisted > 0).then(|| view! { <p class="fault">{unlisted} " more are marked in the table."</p> })} }
    };

    view! {
        <div class="grid">
            <div class="toolbar">
                <button type="button" on:click=move |_| cursor.append_row()>"Add " {noun}</button>
                <button type="button" title="Insert a row above the selection" on:click=move |_| cursor.insert_row()>"Insert"</button>
                <button type="button" title="Remove the selected rows" on:click=move |_| cursor.remove_rows()>"Remove"</button>
                <button type="button" title="Ctrl+D" on:click=move |_| cursor.fill_down()>"Fill down"</button>
                <button type="button" on:click=move |_| cursor.clear_all()>"Clear all"</button>
            </div>
            <div class="grid-scroll" tabindex=store.is_read_only().then_some("0")>
                <table
                    role="grid" aria-label=table.title() aria-multiselectable="true" aria-describedby=help_id.get_value()
                    class:named=table == TableId::Compounds
                    on:keydown=move |event| keys::press(cursor, &event)
                    on:input=move |event| cursor.type_text(event_target_value(&event))
                    on:focusin=select_all
                    on:focusout=move |_| cursor.stop_typing()
                    on:copy=move |event| cursor.copy(&event, false)
                    on:cut=move |event| cursor.copy(&event, true)
                    on:paste=move |event| cursor.paste(&event)
                >
                    <thead><tr>{move || headings.get().into_iter().map(heading).collect_view()}</tr></thead>
                    <tbody>
                        <For each=move || 0..=last_row.get() key=|row| *row children=move |row| cells::row(cursor, editor, range, row) />
                    </tbody>
                </table>
            </div>
            <div role="alert">{fault_list}</div>
            <div class="intro">
                <p class="hint" id=help_id.get_value()>
                    "Type, or paste a block from Excel. Shift with an arrow selects; Escape, then Tab, leaves the table."
                    {move || cursor.sheet.read().rows.iter().any(|row| row.estimated).then(|| view! { " " <span class="estimated">"Blue italics"</span> " are estimates." })}
                </p>
                <ExportButton format="CSV" title=table.title() on_press=download />
            </div>
        </div>
    }
}
