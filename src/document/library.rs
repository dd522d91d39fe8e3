//! Autosaved projects, one storage entry each.
//!
//! Every save carries a fresh revision and names the one that it replaced. A tab only overwrites the
//! revision that it last saw; otherwise its work goes to a copy.

use super::{Document, Drafts};
use crate::{
    base::error::{Error, Result},
    project::{Project, from_json},
};
use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;
use std::{collections::BTreeMap, sync::Arc};

/// A key-value store, such as the browser's local storage.
pub trait Shelf {
    fn keys(&self) -> Vec<String>;
    fn get(&self, key: &str) -> Option<String>;
    /// Whether the value was stored.
    fn set(&mut self, key: &str, value: &str) -> bool;
    fn remove(&mut self, key: &str);
    /// Milliseconds since 1970.
    fn now(&self) -> f64;
    /// A word that no other tab will make.
    fn fresh_id(&mut self) -> String;
}

#[derive(Serialize)]
struct Written<'a> {
    revision: &'a str,
    replaces: Option<&'a str>,
    saved_at: f64,
    project: &'a Project,
    drafts: &'a Drafts,
}

#[derive(Deserialize)]
struct Stored {
    revision: String,
    replaces: Option<String>,
    saved_at: f64,
    project: Box<RawValue>,
    drafts: Box<RawValue>,
}

impl Stored {
    fn read(text: &str) -> Result<Self> {
        from_json("autosave", text)
    }
}

#[derive(Debug, Clone, PartialEq)]
pub struct Entry {
    pub id: String,
    pub saved_at: f64,
    pub project: Result<Arc<Project>>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Saved {
    InPlace,
    /// Another tab had changed the project. The document must take this id, and then be saved.
    NeedsCopy(String),
    NoRoom,
}

pub struct Library<S> {
    pub shelf: S,
    /// The revision of each project that this tab last read or wrote.
    seen: BTreeMap<String, String>,
}

const PREFIX: &str = "project.";

fn key(id: &str) -> String {
    format!("{PREFIX}{id}")
}

impl<S: Shelf> Library<S> {
    pub fn new(shelf: S) -> Self {
        Self { shelf, seen: BTreeMap::new() }
    }

    /// Newest first, including those that cannot be read.
    pub fn entries(&self) -> Vec<Entry> {
        let entry = |id: &str| {
            let stored = self.stored(id);
            let saved_at = stored.as_ref().map_or(0.0, |stored| stored.saved_at);
            Entry {
                id: id.to_owned(),
                saved_at,
                project: stored.and_then(|stored| Project::from_json(stored.project.get())).map(Arc::new),
            }
        };
        let mut entries: Vec<Entry> =
            self.shelf.keys().iter().filter_map(|key| key.strip_prefix(PREFIX)).map(entry).collect();
        entries.sort_by(|a, b| b.saved_at.total_cmp(&a.saved_at));
        entries
    }

    /// Exactly what is stored, to download when it cannot be read.
    pub fn raw(&self, id: &str) -> Option<String> {
        self.shelf.get(&key(id))
    }

    fn stored(&self, id: &str) -> Result<Stored> {
        Stored::read(
            &self
                .raw(id)
                .ok_or_else(|| Error::invalid_at(text!("The saved project"), text!("it has been deleted")))?,
        )
    }

    pub fn open(&mut self, id: &str) -> Result<Document> {
        let stored = self.stored(id)?;
        let project = Arc::new(Project::from_json(stored.project.get())?);
        let drafts = from_json("drafts", stored.drafts.get())?;
        self.seen.insert(id.to_owned(), stored.revision);
        Ok(Document { id: id.to_owned(), project, drafts })
    }

    pub fn save(&mut self, document: &Document) -> Saved {
        let seen = self.seen.get(&document.id);
        if self
            .raw(&document.id)
            .is_some_and(|text| Stored::read(&text).ok().is_none_or(|stored| Some(&stored.revision) != seen))
        {
            return Saved::NeedsCopy(self.shelf.fresh_id());
        }
        let revision = self.shelf.fresh_id();
        let (project, drafts) = (&document.project, &document.drafts);
        let written = Written {
            revision: &revision,
            replaces: seen.map(String::as_str),
            saved_at: self.shelf.now(),
            project,
            drafts,
        };
        if !serde_json::to_string(&written).is_ok_and(|text| self.shelf.set(&key(&document.id), &text)) {
            return Saved::NoRoom;
        }
        self.seen.insert(document.id.clone(), revision);
        Saved::InPlace
    }

    pub fn delete(&mut self, id: &str) {
        self.shelf.remove(&key(id));
    }

    /// Whether a storage key is the one that holds this project.
    pub fn holds(storage_key: &str, id: &str) -> bool {
        storage_key == key(id)
    }

    /// Whether another tab's save, `text`, grew from this tab's latest. If not, the two tabs saved at
    /// the same moment and this tab's work is no longer stored.
    pub fn builds_on_ours(&self, id: &str, text: &str) -> bool {
        Stored::read(text).is_ok_and(|stored| stored.replaces.as_ref() == self.seen.get(id))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{document::TableId, project::examples::EXAMPLES};
    use std::{cell::RefCell, rc::Rc};

    #[derive(Clone, Default)]
    struct Memory {
        entries: Rc<RefCell<BTreeMap<String, String>>>,
        ids: Rc<RefCell<u32>>,
        full: bool,
    }

    impl Shelf for Memory {
        fn keys(&self) -> Vec<String> {
            self.entries.borrow().keys().cloned().collect()
        }
        fn get(&self, key: &str) -> Option<String> {
            self.entries.borrow().get(key).cloned()
        }
        fn set(&mut self, key: &str, value: &str) -> bool {
            if !self.full {
                self.entries.borrow_mut().insert(key.to_owned(), value.to_owned());
            }
            !self.full
        }
        fn remove(&mut self, key: &str) {
            self.entries.borrow_mut().remove(key);
        }
        fn now(&self) -> f64 {
            0.0
        }
        fn fresh_id(&mut self) -> String {
            self.ids.replace_with(|id| *id + 1).to_string()
        }
    }

    fn document() -> Document {
        Document::new("site".to_owned(), EXAMPLES[0].project())
    }

    #[test]
    fn a_tab_never_overwrites_a_revision_that_it_has_not_seen() {
        let shelf = Memory::default();
        let (mut first, mut second) = (Library::new(shelf.clone()), Library::new(shelf));
        assert_eq!(first.save(&document()), Saved::InPlace);
        let mut theirs = second.open("site").unwrap();
        theirs.edit(|project| project.name = "Theirs".to_owned());
        assert_eq!(second.save(&theirs), Saved::InPlace);

        assert!(first.builds_on_ours("site", &first.raw("site").unwrap()));
        assert!(matches!(first.save(&document()), Saved::NeedsCopy(_)));
        assert_eq!(first.open("site").unwrap(), theirs);
    }

    #[test]
    fn a_damaged_entry_is_listed_and_never_overwritten() {
        let mut library = Library::new(Memory::default());
        library.shelf.set("project.site", "{ broken");
        assert!(library.entries()[0].project.is_err());
        assert!(matches!(library.save(&document()), Saved::NeedsCopy(_)));
        assert_eq!(library.raw("site").unwrap(), "{ broken");
    }

    #[test]
    fn a_full_shelf_is_reported() {
        assert_eq!(Library::new(Memory { full: true, ..Memory::default() }).save(&document()), Saved::NoRoom);
    }

    #[test]
    fn a_format_1_autosave_still_opens_with_its_drafts() {
        let mut library = Library::new(Memory::default());
        library.shelf.set("project.old", include_str!("../../tests/frozen/autosave-1.json"));
        let document = library.open("old").unwrap();
        assert_eq!(document.project.waste[0].total().0, 49505.0);
        assert_eq!(document.drafts.fields["models.0.k"].text, "fast");
        assert_eq!(document.sheet(TableId::Waste).rows.len(), 2);
        assert_eq!(document.drafts.population[0].growth, Some(0.03));
    }
}
