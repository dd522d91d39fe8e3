//! Autosave in the browser's storage.

use super::{arrivals::on, storage::Browser};
use crate::{
    base::{
        error::Reader,
        message::{Joint, Message, Text, verbatim},
    },
    document::{Document, Entry, Library, Saved, Shelf},
    project::Project,
    ui::{
        host::{fresh_id, with_host},
        kit::Debounce,
        store::{Action, Notice, Store},
    },
};
use leptos::{ev, prelude::*};
use web_sys::{Storage, StorageEvent};

#[derive(Clone, Copy)]
pub struct Keeper {
    store: Store,
    library: StoredValue<Option<Library<Browser>>, LocalStorage>,
    /// This tab's own storage, so that a reload reopens its project and not another tab's.
    tab: StoredValue<Option<Browser>, LocalStorage>,
    /// What needs no saving: the document as it was opened or last saved.
    kept: StoredValue<Document>,
    /// What is waiting to be saved.
    pending: StoredValue<Option<Document>>,
    /// Whether another tab has saved the open project since this one did.
    is_behind: StoredValue<bool>,
    changes: Trigger,
}

impl Keeper {
    pub fn provide(store: Store) -> Self {
        let prefix = store.options.read_value().storage.clone();
        let shelf = |storage: Result<Option<Storage>, _>| {
            Some(Browser { prefix: prefix.clone()?, storage: storage.ok()?? })
        };
        let keeper = Self {
            store,
            library: StoredValue::new_local(
                prefix.as_ref().and_then(|_| shelf(window().local_storage())).map(Library::new),
            ),
            tab: StoredValue::new_local(prefix.as_ref().and_then(|_| shelf(window().session_storage()))),
            kept: StoredValue::default(),
            pending: StoredValue::default(),
            is_behind: StoredValue::default(),
            changes: Trigger::new(),
        };
        provide_context(keeper);
        if keeper.is_on() {
            keeper.watch();
        } else if prefix.is_some() {
            keeper.warn_unsaved(text!("This browser blocks storage, so your work is not being saved."));
        }
        keeper
    }

    pub fn is_on(self) -> bool {
        self.library.read_value().is_some()
    }

    fn with_library<T>(self, call: impl FnOnce(&mut Library<Browser>) -> T) -> Option<T> {
        self.library.try_update_value(|library| library.as_mut().map(call)).flatten()
    }

    pub fn preference(self, key: &str) -> Option<String> {
        self.with_library(|library| library.shelf.get(key)).flatten()
    }

    pub fn prefer(self, key: &str, value: &str) {
        self.with_library(|library| library.shelf.set(key, value));
    }

    /// The saved projects, newest first. It tracks changes to them.
    pub fn entries(self) -> Vec<Entry> {
        self.changes.track();
        self.with_library(|library| library.entries()).unwrap_or_default()
    }

    fn watch(self) {
        let pause = Debounce::new();
        Effect::new(move || {
            let document = self.store.with_document(Clone::clone);
            if self.pending.read_value().as_ref().is_some_and(|pending| pending.id != document.id) {
                self.flush();
            }
            self.pending.set_value((document != *self.kept.read_value()).then_some(document));
            pause.after(250, move || self.flush());
        });
        on(&window(), ev::pagehide, move |_| self.flush());
        on(&document(), ev::Custom::<web_sys::Event>::new("visibilitychange"), move |_| self.flush());
        on(&window(), ev::storage, move |event| self.hear(&event));
        on_cleanup(move || self.flush());
    }

    /// Saves whatever is waiting.
    pub fn flush(self) {
        let Some(document) = self.pending.try_update_value(Option::take).flatten() else { return };
        match self.with_library(|library| library.save(&document)) {
            Some(Saved::InPlace) => {
                self.store.withdraw("storage");
                self.adopt(document);
                self.changes.notify();
            }
            Some(Saved::NeedsCopy(id)) => self.fork(document, id),
            _ => self.warn_unsaved(text!(
                "This browser's storage is full or blocked, so your latest work is not saved."
            )),
        }
    }

    /// Notes that a document is stored, and is the one to reopen.
    fn adopt(self, document: Document) {
        self.prefer("last", &document.id);
        self.tab.update_value(|tab| _ = tab.as_mut().map(|tab| tab.set("last", &document.id)));
        self.is_behind.set_value(false);
        self.kept.set_value(document);
    }

    fn fork(self, mut document: Document, id: String) {
        let is_open = self.store.document().id == document.id;
        document.id = id;
        document.edit(|project| project.name = tr!("{name} (copy)", name = verbatim(&project.name)));
        let text = msg!(
            "Another tab changed this project too, so your changes here go to “{name}”. Both are under Projects.",
            name = verbatim(&document.project.name)
        );
        self.store.post(Notice { topic: "tabs", text, is_warning: true, action: None });
        if is_open {
            self.store.show(document.clone());
        }
        self.pending.set_value(Some(document));
        self.flush();
    }

    fn hear(self, event: &StorageEvent) {
        self.changes.notify();
        let document = self.store.document();
        let key = self
            .with_library(|library| event.key()?.strip_prefix(&library.shelf.prefix).map(str::to_owned))
            .flatten();
        if !key.is_some_and(|key| Library::<Browser>::holds(&key, &document.id)) {
            return;
        }
        let Some(theirs) = event.new_value() else {
            let text = msg!(
                "This project was deleted in another tab. It will be saved again if you change it here."
            );
            return self.store.post(Notice { topic: "tabs", text, is_warning: true, action: None });
        };
        if !self.is_behind.get_value()
            && self.with_library(|library| library.builds_on_ours(&document.id, &theirs)) == Some(false)
        {
            return self.fork(document, fresh_id());
        }
        self.is_behind.set_value(true);
        let text =
            msg!("This project was changed in another tab. If you edit it here, your changes go to a copy.");
        let load = self.callback(move |keeper| keeper.open(&document.id));
        self.store.post(Notice {
            topic: "tabs",
            text,
            is_warning: true,
            action: Some((text!("Show their version"), load)),
        });
    }

    fn callback(self, call: impl Fn(Self) + Send + Sync + 'static) -> Action {
        std::sync::Arc::new(move || call(self))
    }

    fn warn_unsaved(self, cause: Text) {
        let save = self.callback(|keeper| keeper.store.download_project());
        self.store.post(Notice {
            topic: "storage",
            text: Message::list(Joint::Space, [cause, text!("Keep it as a file instead.")]),
            is_warning: true,
            action: Some((text!("Save project file"), save)),
        });
    }

    /// A stored project, or a notice that offers it for download if it cannot be read.
    fn load(self, id: &str) -> Option<Document> {
        let loaded = self.with_library(|library| library.raw(id).map(|_| library.open(id))).flatten()?;
        let id = id.to_owned();
        let offer = |error: crate::Error| {
            let text = msg!(
                "A saved project could not be read ({cause}). It is kept under Projects.",
                cause = error.detail().cause.message(Reader::Caller)
            );
            self.store.post(Notice {
                topic: "damaged",
                text,
                is_warning: true,
                action: Some((text!("Download it"), self.callback(move |keeper| keeper.download_raw(&id)))),
            });
        };
        loaded.map_err(offer).ok().inspect(|document| self.adopt(document.clone()))
    }

    pub fn open(self, id: &str) {
        self.flush();
        self.store.withdraw("tabs");
        if let Some(document) = self.load(id) {
            self.store.replace(document);
        }
    }

    /// An example is not saved until it is changed.
    pub fn open_unsaved(self, project: Project) {
        self.flush();
        self.store.withdraw("tabs");
        self.store.open(project);
        self.kept.set_value(self.store.document());
    }

    pub fn download_raw(self, id: &str) {
        if let Some(text) = self.with_library(|library| library.raw(id)).flatten() {
            with_host(|host| host.download("midden-unreadable-autosave.json", text.as_bytes()));
        }
    }

    /// Stores a changed version of a saved project: under its own id, or as a new one.
    pub fn revise(self, id: &str, as_copy: bool, change: impl FnOnce(&mut Project)) {
        self.flush();
        let is_open = self.store.document().id == id;
        if is_open && !as_copy {
            self.store.edit(change);
            self.pending.set_value(Some(self.store.document()));
            return self.flush();
        }
        let Some(mut document) = (if is_open {
            Some(self.store.document())
        } else {
            self.with_library(|library| library.open(id).ok()).flatten()
        }) else {
            return;
        };
        document.edit(change);
        if as_copy {
            document.id = fresh_id();
        }
        if self.with_library(|library| library.save(&document)) != Some(Saved::InPlace) {
            self.warn_unsaved(text!(
                "This browser's storage is full or blocked, so that change was not saved."
            ));
        }
        self.changes.notify();
    }

    pub fn delete(self, id: &str) {
        self.flush();
        self.with_library(|library| library.delete(id));
        self.changes.notify();
    }

    /// The project that this tab, or else this browser, last worked on.
    pub fn load_last(self) -> Option<Document> {
        let last = self
            .tab
            .read_value()
            .as_ref()
            .and_then(|tab| tab.get("last"))
            .or_else(|| self.preference("last"));
        self.load(&last?)
    }

    /// Shows the first document, which needs no saving until it is changed.
    pub fn begin_with(self, document: Document) {
        self.kept.set_value(document.clone());
        self.store.show(document);
    }
}
