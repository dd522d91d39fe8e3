//! Finds a key that Midden does not have, whatever else is wrong with the project.

use super::sections::SECTIONS;
use crate::{
    base::error::Result,
    engine::{
        models,
        options::Actions,
        run::read_model,
        site::{Conditions, read_cell},
    },
    project::{
        Model, Project, Scenario,
        form::{Form, Settings},
    },
};

/// Refuses the first unknown key or kind of model. Those in rows are already refused when the JSON is read.
#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
pub fn refuse_unknown_keys(project: &Project) -> Result<()> {
    let conditions = Conditions::lenient(project);
    in_sections(project)?;
    for (index, model) in project.models.iter().enumerate() {
        in_model(model, &format!("models[{index}]"), &conditions)?;
    }
    for (index, cell) in project.cells.iter().enumerate() {
        in_form(&format!("cells[{index}]"), &cell.settings, |form| _ = read_cell(form))?;
    }
    for (index, scenario) in project.scenarios.iter().enumerate() {
        in_form("", &scenario.site, |form| _ = Actions::read(form))
            .and_then(|()| in_sections(&changes_of(scenario)))
            .and_then(|()| scenario.model.iter().try_for_each(|model| in_model(model, "model", &conditions)))
            .map_err(|error| error.within(&format!("scenarios[{index}]")))?;
    }
    Ok(())
}

fn in_sections(project: &Project) -> Result<()> {
    SECTIONS.iter().try_for_each(|section| {
        in_form(section.key, (section.settings)(project), |form| (section.read)(form, project))
    })
}

fn in_model(model: &Model, place: &str, conditions: &Conditions) -> Result<()> {
    let kind = models::find(&model.kind, place)?;
    in_form(place, &model.settings, |form| _ = read_model(form, kind, conditions))
}

fn in_form(place: &str, settings: &Settings, read: impl FnOnce(&mut Form)) -> Result<()> {
    if settings.is_empty() {
        return Ok(());
    }
    Form::read(place, settings, read)
        .err()
        .filter(|error| error.detail().cause.is_unknown_name())
        .map_or(Ok(()), Err)
}

/// A project that holds only the scenario's keys, with those that it sets to `null`.
fn changes_of(scenario: &Scenario) -> Project {
    let mut changes = scenario.settings_over(&Project::default());
    let written = serde_json::to_value(scenario).unwrap_or_default();
    for section in SECTIONS {
        for (key, value) in written[section.key].as_object().into_iter().flatten() {
            (section.settings_mut)(&mut changes).set(key, value.clone());
        }
    }
    changes
}
