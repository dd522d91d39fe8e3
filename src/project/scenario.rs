use super::{Model, form::Settings};
use serde::{Deserialize, Serialize};

/// A named option for the site: any mix of diversion, wells, a cap, closure, a plant and its financing.
///
/// Its keys are laid over the project's, and within a section `null` returns one to its default. `docs/options.md`
/// explains them.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Scenario {
    pub(crate) name: String,
    /// Keys that it leaves out take their defaults, not the project's values.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub(crate) complete: bool,
    /// What it does to the site, such as `wells_from`. These keys sit beside its name.
    #[serde(flatten)]
    pub(crate) site: Settings,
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
