//! The forms of one option, and of rows that are kept as JSON.

use crate::{
    engine::{options::CELLS, waste::DIVERSION},
    project::{Project, form::Settings},
};
use serde::Deserialize;
use serde_json::Value;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum OptionPart {
    Site,
    Diversion(usize),
    Cell(usize),
    Plant,
    Bioreactor,
}

impl OptionPart {
    pub(super) fn path(self) -> String {
        match self {
            Self::Site => String::new(),
            Self::Diversion(row) => format!("diversion.{row}."),
            Self::Cell(row) => format!("cells.{row}."),
            Self::Plant => "plant.".to_owned(),
            Self::Bioreactor => "bioreactor.".to_owned(),
        }
    }

    /// The plant and the bioreactor are read as they stand under the option, with the project's values showing through.
    pub(super) fn read(self, project: &Project, index: usize) -> Settings {
        let Some(scenario) = project.scenarios.get(index) else { return Settings::default() };
        let laid_over = || {
            let mut sections = Project::default();
            (sections.plant, sections.bioreactor) = (project.plant.clone(), project.bioreactor.clone());
            scenario.settings_over(&sections)
        };
        match self {
            Self::Site => scenario.site.clone(),
            Self::Diversion(row) => read_row(&scenario.site, DIVERSION, row),
            Self::Cell(row) => read_row(&scenario.site, CELLS, row),
            Self::Plant => laid_over().plant,
            Self::Bioreactor => laid_over().bioreactor,
        }
    }

    pub(super) fn write(self, project: &mut Project, index: usize, settings: Settings) {
        let before = self.read(project, index);
        let Some(scenario) = project.scenarios.get_mut(index) else { return };
        let keep_changes = |own: &mut Settings| {
            for key in before.keys().chain(settings.keys()).filter(|key| before.get(key) != settings.get(key))
            {
                match settings.get(key) {
                    Some(value) => own.set(key, value.clone()),
                    None => own.reset(key),
                }
            }
        };
        match self {
            Self::Site => keep_changes(&mut scenario.site),
            Self::Diversion(row) => write_row(&mut scenario.site, DIVERSION, row, &settings),
            Self::Cell(row) => write_row(&mut scenario.site, CELLS, row, &settings),
            Self::Plant => keep_changes(&mut scenario.plant),
            Self::Bioreactor => keep_changes(&mut scenario.bioreactor),
        }
    }
}

pub fn rows<'a>(settings: &'a Settings, key: &str) -> &'a [Value] {
    settings.get(key).and_then(Value::as_array).map_or(&[], Vec::as_slice)
}

pub fn read_row(settings: &Settings, key: &str, row: usize) -> Settings {
    rows(settings, key).get(row).and_then(|row| Settings::deserialize(row).ok()).unwrap_or_default()
}

pub fn write_row(settings: &mut Settings, key: &str, row: usize, values: &Settings) {
    let mut all = rows(settings, key).to_vec();
    if let Some(own) = all.get_mut(row) {
        *own = serde_json::to_value(values).unwrap_or_default();
        settings.set(key, all);
    }
}

/// The key goes with its last row.
pub fn remove_row(settings: &mut Settings, key: &str, row: usize) {
    let others = rows(settings, key).iter().enumerate().filter(|(index, _)| *index != row);
    match others.map(|(_, values)| values.clone()).collect::<Vec<_>>() {
        left if left.is_empty() => settings.reset(key),
        left => settings.set(key, left),
    }
}
