//! Opens the project in a share link.

use crate::{
    api::calls,
    document::link,
    ui::{autosave::Autosaver, listener::Listener, store::Store},
};
use leptos::{ev, prelude::*};

/// Opens the link in the page's address, now and whenever that changes.
pub fn open_links(store: Store, saver: Autosaver) {
    if store.options.read_value().standalone {
        open_link(store, saver);
        Listener::new(&window(), ev::hashchange, move |_| open_link(store, saver)).keep();
    }
}

fn open_link(store: Store, saver: Autosaver) {
    let location = window().location();
    let linked = location.hash().ok().and_then(|fragment| link::read(&fragment));
    match linked.map(|project| project.and_then(calls::refuse_unknown_names)) {
        None => {}
        Some(Err(error)) => store.warn(msg!("{error}.", error = store.explain(&error))),
        Some(Ok(project)) => {
            store.open(project);
            // Once the project is saved, a reload must bring back its edits and not the link's version.
            if let Some((history, address)) =
                window().history().ok().zip(location.href().ok()).filter(|_| saver.is_on())
            {
                let _ = history.replace_state_with_url(
                    &wasm_bindgen::JsValue::NULL,
                    "",
                    address.split('#').next(),
                );
            }
        }
    }
}
