use super::{Model, form::Settings};
use serde::{Deserialize, Serialize};

/// A named alternative to the project's plant, financing or operation. It shares the project's waste.
///
/// Its keys are laid over the project's, and `null` returns one to its default.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Scenario {
    pub name: String,
    /// Keys that it leaves out take their defaults, not the project's values.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub complete: bool,
    /// Replaces the project's first model.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub model: Option<Model>,
    #[serde(default, skip_serializing_if = "Settings::is_empty")]
    pub bioreactor: Settings,
    #[serde(default, skip_serializing_if = "Settings::is_empty")]
    pub collection: Settings,
    #[serde(default, skip_serializing_if = "Settings::is_empty")]
    pub plant: Settings,
    #[serde(default, skip_serializing_if = "Settings::is_empty")]
    pub finance: Settings,
}
