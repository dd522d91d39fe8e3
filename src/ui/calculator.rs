//! The calculator as JavaScript sees it.

use super::{
    announce::announce_changes,
    autosave::Autosaver,
    examples::example,
    host::{self, Host},
    language_choice::{PREFERENCE, chosen},
    options::Options,
    shell,
    store::Store,
    words::set_language,
};
use crate::{
    api::{calls, wasm::thrown},
    document::Document,
    engine::site::switch_units,
    project::{Project, from_json},
};
use any_spawner::Executor;
use leptos::prelude::*;
use std::{any::Any, cell::RefCell, rc::Rc};
use wasm_bindgen::prelude::*;

/// A running calculator. Its state outlives what it draws, so it can be drawn again with other options.
#[wasm_bindgen]
pub struct Calculator {
    store: Store,
    saver: Autosaver,
    drawing: Drawing,
}

/// What a calculator has put on the page.
#[derive(Clone)]
struct Drawing {
    owner: Owner,
    store: Store,
    /// Dropping this takes the calculator off the page.
    mounted: Rc<RefCell<Option<Box<dyn Any>>>>,
}

impl Drawing {
    fn is_shown(&self) -> bool {
        self.mounted.borrow().is_some()
    }

    fn clear(&self) {
        drop(self.mounted.take());
    }

    fn draw(&self) {
        self.clear();
        host::tell_language();
        let root = self.store.root.get_value();
        self.mounted.replace(Some(Box::new(self.owner.with(|| leptos::mount::mount_to(root, shell::page)))));
    }

    /// Every word is written as it is drawn. The menu that was used is drawn again too, so it gets the focus back.
    fn follow_language_menu(self) {
        let (picked, root) = (self.store.language_picked, self.store.root);
        self.owner.clone().with(|| {
            let redraw = move |_: &(), _: Option<&()>, _: Option<()>| {
                untrack(|| self.draw());
                if let Ok(Some(menu)) = root.read_value().query_selector(".language select") {
                    let _ = menu.unchecked_ref::<web_sys::HtmlElement>().focus();
                }
            };
            Effect::watch(move || picked.track(), redraw, false)
        });
    }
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
            set_language(chosen(&store.options.read_value(), saver.preference(PREFERENCE)));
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
        let drawing = Drawing { owner, store, mounted: Rc::default() };
        drawing.draw();
        drawing.clone().follow_language_menu();
        Ok(Self { store, saver, drawing })
    }

    /// Takes other options, and perhaps another project to start from, and shows the calculator if it was hidden.
    /// If either is refused, nothing changes.
    pub fn configure(&self, options: &str, project: Option<String>) -> Result<(), JsValue> {
        let (store, (new, project)) = (self.store, read_setup(options, project)?);
        let old = store.options.get_value();
        // Only when it must be, since that closes dialogs and moves the focus.
        let needs_drawing = !self.drawing.is_shown()
            || old.language != new.language
            || (old.views(), old.read_only, &old.storage) != (new.views(), new.read_only, &new.storage);
        if needs_drawing {
            self.drawing.clear();
        }
        store.options.set_value(new.clone());
        set_language(chosen(&new, None));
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
            self.drawing.draw();
        }
        store.options_changed.notify();
        Ok(())
    }

    /// Takes the calculator off the page. Once its work is saved, nothing on the page refers to it.
    pub fn hide(&self) {
        self.drawing.clear();
        self.saver.set_on_page(false);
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
