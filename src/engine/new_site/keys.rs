//! The keys that a new project gets. A key's default never changes, so better assumptions are written here.

use super::{Facts, model, plant::adopt_plant_assumptions, practice::Practice};
use crate::{
    base::{error::Result, units::System},
    engine::{
        countries::COUNTRY,
        models::subpart_hh,
        plant::energy::{AIR, ELEVATION},
        site::Site,
        waste::CAPACITY,
    },
    project::{Model, Project, WasteYear},
};
use serde_json::Value;

/// What every new project gets, wherever it is.
fn for_every_site(mut project: Project, as_of: Option<i32>) -> Project {
    adopt_plant_assumptions(&mut project);
    match as_of {
        Some(year) => project.with("as_of", year),
        None => project,
    }
}

/// What follows from the facts.
fn for_this_site(project: Project, facts: &Facts) -> Project {
    let practice = Practice::of(facts);
    let project = project
        .with_name(&facts.name)
        .with(COUNTRY, facts.country.code())
        .with_composition(facts.country.composition().0)
        .with("wells_from", facts.wells_from.map_or(Value::from("never"), Value::from))
        .with("oxidation", practice.oxidation)
        .with("cover", practice.cover)
        .with("collection_efficiency", practice.collection_efficiency)
        .with("flare", practice.flare);
    let project = with_air(project, facts);
    if facts.is_in("US") { in_us_units(project) } else { project }
}

/// The plant's air. A tropical site that gives no temperature gets an assumed mean.
fn with_air(mut project: Project, facts: &Facts) -> Project {
    if facts.weather.temperature_c.is_none() && facts.climate.starts_with("tropical") {
        project.plant.set(AIR.key, 25);
    }
    if let Some(metres) = facts.elevation_m {
        project.plant.set(ELEVATION.key, metres);
    }
    project
}

fn in_us_units(project: Project) -> Project {
    project.with("units", "us").with("meter_temperature", "60f")
}

/// Refuses facts that no site could have, such as wells before the waste.
pub fn project(facts: &Facts) -> Result<Project> {
    let grown = |year: i32| facts.waste_a_year * (1.0 + facts.growth).powi(year - facts.years.start());
    let waste = facts.years.clone().map(|year| WasteYear::new(year, grown(year)).estimated());
    let mut project = Project::new(waste, [model::choose(facts).0]);
    project.site = facts.weather_keys.clone();
    if let Some(tonnes) = facts.capacity_t {
        project.site.set(CAPACITY.key, tonnes);
    }
    let project = for_this_site(for_every_site(project, facts.as_of), facts);
    Site::of(&project)?;
    Ok(project)
}

/// A model as it is added to any project today.
pub fn model_of_kind(kind: &str) -> Model {
    if kind == subpart_hh::KIND.key { Model::new(kind).with("rule", "amended") } else { Model::new(kind) }
}

/// An empty project for a user who brings a table and has said nothing else about the site.
pub fn own_table(as_of: i32, units: System) -> Project {
    let project =
        for_every_site(Project::new([], [Model::new("landgem").with("preset", "inventory")]), Some(as_of));
    if units == System::Us { in_us_units(project) } else { project }
}
