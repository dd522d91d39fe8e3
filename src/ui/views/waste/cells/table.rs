use crate::{
    document::{Document, TableId},
    import::Target,
    ui::{
        import_request::ImportRequest,
        kit::{Fold, Grid},
        store::store,
        views::waste::streams::StreamPickers,
        words::language,
    },
};
use leptos::prelude::*;

/// Its columns are the streams of an undivided site, or else the cells.
#[component]
pub fn WasteTable() -> impl IntoView {
    let store = store();
    let table = Memo::new(move |_| store.with_document(|document| document.waste_table()));
    let has_cells = move || table.get() == TableId::Cells;
    // Only a file can give a site both, and it does not run until they are one.
    let has_both =
        move || store.project.with(|project| !project.waste.is_empty() && !project.cells.is_empty());
    let import = move |_| {
        let target = Target::waste_of(&store.project.read_untracked());
        store.import.set(Some(ImportRequest { target, files: Vec::new() }));
    };
    let add_cell = move |_| {
        if let Err(cause) = store.change(None, |document| document.add_cell(&language())) {
            store.warn(cause);
        }
    };
    view! {
        <div class="toolbar">
            <button type="button" on:click=import>{tr!("Import a file…")}</button>
            <button
                type="button" on:click=add_cell
                title=tr!("A cell is a part of the landfill with its own waste, wells and cap")
            >
                {tr!("Add a cell")}
            </button>
        </div>
        <Show when=has_both>
            <button type="button" on:click=move |_| store.change(None, Document::make_waste_a_cell)>{tr!("Make the site's own waste a cell")}</button>
        </Show>
        {move || view! { <Grid table=table.get() /> }}
        <Show when=move || !has_cells()>
            <Fold title=tr!("Waste by stream") anchor="streams">{move || view! { <StreamPickers table=table.get() /> }}</Fold>
        </Show>
    }
}
