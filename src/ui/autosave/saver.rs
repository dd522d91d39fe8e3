//! When to save: after each pause in editing, again while storage refuses, and on leaving the page.

use super::browser_storage::{BrowserStorage, attachment_keys};
use crate::{
    base::message::verbatim,
    document::{
        Document,
        autosave::{Autosave, Entry, OtherTab, Outcome, Storage},
    },
    project::Project,
    ui::{
        host::remember_unsaved,
        kit::Debounce,
        listener::Listener,
        store::{Notice, Store},
    },
};
use leptos::{ev, prelude::*};
use std::sync::Arc;
use web_sys::{BeforeUnloadEvent, StorageEvent};

const PAUSE_MS: i32 = 250;
const RETRY_MS: i32 = 2000;

/// The topic of notices about other tabs.
pub(super) const OTHER_TAB: &str = "other tab";

#[derive(Clone, Copy)]
pub struct Autosaver {
    pub(super) store: Store,
    /// `None` in a calculator that is not meant to save.
    autosave: StoredValue<Option<Autosave<BrowserStorage>>, LocalStorage>,
    /// Notified when the list of projects may have changed.
    pub(super) list_changed: Trigger,
    /// The unsaved documents that storage has refused.
    pub refused: RwSignal<Vec<Document>>,
    /// What another tab has done to the document with this id.
    pub other_tab: RwSignal<Option<(String, OtherTab)>>,
    next_save: Debounce,
    listeners: StoredValue<Vec<Listener>, LocalStorage>,
    is_on_page: StoredValue<bool>,
    on_write_end: StoredValue<Option<Callback<(String, bool)>>>,
}

pub fn autosaver() -> Autosaver {
    expect_context()
}

pub(super) fn name_as_copy(project: &mut Project) {
    project.name = tr!("{name} (copy)", name = verbatim(&project.name));
}

impl Autosaver {
    pub fn provide(store: Store) -> Self {
        let saver = Self {
            store,
            autosave: StoredValue::new_local(None),
            list_changed: Trigger::new(),
            refused: RwSignal::default(),
            other_tab: RwSignal::default(),
            next_save: Debounce::new(),
            listeners: StoredValue::new_local(Vec::new()),
            is_on_page: StoredValue::new(true),
            on_write_end: StoredValue::default(),
        };
        provide_context(saver);
        saver.on_write_end.set_value(Some(Callback::new(move |(key, is_written): (String, bool)| {
            saver.write_ended(&key, is_written)
        })));
        saver.connect();
        Effect::new(move || {
            let document = store.with_document(Clone::clone);
            if saver.with(|autosave| autosave.track(&document)).is_some() {
                saver.next_save.after(PAUSE_MS, move || saver.save());
            }
        });
        saver
    }

    /// Starts afresh with the storage that the options name. What was unsaved is saved there.
    pub(super) fn connect(self) {
        let unsaved: Vec<Document> =
            self.with(|autosave| autosave.unsaved().cloned().collect()).unwrap_or_default();
        let storage = self.store.options.read_value().storage.clone().zip(self.on_write_end.get_value());
        self.autosave.set_value(storage.map(|(prefix, on_write_end)| {
            Autosave::new(BrowserStorage::new(prefix, on_write_end), name_as_copy)
        }));
        self.with(|autosave| unsaved.iter().for_each(|document| autosave.track(document)));
        self.other_tab.set(None);
        self.follow_unsaved();
    }

    pub(super) fn with<T>(self, call: impl FnOnce(&mut Autosave<BrowserStorage>) -> T) -> Option<T> {
        self.autosave.try_update_value(|autosave| autosave.as_mut().map(call)).flatten()
    }

    /// Whether the calculator is meant to save, and the browser lets it.
    pub fn is_on(self) -> bool {
        self.with(|autosave| autosave.storage.is_blocked()) == Some(false)
    }

    pub fn is_blocked(self) -> bool {
        self.with(|autosave| autosave.storage.is_blocked()) == Some(true)
    }

    pub fn preference(self, key: &str) -> Option<String> {
        self.with(|autosave| autosave.storage.get(key)).flatten()
    }

    pub fn set_preference(self, key: &str, value: &str) {
        self.with(|autosave| autosave.storage.set(key, value));
    }

    /// A calculator that is taken off the page goes on saving until nothing is unsaved.
    pub fn set_on_page(self, is_on_page: bool) {
        self.is_on_page.set_value(is_on_page);
        self.save();
    }

    /// Tries to save everything that is unsaved, now.
    pub fn save(self) {
        let open = self.store.document();
        let outcomes = self.with(|autosave| {
            autosave.track(&open);
            autosave.save()
        });
        let mut saved = None;
        for outcome in outcomes.unwrap_or_default() {
            match outcome {
                Outcome::Saved(stored_id) => {
                    if self.with(|autosave| autosave.stored_id(&open.id) == Some(&stored_id)) == Some(true) {
                        self.other_tab.set(None);
                    }
                    saved = Some(stored_id);
                }
                Outcome::Copied(copy) => self.go_on_in_copy(copy),
            }
        }
        if saved.is_some() {
            self.list_changed.notify();
        }
        self.note_last_project(&open, saved);
        self.follow_unsaved();
    }

    /// A reload opens the open project if it is stored, or else the one that was just saved.
    fn note_last_project(self, open: &Document, saved: Option<String>) {
        self.with(|autosave| {
            let open = autosave
                .stored_id(&open.id)
                .filter(|id| Entry::text(&autosave.storage, id).is_some())
                .map(str::to_owned);
            if (saved.is_some() || open != autosave.storage.last_project())
                && let Some(last) = open.or(saved)
            {
                autosave.storage.set_last_project(&last);
            }
        });
    }

    /// Keeps the warnings, the next try and the listeners in step with what is unsaved.
    fn follow_unsaved(self) {
        let state = self
            .with(|autosave| (autosave.unsaved().cloned().collect(), autosave.refused().cloned().collect()));
        let needs_listeners = state.is_some() && self.is_on_page.get_value();
        let (unsaved, refused): (Vec<Document>, Vec<Document>) = state.unwrap_or_default();
        let is_same = |old: &Vec<Document>| {
            old.len() == refused.len()
                && old.iter().zip(&refused).all(|(old, new)| Arc::ptr_eq(&old.project, &new.project))
        };
        if !self.refused.with_untracked(is_same) {
            self.refused.set(refused);
            self.list_changed.notify();
        }
        if !unsaved.is_empty() && self.is_on() {
            self.next_save.after(RETRY_MS, move || self.save());
        }
        if !needs_listeners && unsaved.is_empty() {
            self.listeners.set_value(Vec::new());
        } else if self.listeners.read_value().is_empty() {
            self.listeners.set_value(self.listen());
        }
        let open = self.store.document().id;
        remember_unsaved(
            unsaved.into_iter().filter(|other| other.id != open).map(|other| other.project).collect(),
        );
    }

    fn listen(self) -> Vec<Listener> {
        vec![
            Listener::new(&window(), ev::beforeunload, move |event| self.ask_before_leaving(&event)),
            // Phones close a page without `beforeunload`.
            Listener::new(&window(), ev::pagehide, move |_| self.save()),
            Listener::new(&document(), ev::Custom::<web_sys::Event>::new("visibilitychange"), move |_| {
                self.save()
            }),
            Listener::new(&window(), ev::storage, move |event| self.hear_other_tab(&event)),
        ]
    }

    fn ask_before_leaving(self, event: &BeforeUnloadEvent) {
        self.save();
        if self.with(|autosave| autosave.unsaved().next().is_some()) == Some(true) {
            event.prevent_default();
            // Older browsers ask only if this is set. None shows it.
            event.set_return_value("unsaved");
        }
    }

    fn write_ended(self, key: &str, is_written: bool) {
        let prefix = self.with(|autosave| {
            autosave.attachment_written(key, is_written);
            autosave.storage.prefix.clone()
        });
        self.save();
        wasm_bindgen_futures::spawn_local(async move {
            let Some(prefix) = prefix else { return };
            let keys = attachment_keys(&prefix).await;
            self.with(|autosave| (autosave.storage.prefix == prefix).then(|| autosave.remove_orphans(&keys)));
        });
    }

    fn hear_other_tab(self, event: &StorageEvent) {
        let open = self.store.document();
        let news = self.with(|autosave| {
            let key = event.key()?;
            autosave.hear(key.strip_prefix(&autosave.storage.prefix)?, event.new_value().as_deref(), &open.id)
        });
        if let Some(news) = news.flatten() {
            self.other_tab.set(Some((open.id, news)));
        }
        self.list_changed.notify();
        // The other tab may have made room, or have saved at the same moment as this one.
        if self.with(|autosave| autosave.unsaved().next().is_some()) == Some(true) {
            self.next_save.after(PAUSE_MS, move || self.save());
        }
    }

    fn go_on_in_copy(self, copy: Document) {
        let text = msg!(
            "Another tab changed this project too, so your changes here go to “{name}”. Both are under Projects.",
            name = verbatim(&copy.project.name)
        );
        self.store.post(Notice { topic: OTHER_TAB, text, is_warning: true, action: None });
        self.store.change_undo_log(|log| log.edit_all(&copy.id, name_as_copy));
        if self.store.document().id == copy.id {
            self.other_tab.set(None);
            self.store.show(copy);
        }
    }
}
