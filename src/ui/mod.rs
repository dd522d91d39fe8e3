//! The page: Leptos components that draw what the engine works out, and do no arithmetic of their own.

#[macro_use]
mod words;

mod host;
mod import;
mod import_request;
mod kit;
mod options;
mod shell;
mod store;
mod views;

use crate::{api::wasm::thrown, project::from_json};
use host::Host;
use leptos::prelude::*;
use options::Options;
use std::any::Any;
use wasm_bindgen::prelude::*;

/// A running calculator. Freeing it takes it off the page.
#[wasm_bindgen]
pub struct Calculator {
    store: store::Store,
    _mounted: Box<dyn Any>,
}

#[wasm_bindgen]
impl Calculator {
    /// Draws a calculator in `root`. `project` is a project's JSON, to start from.
    #[wasm_bindgen(constructor)]
    pub fn new(
        root: web_sys::HtmlElement,
        options: &str,
        project: Option<String>,
        host: Host,
    ) -> Result<Self, JsValue> {
        let options: Options = from_json("options", options).and_then(Options::checked).map_err(thrown)?;
        let project = project.map(|text| crate::api::calls::open(&text)).transpose().map_err(thrown)?;
        host::install(host);
        let owner = Owner::new();
        let store = owner.with(|| store::Store::provide(options, root.clone()));
        let mounted = owner.with(|| leptos::mount::mount_to(root, move || shell::start(project)));
        Ok(Self { store, _mounted: Box::new((mounted, owner)) })
    }

    /// The project as it stands, as JSON.
    pub fn project(&self) -> String {
        self.store.project.get_untracked().to_json()
    }

    /// Replaces the project, as a step that can be undone.
    pub fn open(&self, project: &str) -> Result<(), JsValue> {
        self.store.open(crate::api::calls::open(project).map_err(thrown)?);
        Ok(())
    }
}
