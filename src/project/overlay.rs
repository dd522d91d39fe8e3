//! Taking a scenario from a project, and laying one over it.

use super::{Project, Scenario, form::Settings};

impl Scenario {
    /// The project's present choices, kept as they are whatever it changes later.
    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
    pub(crate) fn snapshot(name: &str, project: &Project) -> Self {
        Self {
            name: name.to_owned(),
            complete: true,
            site: Settings::default(),
            model: project.models.first().cloned(),
            bioreactor: project.bioreactor.clone(),
            collection: project.collection.clone(),
            plant: project.plant.clone(),
            finance: project.finance.clone(),
        }
    }

    /// The project with this scenario's model and sections. The engine makes its changes to the site.
    pub(crate) fn settings_over(&self, project: &Project) -> Project {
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
