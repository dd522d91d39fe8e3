use super::form::Settings;
use serde::{Deserialize, Serialize};
use serde_json::Value;

/// A generation model and the parameters that differ from its defaults.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Model {
    pub(crate) kind: String,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub(crate) label: String,
    #[serde(flatten)]
    pub(crate) settings: Settings,
}

impl Model {
    /// A model at its defaults. `docs/keys.md` lists the kinds and their keys.
    pub fn new(kind: &str) -> Self {
        Self { kind: kind.to_owned(), label: String::new(), settings: Settings::default() }
    }

    /// Sets one parameter, or the `label`, just as a project file would.
    #[must_use]
    pub fn with(mut self, key: &str, value: impl Into<Value>) -> Self {
        self.settings.reset(key);
        match (key, value.into()) {
            ("kind", Value::String(kind)) => self.kind = kind,
            ("label", Value::String(label)) => self.label = label,
            (_, value) => self.settings.set(key, value),
        }
        self
    }

    /// Its kind, such as `landgem`.
    pub fn kind(&self) -> &str {
        &self.kind
    }

    /// The name that it was given. It may be empty.
    pub fn label(&self) -> &str {
        &self.label
    }

    /// What a project file would hold under one of its keys. `None` if the key is left to its default.
    pub fn get(&self, key: &str) -> Option<Value> {
        Some(serde_json::to_value(self).ok()?.get_mut(key)?.take())
    }
}
