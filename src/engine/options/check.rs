//! Checks a project's scenarios without running a model.

use super::actions::Actions;
use crate::{
    base::{
        error::{Error, Result},
        limits,
    },
    engine::{models, plant::settings::PlantSettings, run::read_model, site::Conditions, waste::Bioreactor},
    project::{Project, Scenario, form::Form},
};

pub fn check_count(project: &Project) -> Result<()> {
    if project.scenarios.len() > limits::SCENARIOS {
        let cause = plural!(limits::SCENARIOS, "The limit is {n} scenario", "The limit is {n} scenarios");
        return Err(Error::limit("scenarios", cause));
    }
    Ok(())
}

pub fn check(project: &Project) -> Result<()> {
    check_count(project)?;
    project.scenarios.iter().enumerate().try_for_each(|(index, scenario)| {
        check_one(project, scenario).map_err(|error| error.within(&format!("scenarios[{index}]")))
    })
}

fn check_one(project: &Project, scenario: &Scenario) -> Result<()> {
    Actions::of(scenario)?;
    let changed = scenario.settings_over(project);
    PlantSettings::of(&changed)?;
    Form::read("bioreactor", &changed.bioreactor, Bioreactor::read)?;
    let Some(model) = &scenario.model else { return Ok(()) };
    let (kind, conditions) = (models::find(&model.kind, "model")?, Conditions::lenient(&changed));
    Form::read("model", &model.settings, |form| read_model(form, kind, &conditions)).map(drop)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn scenarios_keep_to_the_limits() {
        let mut project = Project::default().with_scenarios(vec![Scenario::default(); 12]);
        assert_eq!(check(&project), Ok(()));
        project.scenarios[3].plant.set("wells", 20_001);
        assert_eq!(
            check(&project).unwrap_err().to_string(),
            "scenarios[3].plant.wells: The limit is 20,000 wells"
        );
        project.scenarios.push(Default::default());
        assert_eq!(check(&project).unwrap_err().to_string(), "scenarios: The limit is 12 scenarios");
    }
}
