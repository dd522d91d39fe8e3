//! The parts of one project that are too large for local storage.
//!
//! An attachment is never changed. A new one is written first, then the entry that names it, and only then is the
//! old one removed. So whenever the page is closed, the stored project is whole.

use super::{
    entry::{AttachmentKeys, Body, Entry, id_in},
    storage::Storage,
};
use crate::{
    document::{Document, Drafts},
    project::{Project, SiteRecord},
};
use rustc_hash::FxBuildHasher;
use std::{
    collections::BTreeMap,
    hash::BuildHasher,
    sync::{Arc, Weak},
};

/// About 150 kB of JSON, which is quick to write again after each edit.
const MOST_SITE_ROWS_IN_ENTRY: usize = 5000;
const MOST_BYTES_IN_ENTRY: usize = 500_000;
/// About what local storage holds in all.
const LOCAL_STORAGE_BYTES: usize = 5_000_000;
const RETRY_AFTER_MS: f64 = 10_000.0;
const HOUR_MS: f64 = 3_600_000.0;
/// An attachment that no entry names is removed after this long. Until then, another tab may be about to name it.
const ORPHAN_AFTER_MS: f64 = 24.0 * HOUR_MS;

/// Identifies an attachment's content without holding it.
enum Source {
    /// Edits elsewhere in a project leave its sites at the same address.
    Sites(Weak<[SiteRecord]>),
    BodyHash(u64),
}

impl Source {
    fn body(text: &str) -> Self {
        Self::BodyHash(FxBuildHasher.hash_one(text))
    }

    fn is(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Sites(one), Self::Sites(other)) => one.ptr_eq(other),
            (Self::BodyHash(one), Self::BodyHash(other)) => one == other,
            _ => false,
        }
    }
}

enum State {
    Writing { text: String },
    Refused { text: String, at: f64 },
    Written { at: f64 },
    NamedByEntry,
}

struct Attachment {
    key: String,
    source: Source,
    state: State,
}

pub enum Prepared {
    /// What the entry is to hold.
    Ready(Body, AttachmentKeys),
    Writing,
    Refused,
}

#[derive(Default)]
pub struct Attachments(Vec<Attachment>);

impl Attachments {
    /// Those of a document that was just read from `entry` and `texts`.
    pub fn of_opened(entry: &Entry, document: &Document, texts: &BTreeMap<String, String>) -> Self {
        let AttachmentKeys { sites, body } = entry.attachments.clone();
        let sites = sites.map(|key| (Source::Sites(Arc::downgrade(&document.project.sites)), key));
        let body = body.and_then(|key| Some((Source::body(texts.get(&key)?), key)));
        let named = |(source, key)| Attachment { key, source, state: State::NamedByEntry };
        Self(sites.into_iter().chain(body).map(named).collect())
    }

    /// Starts writing whatever `document` needs that is not stored yet.
    pub fn prepare(&mut self, document: &Document, storage: &mut impl Storage) -> Prepared {
        // Another tab may take an old one for an orphan.
        let now = storage.now();
        self.remove(storage, |each| matches!(each.state, State::Written { at } if now - at > HOUR_MS));

        let (body, keys) = self.split(document, storage);
        let is_needed =
            |each: &Attachment| [&keys.sites, &keys.body].iter().any(|key| key.as_ref() == Some(&each.key));
        self.remove(storage, |each| !is_needed(each) && !matches!(each.state, State::NamedByEntry));

        let mut refused_bytes = 0;
        for each in &self.0 {
            match &each.state {
                State::Writing { .. } => return Prepared::Writing,
                State::Refused { text, .. } => refused_bytes += text.len(),
                State::Written { .. } | State::NamedByEntry => {}
            }
        }
        match refused_bytes {
            0 => Prepared::Ready(body, keys),
            // Where IndexedDB is refused, local storage may still have room for the whole.
            1..=LOCAL_STORAGE_BYTES => {
                Prepared::Ready(Body::of(&document.project, &document.drafts), AttachmentKeys::default())
            }
            _ => Prepared::Refused,
        }
    }

    fn split(&mut self, document: &Document, storage: &mut impl Storage) -> (Body, AttachmentKeys) {
        let (mut project, mut keys) = (Project::clone(&document.project), AttachmentKeys::default());
        let rows: usize = project.sites.iter().map(|site| 1 + site.waste.len() + site.measured.len()).sum();
        if rows > MOST_SITE_ROWS_IN_ENTRY {
            let sites = std::mem::take(&mut project.sites);
            let to_json = || serde_json::to_string(&sites).unwrap_or_default();
            keys.sites = Some(self.attach(Source::Sites(Arc::downgrade(&sites)), to_json, storage));
        }
        let body = Body::of(&project, &document.drafts);
        if body.bytes() <= MOST_BYTES_IN_ENTRY {
            return (body, keys);
        }
        let text = body.to_json();
        keys.body = Some(self.attach(Source::body(&text), || text, storage));
        let mut outline = Project::default();
        (outline.name, outline.units) = (project.name, project.units);
        (Body::of(&outline, &Drafts::default()), keys)
    }

    /// The key of the attachment with this content.
    fn attach(
        &mut self,
        source: Source,
        text: impl FnOnce() -> String,
        storage: &mut impl Storage,
    ) -> String {
        if let Some(known) = self.0.iter_mut().find(|each| each.source.is(&source)) {
            if let State::Refused { text, at } = &mut known.state
                && storage.now() - *at >= RETRY_AFTER_MS
            {
                storage.write_attachment(&known.key, text);
                known.state = State::Writing { text: std::mem::take(text) };
            }
            return known.key.clone();
        }
        let (key, text) = (format!("{}-{}", storage.now() as u64, storage.fresh_id()), text());
        storage.write_attachment(&key, &text);
        self.0.push(Attachment { key: key.clone(), source, state: State::Writing { text } });
        key
    }

    pub fn write_ended(&mut self, key: &str, is_written: bool, at: f64) {
        if let Some(each) = self.0.iter_mut().find(|each| each.key == key)
            && let State::Writing { text } = &mut each.state
        {
            each.state = if is_written {
                State::Written { at }
            } else {
                State::Refused { text: std::mem::take(text), at }
            };
        }
    }

    /// Notes that `entry` is now stored, and removes what only the entry before it named.
    pub fn entry_written(&mut self, entry: &Entry, storage: &mut impl Storage) {
        let keys = entry.attachment_keys();
        self.remove(storage, |each| {
            !keys.contains(&each.key) && !matches!(each.state, State::Refused { .. })
        });
        for each in self.0.iter_mut().filter(|each| keys.contains(&each.key)) {
            each.state = State::NamedByEntry;
        }
    }

    /// Leaves the entry's attachments to the tab that has replaced or deleted it.
    pub fn entry_lost(&mut self) {
        self.0.retain(|each| !matches!(each.state, State::NamedByEntry));
    }

    /// Removes those of a save that is no longer wanted.
    pub fn abandon_save(&mut self, storage: &mut impl Storage) {
        self.remove(storage, |each| !matches!(each.state, State::NamedByEntry));
    }

    fn remove(&mut self, storage: &mut impl Storage, is_unwanted: impl Fn(&Attachment) -> bool) {
        for each in self.0.extract_if(.., |each| is_unwanted(each)) {
            storage.remove_attachment(&each.key);
        }
    }
}

/// Removes, of the attachments with these keys, those left by a tab that closed in the middle of a save.
pub fn remove_orphans(storage: &mut impl Storage, attachment_keys: &[String]) {
    // Searched as text, so that an entry that cannot be read keeps its attachments.
    let entries: Vec<String> =
        storage.keys().iter().filter(|key| id_in(key).is_some()).filter_map(|key| storage.get(key)).collect();
    for key in attachment_keys {
        let made_at = key.split('-').next().and_then(|time| time.parse::<u64>().ok());
        let is_old = made_at.is_some_and(|at| storage.now() - at as f64 > ORPHAN_AFTER_MS);
        if is_old && !entries.iter().any(|entry| entry.contains(key)) {
            storage.remove_attachment(key);
        }
    }
}
