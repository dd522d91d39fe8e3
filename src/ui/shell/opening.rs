//! Chooses the project to show: a linked one, else the one last worked on, else the host's, else an example.

use super::{arrivals::on, keeper::Keeper};
use crate::{
    api::calls,
    document::{Document, link},
    project::{Project, examples::EXAMPLES},
    ui::{host::fresh_id, store::Store},
};
use leptos::{ev, prelude::*};

pub fn open_first(store: Store, keeper: Keeper, given: Option<Project>) {
    let options = store.options.get_value();
    keeper.begin_with(keeper.load_last().unwrap_or_else(|| {
        let mut project = given.unwrap_or_else(|| EXAMPLES[0].project());
        project.units = options.units.unwrap_or(project.units);
        Document::new(fresh_id(), project)
    }));
    if options.standalone {
        open_link(store, keeper);
        on(&window(), ev::hashchange, move |_| open_link(store, keeper));
    }
}

fn open_link(store: Store, keeper: Keeper) {
    let location = window().location();
    let linked = location.hash().ok().and_then(|fragment| link::read(&fragment));
    match linked.map(|project| project.and_then(calls::refuse_unknown_names)) {
        None => {}
        Some(Err(error)) => store.warn(msg!("{error}.", error = store.explain(&error))),
        Some(Ok(project)) => {
            store.open(project);
            // Once the project is saved, a reload must bring back its edits and not the link's version.
            if let Some((history, address)) =
                window().history().ok().zip(location.href().ok()).filter(|_| keeper.is_on())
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
