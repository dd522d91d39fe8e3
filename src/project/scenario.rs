use super::{Model, Project, form::Settings};
use serde::{Deserialize, Serialize};

/// A named alternative to the project's plant, financing or operation. It shares the project's waste.
///
/// Its keys are laid over the project's, and `null` returns one to its default.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields, expecting = "a scenario such as { \"name\": \"Private\" }")]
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

impl Scenario {
    /// The project's present choices, kept as they are whatever it changes later.
    pub fn snapshot(name: &str, project: &Project) -> Self {
        Self {
            name: name.to_owned(),
            complete: true,
            model: project.models.first().cloned(),
            bioreactor: project.bioreactor.clone(),
            collection: project.collection.clone(),
            plant: project.plant.clone(),
            finance: project.finance.clone(),
        }
    }

    pub fn applied_to(&self, project: &Project) -> Project {
        let mut project = project.clone();
        if let Some((first, model)) = project.models.first_mut().zip(self.model.as_ref()) {
            first.clone_from(model);
        }
        for (settings, changes) in [
            (&mut project.bioreactor, &self.bioreactor),
            (&mut project.collection, &self.collection),
            (&mut project.plant, &self.plant),
            (&mut project.finance, &self.finance),
        ] {
            if self.complete {
                *settings = Settings::default();
            }
            for key in changes.keys() {
                match changes.get(key).filter(|value| !value.is_null()) {
                    Some(value) => settings.set(key, value.clone()),
                    None => settings.reset(key),
                }
            }
        }
        project
    }
}
