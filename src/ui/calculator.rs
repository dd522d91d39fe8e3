//! The calculator as JavaScript sees it.

use super::{
    announce::announce_changes,
    autosave::Autosaver,
    examples::example,
    host::{self, Host},
    options::Options,
    shell,
    store::Store,
};
use crate::{
    api::{calls, wasm::thrown},
    document::Document,
    engine::site::switch_units,
    project::{Project, from_json},
};
use any_spawner::Executor;
use leptos::prelude::*;
use std::{any::Any, cell::RefCell, collections::BTreeMap};
use wasm_bindgen::prelude::*;

/// A running calculator. Its state outlives what it draws, so it can be drawn again with other options.
#[wasm_bindgen]
pub struct Calculator {
    owner: Owner,
    store: Store,
    saver: Autosaver,
    /// Dropping this takes the calculator off the page.
    drawn: RefCell<Option<Box<dyn Any>>>,
}

fn read_setup(options: &str, project: Option<String>) -> Result<(Options, Option<Project>), JsValue> {
    let options: Options = from_json("options", options).and_then(Options::checked).map_err(thrown)?;
    let project = project.map(|text| calls::open(&text)).transpose().map_err(thrown)?;
    Ok((options, project))
}

#[wasm_bindgen]
impl Calculator {
    /// Draws a calculator in `root`. `project` is a project's JSON, to start from unless a saved one opens.
    #[wasm_bindgen(constructor)]
    pub fn new(
        root: web_sys::HtmlElement,
        options: &str,
        project: Option<String>,
        host: Host,
    ) -> Result<Self, JsValue> {
        let (options, project) = read_setup(options, project)?;
        let units = options.units;
        host::install(host);
        // Autosave's effects start before anything is drawn, which would otherwise do this.
        let _ = Executor::init_wasm_bindgen();
        let owner = Owner::new();
        let (store, saver) = owner.with(|| {
            let store = Store::provide(options, root);
            let saver = Autosaver::provide(store);
            saver.open_first(move || {
                let Some(mut project) = project else { return example(None, units.unwrap_or_default()) };
                let system = units.unwrap_or(project.units);
                switch_units(&mut project, system);
                Document::new(host::fresh_id(), project)
            });
            shell::open_links(store, saver);
            announce_changes(store);
            (store, saver)
        });
        let calculator = Self { owner, store, saver, drawn: RefCell::default() };
        calculator.draw();
        Ok(calculator)
    }

    fn draw(&self) {
        drop(self.drawn.take());
        let root = self.store.root.get_value();
        self.drawn.replace(Some(Box::new(self.owner.with(|| leptos::mount::mount_to(root, shell::page)))));
    }

    /// Takes other options, and perhaps another project to start from, and shows the calculator if it was hidden.
    /// If either is refused, nothing changes.
    pub fn configure(&self, options: &str, project: Option<String>) -> Result<(), JsValue> {
        let (store, (new, project)) = (self.store, read_setup(options, project)?);
        let old = store.options.get_value();
        // Only when it must be, since that closes dialogs and folds, and moves the focus.
        let needs_drawing = self.drawn.borrow().is_none()
            || (old.views(), old.read_only, &old.storage) != (new.views(), new.read_only, &new.storage);
        if needs_drawing {
            drop(self.drawn.take());
        }
        store.options.set_value(new.clone());
        if old.storage != new.storage {
            self.saver.change_storage();
        }
        if let Some(mut project) = project.filter(|_| self.saver.last_project().is_none()) {
            let system = new.units.unwrap_or(project.units);
            switch_units(&mut project, system);
            if project != *store.project.get_untracked() {
                self.saver.open_unchanged(project);
            }
        }
        if let Some(units) =
            new.units.filter(|&units| old.units != Some(units) && units != store.system.get_untracked())
        {
            store.set_system(units);
        }
        if !new.views().contains(&store.view.get_untracked()) {
            store.view.set(new.views()[0]);
        }
        if new.read_only {
            store.import.set(None);
        }
        if needs_drawing {
            self.saver.set_on_page(true);
            self.draw();
        }
        store.options_changed.notify();
        Ok(())
    }

    /// Takes the calculator off the page. Once its work is saved, nothing on the page refers to it.
    pub fn hide(&self) {
        drop(self.drawn.take());
        self.saver.set_on_page(false);
    }

    /// The sentences that JavaScript shows, as a JSON object. It needs some of them when the engine has stopped.
    pub fn words(&self) -> String {
        let words = BTreeMap::from([
            (
                "crashed",
                tr!(
                    "Midden met an internal error and has stopped. Your project is safe: save it, then reload the page."
                ),
            ),
            ("saveProjectFile", tr!("Save project file")),
            ("newVersion", tr!("A new version of Midden is ready. Saved projects carry over.")),
            ("updateNow", tr!("Update now")),
            ("later", tr!("Later")),
        ]);
        serde_json::to_string(&words).unwrap_or_default()
    }

    /// The project as it stands, as JSON.
    pub fn project(&self) -> String {
        self.store.project.get_untracked().to_json()
    }

    /// Replaces the project, as a step that can be undone.
    pub fn open(&self, project: &str) -> Result<(), JsValue> {
        let project = calls::open(project).map_err(thrown)?;
        self.saver.save();
        self.store.open(project);
        Ok(())
    }
}
