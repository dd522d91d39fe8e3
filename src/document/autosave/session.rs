//! This tab's work on one project: where it is stored, and what is not stored yet.

use super::{
    attachments::{Attachments, Prepared},
    entry::Entry,
    storage::Storage,
};
use crate::{
    document::{Document, Drafts},
    project::Project,
};
use std::sync::{Arc, Weak};

/// Recognises a document again without keeping its project in memory.
pub struct Version {
    project: Weak<Project>,
    drafts: Drafts,
}

impl Version {
    pub fn of(document: &Document) -> Self {
        Self { project: Arc::downgrade(&document.project), drafts: document.drafts.clone() }
    }

    pub fn is(&self, document: &Document) -> bool {
        self.project.as_ptr() == Arc::as_ptr(&document.project) && self.drafts == document.drafts
    }

    /// The document, if the page or its undo log still holds the project.
    pub fn document(&self, id: &str) -> Option<Document> {
        Some(Document { id: id.to_owned(), project: self.project.upgrade()?, drafts: self.drafts.clone() })
    }
}

/// What came of trying to save.
#[derive(Debug, Clone, PartialEq)]
pub enum Outcome {
    /// The project with this stored id was written.
    Saved(String),
    /// Another tab had changed the project, so this document is now a copy, and was renamed to say so.
    Copied(Document),
}

#[derive(Default)]
pub struct Session {
    /// Names the entry that is written. It changes only when another tab has written that entry too.
    pub stored_id: String,
    /// The revision that this session last read or wrote. It overwrites no other.
    pub revision: Option<String>,
    /// The revision that its last write replaced.
    pub replaced: Option<String>,
    /// The version that needs no saving.
    pub clean: Option<Version>,
    pub unsaved: Option<Document>,
    /// Whether storage has refused `unsaved`, or the edits that led to it.
    pub is_refused: bool,
    /// Whether another tab saved at the same moment, so that either tab's save may be lost.
    pub has_collided: bool,
    pub attachments: Attachments,
}

impl Session {
    pub fn new(stored_id: String) -> Self {
        Self { stored_id, ..Self::default() }
    }

    /// Tries to store what is unsaved, and keeps it if that fails.
    pub fn save(
        &mut self,
        storage: &mut impl Storage,
        name_as_copy: fn(&mut Project),
        outcomes: &mut Vec<Outcome>,
    ) {
        let Some(mut document) = self.unsaved.take() else {
            self.is_refused = false;
            return self.attachments.abandon_save(storage);
        };
        let stored = Entry::read(storage, &self.stored_id);
        let is_ours = stored.as_ref().is_some_and(|entry| {
            entry.as_ref().is_ok_and(|entry| Some(&entry.revision) == self.revision.as_ref())
        });
        if !is_ours || self.has_collided {
            self.attachments.entry_lost();
        }
        if (stored.is_some() && !is_ours) || self.has_collided {
            *self =
                Self { attachments: std::mem::take(&mut self.attachments), ..Self::new(storage.fresh_id()) };
            document.edit(name_as_copy);
            outcomes.push(Outcome::Copied(document.clone()));
        }
        if self.write(&document, storage) {
            (self.clean, self.is_refused) = (Some(Version::of(&document)), false);
            outcomes.push(Outcome::Saved(self.stored_id.clone()));
        } else {
            self.unsaved = Some(document);
        }
    }

    fn write(&mut self, document: &Document, storage: &mut impl Storage) -> bool {
        let prepared = if storage.is_blocked() {
            Prepared::Refused
        } else {
            self.attachments.prepare(document, storage)
        };
        let entry = match prepared {
            Prepared::Writing => return false,
            Prepared::Refused => None,
            Prepared::Ready(body, keys) => Some(Entry::new(body, keys, self.revision.clone(), storage)),
        };
        let Some(entry) = entry.filter(|entry| entry.write(storage, &self.stored_id)) else {
            self.is_refused = true;
            return false;
        };
        self.attachments.entry_written(&entry, storage);
        self.replaced = self.revision.replace(entry.revision);
        true
    }
}
