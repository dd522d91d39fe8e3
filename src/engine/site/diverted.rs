//! What a site's diversion takes its shares of, where no composition is entered.

use super::SiteSettings;
use crate::{
    base::error::Result,
    engine::{countries::Country, models, waste::Compositions},
    project::{Composition, Model, Project, form::Form},
};

pub fn compositions(project: &Project, settings: &SiteSettings) -> Result<Compositions> {
    let diversion = settings.diversion.clone();
    let stand_in = if diversion.is_empty() { Composition::new() } else { stand_in(project, settings) };
    Compositions::of(project, diversion, stand_in)
}

/// That which a model of the project assumes, or else the country's, or else the IPCC model's own.
fn stand_in(project: &Project, settings: &SiteSettings) -> Composition {
    let assumed_by = |model: &Model| {
        let kind = models::find(&model.kind, "").ok()?;
        let plan = (kind.plan)(&mut Form::new("", &model.settings), &settings.conditions);
        Some(plan.composition).filter(|composition| !composition.is_empty())
    };
    (project.models.iter().find_map(assumed_by))
        .or_else(|| Some(Country::of(project)?.composition().0))
        .or_else(|| assumed_by(&Model::new("ipcc")))
        .unwrap_or_default()
}
