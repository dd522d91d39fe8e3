//! Whether the user has worked on a view. The keys that a new site starts with do not count.

use crate::{
    engine::{
        new_site::adopt_plant_assumptions,
        plant::{
            energy::{AIR, ELEVATION},
            money::ActionCosts,
        },
    },
    project::{
        Project,
        form::{Form, Settings},
    },
};

fn new_site() -> Project {
    let mut project = Project::default();
    adopt_plant_assumptions(&mut project);
    project
}

fn has_own(settings: &Settings, given: &Settings, ignored: &[&str]) -> bool {
    settings.keys().any(|key| settings.get(key) != given.get(key) && !ignored.contains(&key))
}

pub fn forecast(project: &Project) -> bool {
    let settings = [&project.uncertainty, &project.calibration, &project.pressure_test];
    !project.measured.is_empty() || settings.iter().any(|settings| !settings.is_empty())
}

pub fn collection(project: &Project) -> bool {
    has_own(&project.collection, &new_site().collection, &[])
}

pub fn plant(project: &Project) -> bool {
    // The Options view asks for these, in a currency, whether or not there is a plant.
    let costs = Form::keys(&Settings::default(), ActionCosts::read);
    let of_options: Vec<_> = costs.iter().map(|key| key.name).chain(["currency", "exchange_rate"]).collect();
    let new = new_site();
    has_own(&project.plant, &new.plant, &[AIR.key, ELEVATION.key])
        || has_own(&project.finance, &new.finance, &of_options)
}
