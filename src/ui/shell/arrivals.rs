//! What can arrive anywhere on the page: undo keys, dropped files and pasted tables.

use crate::{
    api::calls,
    base::{
        error::{Detail, Reader},
        limits,
        message::{Message, verbatim},
    },
    import::Target,
    present::View,
    project::Project,
    ui::{
        import_request::{ImportRequest, pasted_file},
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
    on(&target, ev::keydown, move |event| undo_keys(store, &event));
    on(&target, ev::dragover, |event: DragEvent| {
        if event.data_transfer().is_some_and(|data| data.types().includes(&"Files".into(), 0)) {
            event.prevent_default();
        }
    });
    on(&target, ev::drop, move |event: DragEvent| {
        if let Some(file) =
            event.data_transfer().and_then(|data| data.files()?.get(0)).filter(|_| !event.default_prevented())
        {
            event.prevent_default();
            take_file(store, file);
        }
    });
    on(&target, ev::paste, move |event| paste(store, &event));
}

/// The listener lasts as long as the calculator.
pub fn on<E: ev::EventDescriptor>(
    target: &web_sys::EventTarget,
    event: E,
    handle: impl Fn(E::EventType) + 'static,
) where
    E::EventType: JsCast,
{
    listen_for(
        target.clone(),
        event.name().into_owned(),
        Box::new(move |event| handle(event.unchecked_into())),
    );
}

fn listen_for(target: web_sys::EventTarget, name: String, handle: Box<dyn Fn(web_sys::Event)>) {
    let closure = wasm_bindgen::closure::Closure::wrap(handle);
    let _ = target.add_event_listener_with_callback(&name, closure.as_ref().unchecked_ref());
    let listener = StoredValue::new_local((target, closure));
    on_cleanup(move || {
        drop(listener.try_with_value(|(target, closure)| {
            target.remove_event_listener_with_callback(&name, closure.as_ref().unchecked_ref())
        }))
    });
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
    let file = if text.trim().contains('\n') {
        pasted_file(&text)
    } else {
        clipboard.files().and_then(|files| files.get(0))
    };
    if let Some(file) = file {
        event.prevent_default();
        take_file(store, file);
    }
}

/// A project file opens; anything else goes to the importer.
fn take_file(store: Store, file: web_sys::File) {
    if file.name().to_lowercase().ends_with(".json") {
        return open_project_file(store, file);
    }
    let by_view = if store.view.get_untracked() == View::Sites { Target::Sites } else { Target::Waste };
    let target = store.import.with_untracked(|open| open.as_ref().map_or(by_view, |open| open.target));
    store.import.set(Some(ImportRequest { target, file: Some(file) }));
}

pub fn open_project_file(store: Store, file: web_sys::File) {
    let refuse = move |name: &str, cause: Message| {
        store.warn(msg!(
            "“{name}” was not opened, and your project is unchanged. {cause}",
            name = verbatim(name),
            cause
        ))
    };
    if file.size() > limits::FILE_BYTES as f64 {
        return refuse(&file.name(), msg!("It is over the limit of 200 MB."));
    }
    leptos::task::spawn_local(async move {
        let Ok(buffer) = wasm_bindgen_futures::JsFuture::from(file.array_buffer()).await else {
            return refuse(&file.name(), msg!("The browser could not read it."));
        };
        let read = Project::from_file(&js_sys::Uint8Array::new(&buffer).to_vec());
        match read.and_then(|(project, warning)| Ok((calls::refuse_unknown_names(project)?, warning))) {
            Ok((project, warning)) => {
                store.open(project);
                warning.into_iter().for_each(|warning| store.warn(warning));
            }
            Err(error) => {
                let Detail { place, cause, .. } = error.detail();
                refuse(
                    &file.name(),
                    msg!("At {place}: {cause}.", place, cause = cause.message(Reader::Caller)),
                )
            }
        }
    });
}
