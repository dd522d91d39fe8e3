//! A table of results, with its CSV export.

use super::{Debounce, ExportButton, Fold, unbroken};
use crate::{
    base::units::System,
    present::{Column, Table},
    ui::{
        store::store,
        words::{language, words},
    },
};
use leptos::prelude::*;

/// Laying out more cells than this takes longer than a keystroke may, so it waits for a pause in typing.
const CELLS_DRAWN_AT_ONCE: usize = 120;
const COLUMNS_THAT_FIT: usize = 11;

#[component]
pub fn TableView(#[prop(into)] table: Signal<Table>, #[prop(optional)] untitled: bool) -> impl IntoView {
    let store = store();
    let title = Memo::new(move |_| words(&table.read().title));
    let shown = RwSignal::new((table.get_untracked(), store.system.get_untracked()));
    let pause = Debounce::new();
    Effect::watch(
        move || (table.get(), store.system.get()),
        move |latest, _, _| {
            let latest = latest.clone();
            if latest.0.rows() * latest.0.columns.len() <= CELLS_DRAWN_AT_ONCE {
                pause.cancel();
                shown.set(latest);
            } else {
                pause.after(300, move || shown.set(latest));
            }
        },
        false,
    );
    view! {
        <div class="table">
            <div class="block-head">
                <h3 class:unseen=untitled>{title}</h3>
                <ExportButton format=text!("CSV") title on_press=move |()| store.download_csv(&table.get_untracked()) />
            </div>
            <div class="table-scroll" role="group" aria-label=title tabindex="0">
                {move || shown.with(|(table, system)| cells(table, *system))}
            </div>
        </div>
    }
}

fn cells(table: &Table, system: System) -> AnyView {
    let language = language();
    let class_of = |column: &Column| match column {
        column if column.is_mixed() => Some("mixed"),
        column if column.holds_sentences(&language) => Some("text long"),
        column if column.is_text() => Some("text"),
        _ => None,
    };
    let classes: Vec<_> = table.columns.iter().map(class_of).collect();
    let class = |index: usize| classes[index];
    let mut written: Vec<_> =
        table.columns.iter().map(|column| column.written(system, &language).into_iter()).collect();
    let headings = table.columns.iter().enumerate().map(|(index, column)| {
        let symbol = column.unit.symbol(system);
        view! { <th scope="col" class=class(index)>{unbroken(&words(&column.label))} {(!symbol.is_empty()).then(|| view! { " " <span class="unit">{words(symbol)}</span> })}</th> }
    });
    let rows = (0..table.rows()).map(|_| {
        let mut texts = written.iter_mut().map(|column| column.next().unwrap_or_default()).enumerate();
        let name = texts.next().map(|(_, text)| view! { <th scope="row" class=class(0)>{text}</th> });
        view! { <tr>{name} {texts.map(|(index, text)| view! { <td class=class(index)>{text}</td> }).collect_view()}</tr> }
    });
    view! {
        <table class="data" class:wide={table.columns.len() > COLUMNS_THAT_FIT}>
            <thead><tr>{headings.collect_view()}</tr></thead>
            <tbody>{rows.collect_view()}</tbody>
        </table>
    }
    .into_any()
}

#[component]
pub fn FoldedTable(#[prop(into)] title: Signal<String>, #[prop(into)] table: Signal<Table>) -> impl IntoView {
    view! { <Fold title anchor="table"><TableView table untitled=true /></Fold> }
}
