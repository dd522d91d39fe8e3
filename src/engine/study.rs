//! A whole project's models, each run on its site.

use super::{run::Run, site::Site};
use crate::{
    base::{
        error::{Error, Result},
        limits,
        message::Message,
        quantity::Reference,
    },
    project::{Model, Project},
};

/// A project's site with every one of its models run. There is always at least one.
#[derive(Debug, Clone, PartialEq)]
pub struct Study {
    pub site: Site,
    pub runs: Vec<Run>,
}

impl Study {
    pub fn of(project: &Project) -> Result<Self> {
        Self::on(Site::of(project)?, &project.models)
    }

    pub fn on(site: Site, models: &[Model]) -> Result<Self> {
        if models.is_empty() {
            return Err(Error::invalid("models", text!("Choose at least one model")));
        }
        if models.len() > limits::MODELS {
            return Err(Error::limit(
                "models",
                msg!("The limit is {most} models at once", most = limits::MODELS),
            ));
        }
        let mut runs = models
            .iter()
            .enumerate()
            .map(|(index, model)| Run::of(&site, model, index))
            .collect::<Result<Vec<_>>>()?;
        number_namesakes(runs.iter_mut().map(|run| &mut run.name));
        Ok(Self { site, runs })
    }

    /// The first model, which emissions, forecasts and plants are worked out from.
    pub fn lead(&self) -> &Run {
        &self.runs[0]
    }

    /// The one temperature at which volumes are shown.
    pub fn reference(&self) -> Reference {
        self.site.conditions.gas.shown_at.unwrap_or(self.lead().kind.reference)
    }

    /// The site's warnings, then each model's under its name.
    pub fn warnings(&self) -> Vec<Message> {
        let of_models = self.runs.iter().flat_map(Run::named_warnings);
        self.site
            .warnings
            .iter()
            .cloned()
            .chain(of_models)
            .chain(self.lead().assumed_collection(&self.site))
            .collect()
    }
}

/// The second that is called "LandGEM" becomes "LandGEM 2".
pub fn number_namesakes<'a>(names: impl Iterator<Item = &'a mut Message>) {
    let mut seen = Vec::new();
    for name in names {
        seen.push(name.clone());
        let number = seen.iter().filter(|earlier| *earlier == name).count();
        if number > 1 {
            *name = msg!("{name} {number}", name = &*name, number);
        }
    }
}
