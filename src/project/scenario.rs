use super::{Model, form::Settings};
use serde::{Deserialize, Serialize};

/// A named alternative to the project's plant, financing or operation. It shares the project's waste.
///
/// Its keys are laid over the project's, and `null` returns one to its default.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Scenario {
    pub(crate) name: String,
    /// Keys that it leaves out take their defaults, not the project's values.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub(crate) complete: bool,
    /// Replaces the project's first model.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) model: Option<Model>,
    #[serde(default, skip_serializing_if = "Settings::is_empty")]
    pub(crate) bioreactor: Settings,
    #[serde(default, skip_serializing_if = "Settings::is_empty")]
    pub(crate) collection: Settings,
    #[serde(default, skip_serializing_if = "Settings::is_empty")]
    pub(crate) plant: Settings,
    #[serde(default, skip_serializing_if = "Settings::is_empty")]
    pub(crate) finance: Settings,
}
