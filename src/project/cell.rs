use super::{WasteYear, form::Settings};
use serde::{Deserialize, Serialize};
use serde_json::Value;

/// One part of a landfill, with its own waste. Whatever it does not set follows the site.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct CellRecord {
    pub(crate) name: String,
    pub(crate) waste: Vec<WasteYear>,
    #[serde(flatten)]
    pub(crate) settings: Settings,
}

impl CellRecord {
    /// A cell that follows the site in everything but its waste.
    pub fn new(name: &str, waste: impl IntoIterator<Item = WasteYear>) -> Self {
        Self { name: name.to_owned(), waste: waste.into_iter().collect(), settings: Settings::default() }
    }

    /// Sets one of its own keys, such as `wells_from` or `capped_from`.
    #[must_use]
    pub fn with(mut self, key: &str, value: impl Into<Value>) -> Self {
        self.settings.set(key, value);
        self
    }

    /// What the cell is called.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Its waste by year.
    pub fn waste(&self) -> &[WasteYear] {
        &self.waste
    }

    /// The value of one of its own keys, if it is set.
    pub fn get(&self, key: &str) -> Option<&Value> {
        self.settings.get(key)
    }
}
