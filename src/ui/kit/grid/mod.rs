//! An editable table that behaves like a spreadsheet.

mod cells;
mod cursor;
mod editor;
mod keys;

use super::{ExportButton, element_id, field::fault_note};
use crate::{
    base::message::Message,
    document::TableId,
    ui::{store::store, words::words},
};
use cursor::Cursor;
use leptos::prelude::*;

/// More faults than this are marked in the table but not listed under it.
const LISTED_FAULTS: usize = 3;

#[component]
pub fn Grid(table: TableId) -> impl IntoView {
    let store = store();
    let cursor = Cursor::new(store, table);
    let help_id = StoredValue::new(element_id());
    let add =
        if cursor.sheet.read_untracked().columns()[0].is_year() { tr!("Add year") } else { tr!("Add row") };

    let headings = Memo::new(move |_| {
        let (sheet, system) = (cursor.sheet.read(), store.system.get());
        let running = sheet.running_total().map(|column| (words(&column.label), column.unit.symbol(system)));
        (sheet.labels().into_iter().zip(sheet.columns()))
            .map(|(label, column)| (words(label), column.symbol(system)))
            .chain(running)
            .collect::<Vec<_>>()
    });
    let heading = |(label, symbol): (String, Message)| {
        view! { <th scope="col">{label} {(!symbol.is_empty()).then(|| view! { " " <span class="unit">{tr!("({unit})", unit = symbol)}</span> })}</th> }
    };
    let (editor, range) = (editor::Editor::new(cursor), cells::distinct_signal(move || cursor.range.get()));
    let last_row = cells::distinct_signal(move || cursor.last.get().row);
    let select_all = |event: web_sys::FocusEvent| event_target::<web_sys::HtmlInputElement>(&event).select();
    let download = move |()| {
        let document = store.document();
        store.download_csv(&table.table(&document.project, &document.drafts.population))
    };
    let answer = Callback::new(move |mark| cursor.answer(mark));
    let fault_list = move || {
        let (faults, sheet) = (cursor.faults.read(), cursor.sheet.read());
        // One answer settles every doubtful number, so the question is put once.
        let question = faults.iter().find(|(_, fault)| fault.readings.is_some());
        let others: Vec<_> = faults.iter().filter(|(_, fault)| fault.readings.is_none()).collect();
        let listed = question.into_iter().chain(others.iter().copied().take(LISTED_FAULTS));
        let notes = listed
            .map(|(address, fault)| fault_note(Some(sheet.describe(*address)), fault.clone(), answer))
            .collect_view();
        let unlisted = others.len().saturating_sub(LISTED_FAULTS);
        view! { {notes} {(unlisted > 0).then(|| view! { <p class="fault">{words(plural!(unlisted, "{n} more is marked in the table.", "{n} more are marked in the table."))}</p> })} }
    };

    view! {
        <div class="grid">
            <div class="toolbar">
                <button type="button" on:click=move |_| cursor.append_row()>{add}</button>
                <button type="button" title=tr!("Insert a row above the selection") on:click=move |_| cursor.insert_row()>{tr!("Insert")}</button>
                <button type="button" title=tr!("Remove the selected rows") on:click=move |_| cursor.remove_rows()>{tr!("Remove")}</button>
                <button type="button" title=tr!("Ctrl+D") on:click=move |_| cursor.fill_down()>{tr!("Fill down")}</button>
                <button type="button" on:click=move |_| cursor.clear_all()>{tr!("Clear all")}</button>
            </div>
            <div class="grid-scroll" tabindex=store.is_read_only().then_some("0")>
                <table
                    role="grid" aria-label=words(table.title()) aria-multiselectable="true" aria-describedby=help_id.get_value()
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
                    {tr!("Type, or paste a block from Excel. Shift with an arrow selects; Escape, then Tab, leaves the table.")}
                    {(table == TableId::Cells).then(|| view! { " " {tr!("A pasted block may have the cells' names as its first row.")} })}
                    {move || cursor.sheet.read().rows.iter().any(|row| row.estimated || !row.estimated_columns.is_empty()).then(|| view! { " " <span class="estimated">{tr!("Blue italics are estimates.")}</span> })}
                </p>
                <ExportButton format=text!("CSV") title=words(table.title()) on_press=download />
            </div>
        </div>
    }
}
