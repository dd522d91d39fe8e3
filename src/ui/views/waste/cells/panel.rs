//! A line for each cell, with its name and years. The rest of its settings open under it.

use super::inputs::CellEditor;
use crate::{
    base::message::Message,
    document::{Document, Place, TableId},
    engine::{
        models::SITE_TYPES,
        site::{CAPPED_FROM, COLLECTION, NEVER, OXIDATION, SITE_TYPE, WELLS_FROM},
        waste::CLOSURE_YEAR,
    },
    present::cells::FromSite,
    project::{Stream, form::Param},
    ui::{
        kit::{Fold, FoldKey, Grid, Icon, Panel, Picker, Tick, counted, element_id, refused},
        store::store,
        views::waste::streams::StreamPickers,
        words::{language, words},
    },
};
use leptos::prelude::*;
use std::iter::once;

#[component]
pub fn CellsPanel() -> impl IntoView {
    let store = store();
    // A file may hold one cell. It shows only if it has settings, which would else act unseen.
    let count = Memo::new(move |_| match &store.project.read().cells[..] {
        [only] if only.settings.is_empty() => 0,
        cells => cells.len(),
    });
    let has_cells = Memo::new(move |_| count.get() > 0);
    let status = Signal::derive(move || counted(count.get(), |n| plural!(n, "{n} cell", "{n} cells")));
    view! {
        <Show when=move || has_cells.get()>
            <Panel title=tr!("Cells") anchor="cells" faulty=refused(&["cells"]) status open=true>{list(count)}</Panel>
        </Show>
    }
}

fn list(count: Memo<usize>) -> AnyView {
    let store = store();
    let from_site = Memo::new(move |_| {
        store.last_run.read().as_ref().map(|last_run| FromSite::of(&last_run.study)).unwrap_or_default()
    });
    let opened = RwSignal::new(None);
    let undivide = move |_| {
        if let Err(cause) = store.change(None, Document::undivide) {
            store.warn(cause);
        }
    };
    view! {
        <div class="cells">
            <div class="cell-line headings" aria-hidden="true">
                <span>{tr!("Name")}</span>
                <span>{tr!("Closes in")}</span>
                <span>{tr!("Wells from")}</span>
                <span>{tr!("Capped from")}</span>
            </div>
            <For each=move || 0..count.get() key=|index| *index children=move |index| line(index, from_site, opened) />
        </div>
        <p class="hint">{tr!("Grey values follow the whole site. For a cell without wells, type “{none}”.", none = FromSite::NONE)}</p>
        <Show when=move || count.get() == 1>
            <button type="button" on:click=undivide>{tr!("Make these the whole site's settings")}</button>
        </Show>
    }
    .into_any()
}

fn line(index: usize, from_site: Memo<FromSite>, opened: RwSignal<Option<usize>>) -> AnyView {
    let (store, cell) = (store(), CellEditor::new(index, element_id()));
    let year = move |param: Param, value: fn(&FromSite, usize) -> Message| {
        cell.number_input(param, Memo::new(move |_| value(&from_site.read(), index)).into())
    };
    let faults = Memo::new(move |_| {
        let typed = store.with_document(|document| document.field_faults(Place::Cell(index)));
        typed.into_iter().chain(cell.refusal("")).map(words).collect::<Vec<_>>()
    });
    let is_open = Memo::new(move |_| opened.get() == Some(index));
    let has_more = Memo::new(move |_| {
        let keys = [COLLECTION.key, OXIDATION.key, SITE_TYPE];
        store.with_document(|document| keys.iter().any(|key| cell.get(document, key).is_some()))
    });
    let more = move || cell.label(text!("More settings"));
    view! {
        <div class="cell-line">
            {cell.name_input()}
            {year(CLOSURE_YEAR, |site, index| site.closure_years.get(index).cloned().unwrap_or_default())}
            {year(WELLS_FROM, |site, _| site.wells_from.clone())}
            {year(CAPPED_FROM, |site, _| site.capped_from.clone())}
            <button
                type="button" class="plain square" class:set=has_more aria-label=more title=more
                aria-expanded=move || is_open.get().to_string()
                on:click=move |_| opened.set((!is_open.get_untracked()).then_some(index))
            >
                {Icon::MORE.draw()}
            </button>
        </div>
        <div role="alert" id=cell.faults_id.get_value()>
            {move || faults.get().into_iter().map(|fault| view! { <p class="fault">{fault}</p> }).collect_view()}
        </div>
        {move || is_open.get().then(|| untrack(|| more_settings(cell, from_site, opened)))}
    }
    .into_any()
}

fn more_settings(cell: CellEditor, from_site: Memo<FromSite>, opened: RwSignal<Option<usize>>) -> AnyView {
    let (store, index) = (store(), cell.index);
    let set = move |key: &'static str, value: Option<&str>| {
        store.change(None, |document| document.set(Place::Cell(index), key, value.map(Into::into)));
    };
    let word = move |key: &'static str| {
        Memo::new(move |_| {
            let value = store.with_document(|document| cell.get(document, key));
            value.and_then(|value| Some(value.as_str()?.to_owned())).unwrap_or_default()
        })
    };
    let share = move |param: Param, value: fn(&FromSite) -> Message| {
        view! {
            <label class="field">
                <span>{words(param.label)}</span>
                <span class="number">
                    {cell.number_input(param, Signal::derive(move || value(&from_site.read())))}
                    <span class="unit">{words(param.unit.symbol(store.system.get_untracked()))}</span>
                </span>
            </label>
        }
    };
    let types = Memo::new(move |_| {
        let site_type = from_site.read().site_type.clone();
        let as_site = site_type.map_or_else(|| tr!("As the site"), |own| tr!("As the site: {own}", own));
        let types = SITE_TYPES.map(|(key, label, _)| (key.to_owned(), words(label)));
        once((String::new(), as_site)).chain(types).collect::<Vec<_>>()
    });
    let pick_type = move |key: String| set(SITE_TYPE, Some(key.as_str()).filter(|key| !key.is_empty()));
    let wells = word(WELLS_FROM.key);
    let table = TableId::CellWaste(index);
    let has_streams = table.streams(&store.project.read()) != [Stream::Mixed];
    let remove = move |_| {
        let name = cell.name.get_untracked();
        match store.change(None, |document| document.remove_cell(index, &language())) {
            Ok(()) => store.tell(msg!("“{name}” and its waste are removed. Undo brings them back.", name)),
            Err(cause) => return store.warn(cause),
        }
        opened.set(None);
    };
    view! {
        <div class="cell-settings" role="group" aria-label=move || words(cell.name.get())>
            <Tick
                label=tr!("This cell has no wells") ticked=Signal::derive(move || wells.get() == NEVER)
                on_tick=move |has_none: bool| set(WELLS_FROM.key, has_none.then_some(NEVER))
            />
            {share(COLLECTION, |site| site.collection.clone())}
            {share(OXIDATION, |site| site.oxidation.clone())}
            <label class="field">
                <span>{tr!("Type of site")}</span>
                <Picker label=tr!("Type of site of this cell") options=types value=word(SITE_TYPE) on_pick=pick_type />
            </label>
            <Show when=move || from_site.read().site_type.is_none()>
                <p class="hint">{tr!("Only the IPCC models use the type of site.")}</p>
            </Show>
            <Fold title=tr!("Waste by stream") key=FoldKey::of(index) open=has_streams>
                <div class="toolbar"><StreamPickers table /></div>
                <Grid table />
            </Fold>
            <Show when=move || { store.project.read().cells.len() > 1 }>
                <button type="button" class="danger" on:click=remove>{tr!("Remove this cell")}</button>
            </Show>
        </div>
    }
    .into_any()
}
