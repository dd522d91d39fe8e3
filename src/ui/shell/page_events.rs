//! Events that count anywhere on the page: undo keys, dropped files and pasted tables.

use super::project_file::open_project_file;
use crate::{
    import::Target,
    present::View,
    ui::{
        import_request::{ImportRequest, files_of, pasted_file},
        listener::Listener,
        store::Store,
    },
};
use leptos::{ev, prelude::*};
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, DragEvent, KeyboardEvent};

pub fn listen(store: Store) {
    if store.is_read_only() {
        return;
    }
    // The whole page also hears what happens while nothing in it has the focus.
    let target: web_sys::EventTarget =
        if store.options.read_value().standalone { window().into() } else { store.root.get_value().into() };
    Listener::new(&target, ev::keydown, move |event| undo_keys(store, &event)).keep();
    Listener::new(&target, ev::dragover, |event: DragEvent| {
        if event.data_transfer().is_some_and(|data| data.types().includes(&"Files".into(), 0)) {
            event.prevent_default();
        }
    })
    .keep();
    Listener::new(&target, ev::drop, move |event: DragEvent| {
        if !event.default_prevented() {
            take_files(store, &event, files_of(event.data_transfer().and_then(|data| data.files())));
        }
    })
    .keep();
    Listener::new(&target, ev::paste, move |event| paste(store, &event)).keep();
}

fn is_within(event: &web_sys::Event, selector: &str) -> bool {
    event.target().and_then(|target| target.dyn_ref::<web_sys::Element>()?.closest(selector).ok()?).is_some()
}

fn undo_keys(store: Store, event: &KeyboardEvent) {
    if !(event.ctrl_key() || event.meta_key()) || event.alt_key() || is_within(event, "dialog") {
        return;
    }
    match (event.key().to_lowercase().as_str(), event.shift_key()) {
        ("z", false) => store.undo(),
        ("z", true) | ("y", _) => store.redo(),
        _ => return,
    }
    event.prevent_default();
}

fn paste(store: Store, event: &ClipboardEvent) {
    let Some(clipboard) =
        event.clipboard_data().filter(|_| !event.default_prevented() && !is_within(event, "input, textarea"))
    else {
        return;
    };
    let text = clipboard.get_data("text/plain").unwrap_or_default();
    let files = if text.trim().contains('\n') {
        Vec::from_iter(pasted_file(&text))
    } else {
        files_of(clipboard.files())
    };
    take_files(store, event, files);
}

/// A project file opens; anything else goes to the importer.
fn take_files(store: Store, event: &web_sys::Event, files: Vec<web_sys::File>) {
    let Some(file) = files.first().cloned() else { return };
    event.prevent_default();
    if file.name().to_lowercase().ends_with(".json") {
        return open_project_file(store, file);
    }
    let by_view = if store.view.get_untracked() == View::Sites {
        Target::Sites
    } else {
        Target::waste_of(&store.project.read_untracked())
    };
    let target = store.import.with_untracked(|open| open.as_ref().map_or(by_view, |open| open.target));
    store.import.set(Some(ImportRequest { target, files }));
}
