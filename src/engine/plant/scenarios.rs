//! Checks a project's scenarios, and makes the usual pairs of them.

use super::{settings::PlantSettings, supply::Supply};
use crate::{
    base::{
        error::{Error, Result},
        limits,
        message::{Message, Text, Wording},
    },
    engine::{models, run::read_model, site::Conditions, waste::Bioreactor},
    project::{
        Project, Scenario,
        form::{Form, Settings},
    },
};
use serde_json::Value;

pub fn check_count(project: &Project) -> Result<()> {
    if project.scenarios.len() > limits::SCENARIOS {
        let cause = plural!(limits::SCENARIOS, "The limit is {n} scenario", "The limit is {n} scenarios");
        return Err(Error::limit("scenarios", cause));
    }
    Ok(())
}

pub fn check(project: &Project) -> Result<()> {
    check_count(project)?;
    for (index, scenario) in project.scenarios.iter().enumerate() {
        let changed = scenario.applied_to(project);
        let read = || {
            PlantSettings::of(&changed)?;
            Form::read("bioreactor", &changed.bioreactor, Bioreactor::read)?;
            let Some(model) = &scenario.model else { return Ok(()) };
            let (kind, conditions) = (models::find(&model.kind, "model")?, Conditions::lenient(&changed));
            Form::read("model", &model.settings, |form| read_model(form, kind, &conditions)).map(drop)
        };
        read().map_err(|error: Error| error.within(&format!("scenarios[{index}]")))?;
    }
    Ok(())
}

/// Adds a scenario, in place of any with the same name.
pub fn keep(project: &mut Project, scenario: Scenario) {
    match project.scenarios.iter().position(|kept| kept.name == scenario.name) {
        Some(index) => project.scenarios[index] = scenario,
        None => project.scenarios.push(scenario),
    }
}

/// The project's present choices under the name that was typed, or else the first free number.
pub fn snapshot(typed: &str, project: &Project, wording: &dyn Wording) -> Scenario {
    let is_free = |name: &String| project.scenarios.iter().all(|kept| kept.name != *name);
    let name = match typed.trim() {
        "" => (1_usize..)
            .map(|number| msg!("Scenario {number}", number).written(wording))
            .find(is_free)
            .unwrap_or_default(),
        name => name.to_owned(),
    };
    Scenario::snapshot(&name, project)
}

/// A name is stored as the user's own text, so it stays in the language in which it was made.
fn named(name: Text, wording: &dyn Wording) -> Scenario {
    Scenario { name: Message::from(name).written(wording), ..Scenario::default() }
}

/// The two ways of paying that Sipatela 2017 compares. The loan's terms follow the project's.
pub fn public_and_private(wording: &dyn Wording) -> [Scenario; 2] {
    let terms = |down: f64, tax: f64| Settings::default().with("down_payment", down).with("tax_rate", tax);
    [
        Scenario { finance: terms(1.0, 0.0), ..named(text!("Public money"), wording) },
        Scenario { finance: terms(0.2, 0.35), ..named(text!("Private money"), wording) },
    ]
}

/// Both start when the project's plant does. The bioreactor starts then too, unless it has its own year.
pub fn conventional_and_bioreactor(project: &Project, wording: &dyn Wording) -> Result<[Scenario; 2]> {
    let plant_start = Supply::of(project)?.start_year;
    let from = |year: Value| Settings::default().with("start_year", year);
    let plant = if project.plant.get("start_year").is_some() {
        Settings::default()
    } else {
        from(plant_start.into())
    };
    let wetted_from = project.bioreactor.get("start_year").cloned().unwrap_or(plant_start.into());
    Ok([
        Scenario {
            bioreactor: from(Value::Null),
            plant: plant.clone(),
            ..named(text!("Conventional"), wording)
        },
        Scenario { bioreactor: from(wetted_from), plant, ..named(text!("Bioreactor"), wording) },
    ])
}
