//! What can be done with a saved project: list, open, rename, copy and delete it.

use super::{
    browser_storage::read_attachment,
    saver::{Autosaver, OTHER_TAB, name_as_copy},
};
use crate::{
    base::{
        error::{Error, Reader, Result},
        message::verbatim,
    },
    document::{
        Document,
        autosave::{Entry, Listed},
    },
    project::Project,
    ui::{
        examples::example,
        host::{fresh_id, with_host},
        store::{LAST_ACTION, Notice},
    },
};
use leptos::prelude::*;
use std::{collections::BTreeMap, sync::Arc};

pub fn display_name(project: &Project) -> String {
    let name = project.name.trim();
    if name.is_empty() { tr!("Unnamed site") } else { name.to_owned() }
}

impl Autosaver {
    /// The projects in this browser. It tracks changes to them.
    pub fn list(self) -> Vec<Listed> {
        self.list_changed.track();
        self.with(|autosave| autosave.list()).unwrap_or_default()
    }

    /// The id under which the open project is stored, or will be.
    pub fn open_id(self) -> Option<String> {
        self.with(|autosave| autosave.stored_id(&self.store.document().id).map(str::to_owned)).flatten()
    }

    fn entry(self, stored_id: &str) -> Option<Result<Entry>> {
        self.with(|autosave| Entry::read(&autosave.storage, stored_id)).flatten()
    }

    /// The id of the project that was last worked on, if it is still there.
    pub fn last_project(self) -> Option<String> {
        self.with(|autosave| autosave.storage.last_project()).flatten().filter(|id| self.entry(id).is_some())
    }

    /// Hands `then` a project's latest version, or `None` with a notice. That is at once, unless it has attachments.
    fn load(self, stored_id: &str, then: impl FnOnce(Option<Document>) + 'static) {
        self.load_boxed(stored_id.to_owned(), Box::new(then));
    }

    fn load_boxed(self, stored_id: String, then: Box<dyn FnOnce(Option<Document>)>) {
        if let Some(document) = self.with(|autosave| autosave.in_memory(&stored_id)).flatten() {
            return then(Some(document));
        }
        let entry = match self.entry(&stored_id) {
            Some(Ok(entry)) => entry,
            Some(Err(error)) => {
                self.offer_unreadable(stored_id, &error);
                return then(None);
            }
            None => return then(None),
        };
        let keys = entry.attachment_keys();
        if keys.is_empty() {
            return then(self.read(stored_id, &entry, &BTreeMap::new()));
        }
        let prefix = self.with(|autosave| autosave.storage.prefix.clone()).unwrap_or_default();
        wasm_bindgen_futures::spawn_local(async move {
            let mut texts = BTreeMap::new();
            for key in keys {
                let text = read_attachment(&prefix, &key).await;
                texts.extend(text.map(|text| (key, text)));
            }
            then(self.read(stored_id, &entry, &texts));
        });
    }

    fn read(self, stored_id: String, entry: &Entry, texts: &BTreeMap<String, String>) -> Option<Document> {
        let (earlier_ids, document) = self
            .with(|autosave| (autosave.document_ids(&stored_id), autosave.open(&stored_id, entry, texts)))?;
        let document = document.map_err(|error| self.offer_unreadable(stored_id, &error)).ok()?;
        self.store.change_undo_log(|log| earlier_ids.iter().for_each(|id| log.forget(id)));
        Some(document)
    }

    fn offer_unreadable(self, stored_id: String, error: &Error) {
        let text = msg!(
            "A saved project could not be read whole ({cause}). It is kept under Projects.",
            cause = error.detail().cause.message(Reader::Caller)
        );
        let download = Arc::new(move || self.download_unreadable(&stored_id));
        self.store.post(Notice {
            topic: "unreadable",
            text,
            is_warning: true,
            action: Some((text!("Download it"), download)),
        });
    }

    pub fn download_unreadable(self, stored_id: &str) {
        if let Some(text) = self.with(|autosave| Entry::text(&autosave.storage, stored_id)).flatten() {
            with_host(|host| host.download("midden-unreadable-autosave.json", text.as_bytes()));
        }
    }

    /// As much of a project with attachments as can be read at once, as a new document that needs no saving.
    /// It says that the rest is on its way.
    fn outline(self, stored_id: &str) -> Option<Document> {
        let entry = self.entry(stored_id)?.ok().filter(|entry| !entry.attachment_keys().is_empty())?;
        let outline = Document::new(fresh_id(), entry.outline().ok()?);
        self.with(|autosave| autosave.mark_clean(&outline));
        Some(outline)
    }

    fn say_opening(self, project: &Project) {
        self.store.tell(msg!("Opening “{name}”…", name = verbatim(display_name(project))));
    }

    /// Shows the first document: the project last worked on, or else `fallback`, which is saved once it is changed.
    pub fn open_first(self, fallback: impl FnOnce() -> Document + 'static) {
        let (store, last) = (self.store, self.last_project());
        let show = move |saved: Option<Document>| {
            let document = saved.unwrap_or_else(fallback);
            self.with(|autosave| autosave.mark_clean(&document));
            store.show(document);
        };
        let Some(last) = last else { return show(None) };
        let Some(outline) = self.outline(&last) else { return self.load(&last, show) };

        // The first chart does not wait for IndexedDB. Editing does, since an edit of the outline would lack the rest.
        let set_locked =
            move |is_locked| _ = store.root.read_value().toggle_attribute_with_force("inert", is_locked);
        set_locked(true);
        store.show(outline.clone());
        self.say_opening(&outline.project);
        self.load(&last, move |whole| {
            set_locked(false);
            store.withdraw(LAST_ACTION);
            store.change_undo_log(|log| log.forget(&outline.id));
            if let Some(whole) = whole.filter(|_| store.document().id == outline.id) {
                store.show(whole);
            }
        });
    }

    /// Opens a saved project, leaving the present one an undo away.
    pub fn open_saved(self, stored_id: &str) {
        self.save();
        let (store, leaving, outline) = (self.store, self.store.document().id, self.outline(stored_id));
        // Undo must not lead from another tab's version back to the one that it replaced.
        let is_newer_version = self.open_id().as_deref() == Some(stored_id);
        outline.iter().for_each(|outline| self.say_opening(&outline.project));
        self.load(stored_id, move |saved| {
            store.withdraw(LAST_ACTION);
            let is_still_wanted = store.document().id == leaving;
            let Some(document) =
                saved.or(outline).filter(|document| is_still_wanted && document.id != leaving)
            else {
                return;
            };
            self.save();
            store.withdraw(OTHER_TAB);
            if is_newer_version {
                store.show(document)
            } else {
                store.replace(document)
            }
            self.save();
        });
    }

    /// Opens a project that is not saved until it is changed.
    pub fn open_unchanged(self, project: Project) {
        self.open_clean(Document::new(fresh_id(), project));
    }

    /// Opens the publication's case of this name, or with `None` the made-up site.
    pub fn open_example(self, name: Option<String>) {
        self.open_clean(example(name, self.store.system.get_untracked()));
    }

    fn open_clean(self, document: Document) {
        self.save();
        self.store.withdraw(OTHER_TAB);
        self.store.replace(document);
        self.with(|autosave| autosave.mark_clean(&self.store.document()));
    }

    pub fn latest(self, document_id: &str) -> Option<Document> {
        self.with(|autosave| autosave.latest(document_id)).flatten()
    }

    /// Goes back to a document that was open earlier, with any edits that it has had since.
    pub fn reopen(self, document: &Document) {
        if self.store.document().id != document.id {
            self.save();
            self.store.replace(self.latest(&document.id).unwrap_or_else(|| document.clone()));
        }
    }

    pub fn rename(self, stored_id: &str, name: String) {
        let rename = move |project: &mut Project| project.name.clone_from(&name);
        if self.open_id().as_deref() == Some(stored_id) {
            self.store.edit(rename);
            return self.save();
        }
        self.load(stored_id, move |document| {
            let Some(mut document) = document else { return };
            self.store.change_undo_log(|log| log.edit_all(&document.id, &rename));
            document.edit(rename);
            self.save_other(&document);
        });
    }

    pub fn copy(self, stored_id: &str) {
        let copy = move |document: Option<Document>| {
            let Some(mut document) = document else { return };
            document.id = fresh_id();
            document.edit(name_as_copy);
            self.save_other(&document);
        };
        if self.open_id().as_deref() == Some(stored_id) {
            copy(Some(self.store.document()))
        } else {
            self.load(stored_id, copy)
        }
    }

    fn save_other(self, document: &Document) {
        self.with(|autosave| autosave.track(document));
        self.save();
        self.list_changed.notify();
    }

    pub fn delete(self, stored_id: &str) {
        self.save();
        let ids = self.with(|autosave| {
            autosave.delete(stored_id);
            autosave.document_ids(stored_id)
        });
        let open = self.store.document().id;
        self.store.change_undo_log(|log| {
            ids.iter().flatten().filter(|id| **id != open).for_each(|id| log.forget(id))
        });
        self.save();
        self.list_changed.notify();
    }

    /// Moves to the storage that the options now name. Unsaved work stays open; otherwise the project that was
    /// last saved there opens.
    pub fn change_storage(self) {
        self.save();
        let open = self.store.document();
        let is_unsaved = self.with(|autosave| autosave.unsaved().any(|document| document.id == open.id));
        self.connect();
        if is_unsaved.unwrap_or_else(|| untrack(|| self.store.can_undo())) {
            return self.save();
        }
        self.with(|autosave| autosave.mark_clean(&open));
        self.last_project().iter().for_each(|last| self.open_saved(last));
    }
}
