//! The stored form of one project.

use super::storage::Storage;
use crate::{
    base::error::{Error, Result},
    document::{Document, Drafts},
    project::{Project, from_json},
};
use serde::{Deserialize, Serialize};
use serde_json::value::{RawValue, to_raw_value};
use std::{collections::BTreeMap, sync::Arc};

const KEY_PREFIX: &str = "project.";

pub fn storage_key(id: &str) -> String {
    format!("{KEY_PREFIX}{id}")
}

/// The id of the project that a storage key holds, if it holds one.
pub fn id_in(storage_key: &str) -> Option<&str> {
    storage_key.strip_prefix(KEY_PREFIX)
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Entry {
    pub(super) revision: String,
    pub(super) replaces: Option<String>,
    pub(super) saved_at: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    project: Option<Box<RawValue>>,
    /// The project without what is in its attachments. It has a key of its own so that a release from before
    /// attachments refuses the entry, and does not save it again without them.
    #[serde(skip_serializing_if = "Option::is_none")]
    outline: Option<Box<RawValue>>,
    drafts: Box<RawValue>,
    #[serde(default, skip_serializing_if = "AttachmentKeys::is_empty")]
    pub(super) attachments: AttachmentKeys,
}

#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub struct AttachmentKeys {
    /// Names the project's list of `sites`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sites: Option<String>,
    /// Names a [`Body`].
    #[serde(skip_serializing_if = "Option::is_none")]
    pub body: Option<String>,
}

impl AttachmentKeys {
    fn is_empty(&self) -> bool {
        self.sites.is_none() && self.body.is_none()
    }
}

/// A project and its drafts, as JSON.
#[derive(Serialize, Deserialize)]
pub struct Body {
    project: Box<RawValue>,
    drafts: Box<RawValue>,
}

impl Body {
    pub fn of(project: &Project, drafts: &Drafts) -> Self {
        Self {
            project: to_raw_value(project).unwrap_or_default(),
            drafts: to_raw_value(drafts).unwrap_or_default(),
        }
    }

    pub fn bytes(&self) -> usize {
        self.project.get().len() + self.drafts.get().len()
    }

    pub fn to_json(&self) -> String {
        serde_json::to_string(self).unwrap_or_default()
    }
}

impl Entry {
    pub(super) fn new(
        body: Body,
        attachments: AttachmentKeys,
        replaces: Option<String>,
        storage: &mut impl Storage,
    ) -> Self {
        let (project, outline) =
            if attachments.is_empty() { (Some(body.project), None) } else { (None, Some(body.project)) };
        Self {
            revision: storage.fresh_id(),
            replaces,
            saved_at: storage.now(),
            project,
            outline,
            drafts: body.drafts,
            attachments,
        }
    }

    pub(super) fn parse(text: &str) -> Result<Self> {
        from_json("autosave", text)
    }

    /// `None` if no project is stored under this id.
    pub fn read(storage: &impl Storage, id: &str) -> Option<Result<Self>> {
        Self::text(storage, id).map(|text| Self::parse(&text))
    }

    /// Exactly what is stored, to download when it cannot be read.
    pub fn text(storage: &impl Storage, id: &str) -> Option<String> {
        storage.get(&storage_key(id))
    }

    /// Whether there was room.
    pub(super) fn write(&self, storage: &mut impl Storage, id: &str) -> bool {
        serde_json::to_string(self).is_ok_and(|text| storage.set(&storage_key(id), &text))
    }

    pub fn attachment_keys(&self) -> Vec<String> {
        self.attachments.sites.iter().chain(&self.attachments.body).cloned().collect()
    }

    /// As much of the project as can be read without waiting for its attachments.
    pub fn outline(&self) -> Result<Project> {
        Project::from_json(self.project.as_ref().or(self.outline.as_ref()).map_or("null", |json| json.get()))
    }

    /// The whole document, given the text of each attachment by its key.
    pub(super) fn document(&self, id: String, texts: &BTreeMap<String, String>) -> Result<Document> {
        let text = |key: &String| texts.get(key).ok_or_else(missing_attachment);
        let (mut project, drafts) = match &self.attachments.body {
            None => (self.outline()?, from_json("drafts", self.drafts.get())?),
            Some(key) => {
                let body: Body = from_json("autosave", text(key)?)?;
                (Project::from_json(body.project.get())?, from_json("drafts", body.drafts.get())?)
            }
        };
        if let Some(key) = &self.attachments.sites {
            project.sites = from_json("sites", text(key)?)?;
        }
        Ok(Document { id, project: Arc::new(project), drafts })
    }
}

fn missing_attachment() -> Error {
    Error::invalid("autosave", msg!("the browser has lost part of it, or refuses to read it"))
}
