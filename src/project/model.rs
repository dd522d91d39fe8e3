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

    /// Sets one parameter.
    #[must_use]
    pub fn with(mut self, key: &str, value: impl Into<Value>) -> Self {
        self.settings.set(key, value);
        self
    }
}
