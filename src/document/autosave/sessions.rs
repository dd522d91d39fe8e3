//! All the projects that one tab has open or has had open.
//!
//! A [`Document::id`] names a session and not a stored project. Undo can bring back any earlier document, but its
//! session alone decides where it is written, and over which revision.

use super::{
    attachments::{self, Attachments},
    entry::{Entry, id_in, storage_key},
    session::{Outcome, Session, Version},
    storage::Storage,
};
use crate::{
    base::{error::Result, sorting::SharedSort},
    document::Document,
    project::Project,
};
use std::{collections::BTreeMap, sync::Arc};

/// A line of the list of projects.
#[derive(Debug, Clone, PartialEq)]
pub struct Listed {
    pub stored_id: String,
    /// `None` while it has edits that are not stored.
    pub saved_at: Option<f64>,
    /// It may lack the parts that are attachments.
    pub project: Result<Arc<Project>>,
}

/// What another tab did to a project.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum OtherTab {
    Changed,
    Deleted,
}

pub struct Autosave<S> {
    pub storage: S,
    /// By [`Document::id`].
    sessions: BTreeMap<String, Session>,
    /// Renames a project, in the page's language, to say that it is a copy.
    name_as_copy: fn(&mut Project),
}

impl<S: Storage> Autosave<S> {
    pub fn new(storage: S, name_as_copy: fn(&mut Project)) -> Self {
        Self { storage, sessions: BTreeMap::new(), name_as_copy }
    }

    fn session(&mut self, document: &Document) -> &mut Session {
        self.sessions.entry(document.id.clone()).or_insert_with(|| Session::new(self.storage.fresh_id()))
    }

    /// Notes a document, such as an example, that needs no saving until it is changed.
    pub fn mark_clean(&mut self, document: &Document) {
        self.session(document).clean = Some(Version::of(document));
    }

    /// Notes the latest state of a document. It is kept until it is saved, whatever is opened meanwhile.
    pub fn track(&mut self, document: &Document) {
        let session = self.session(document);
        let is_clean = session.clean.as_ref().is_some_and(|clean| clean.is(document));
        session.unsaved = (!is_clean).then(|| document.clone());
    }

    /// Tries to store everything that is unsaved.
    pub fn save(&mut self) -> Vec<Outcome> {
        let mut outcomes = Vec::new();
        self.sessions
            .values_mut()
            .for_each(|session| session.save(&mut self.storage, self.name_as_copy, &mut outcomes));
        outcomes
    }

    /// Notes how [`Storage::write_attachment`] ended. The next save can then go on.
    pub fn attachment_written(&mut self, key: &str, is_written: bool) {
        let now = self.storage.now();
        self.sessions.values_mut().for_each(|session| session.attachments.write_ended(key, is_written, now));
    }

    pub fn remove_orphans(&mut self, attachment_keys: &[String]) {
        attachments::remove_orphans(&mut self.storage, attachment_keys);
    }

    /// Everything that closing the page would lose.
    pub fn unsaved(&self) -> impl Iterator<Item = &Document> {
        self.sessions.values().filter_map(|session| session.unsaved.as_ref())
    }

    /// The unsaved documents that storage has refused.
    pub fn refused(&self) -> impl Iterator<Item = &Document> {
        self.sessions
            .values()
            .filter(|session| session.is_refused)
            .filter_map(|session| session.unsaved.as_ref())
    }

    /// The id under which a document is stored, or will be.
    pub fn stored_id(&self, document_id: &str) -> Option<&str> {
        self.sessions.get(document_id).map(|session| session.stored_id.as_str())
    }

    /// Unsaved projects and then the newest first, including those that cannot be read.
    pub fn list(&self) -> Vec<Listed> {
        let unsaved = self.sessions.values().filter_map(|session| {
            let project = Ok(session.unsaved.as_ref()?.project.clone());
            Some(Listed { stored_id: session.stored_id.clone(), saved_at: None, project })
        });
        let mut list: Vec<Listed> = unsaved.collect();
        for id in self.storage.keys().iter().filter_map(|key| id_in(key)) {
            if list.iter().all(|listed| listed.stored_id != id)
                && let Some(entry) = Entry::read(&self.storage, id)
            {
                let saved_at = Some(entry.as_ref().map_or(0.0, |entry| entry.saved_at));
                let project = entry.and_then(|entry| entry.outline()).map(Arc::new);
                list.push(Listed { stored_id: id.to_owned(), saved_at, project });
            }
        }
        let time = |listed: &Listed| listed.saved_at.unwrap_or(f64::INFINITY);
        list.order_by(|a, b| time(b).total_cmp(&time(a)));
        list
    }

    /// A project's latest version, if this tab holds it already.
    pub fn in_memory(&self, stored_id: &str) -> Option<Document> {
        let revision = Entry::read(&self.storage, stored_id).and_then(Result::ok).map(|entry| entry.revision);
        let is_current = |session: &Session| {
            session.unsaved.is_some() || (revision.is_some() && session.revision == revision)
        };
        let mut sessions =
            self.sessions.iter().filter(|(_, session)| session.stored_id == stored_id && is_current(session));
        sessions.find_map(|(id, _)| self.latest(id))
    }

    /// The latest version of a document, if anything still holds it.
    pub fn latest(&self, document_id: &str) -> Option<Document> {
        let session = self.sessions.get(document_id)?;
        session.unsaved.clone().or_else(|| session.clean.as_ref()?.document(document_id))
    }

    /// Opens a stored project in a new session, given the text of each of its attachments by key.
    pub fn open(
        &mut self,
        stored_id: &str,
        entry: &Entry,
        texts: &BTreeMap<String, String>,
    ) -> Result<Document> {
        let document = entry.document(self.storage.fresh_id(), texts)?;
        let session = Session {
            revision: Some(entry.revision.clone()),
            clean: Some(Version::of(&document)),
            attachments: Attachments::of_opened(entry, &document, texts),
            ..Session::new(stored_id.to_owned())
        };
        self.sessions.insert(document.id.clone(), session);
        Ok(document)
    }

    /// The ids of all the documents that are versions of one stored project.
    pub fn document_ids(&self, stored_id: &str) -> Vec<String> {
        self.sessions
            .iter()
            .filter(|(_, session)| session.stored_id == stored_id)
            .map(|(id, _)| id.clone())
            .collect()
    }

    /// Deletes a project with its unsaved edits. If it is open, its next edit saves it again.
    pub fn delete(&mut self, stored_id: &str) {
        let entry = Entry::read(&self.storage, stored_id).and_then(Result::ok);
        self.storage.remove(&storage_key(stored_id));
        entry.iter().flat_map(Entry::attachment_keys).for_each(|key| self.storage.remove_attachment(&key));
        for session in self.sessions.values_mut().filter(|session| session.stored_id == stored_id) {
            if let Some(document) = session.unsaved.take() {
                session.clean = Some(Version::of(&document));
            }
        }
    }

    /// Takes in that another tab has set `storage_key` to `text`, and says what that did to the open document.
    ///
    /// Local storage has no lock, so two tabs can both replace one revision. Each then saves its work as a copy.
    pub fn hear(&mut self, storage_key: &str, text: Option<&str>, open_id: &str) -> Option<OtherTab> {
        let stored_id = id_in(storage_key)?;
        let theirs = text.and_then(|text| Entry::parse(text).ok());
        let mut news = None;
        for (id, session) in self.sessions.iter_mut().filter(|(_, session)| session.stored_id == stored_id) {
            if theirs.as_ref().is_some_and(|theirs| Some(&theirs.revision) == session.revision.as_ref()) {
                continue;
            }
            let replaces_the_same =
                |theirs: &Entry| session.replaced.is_some() && theirs.replaces == session.replaced;
            if theirs.as_ref().is_some_and(replaces_the_same) {
                session.unsaved = session.unsaved.take().or_else(|| session.clean.take()?.document(id));
                session.has_collided = true;
            } else if id == open_id {
                news = Some(if text.is_some() { OtherTab::Changed } else { OtherTab::Deleted });
            }
        }
        news
    }
}
