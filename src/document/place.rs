use super::option_part::{OptionPart, read_row, write_row};
use crate::{
    engine::waste::DIVERSION,
    project::{Material, Project, form::Settings},
};
use std::{collections::BTreeMap, sync::Arc};

/// Where a form's values live in the document.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Place {
    Site,
    Composition,
    Model(usize),
    Cell(usize),
    /// A row of the project's own diversion.
    Diversion(usize),
    Option(usize, OptionPart),
    Bioreactor,
    Emissions,
    Uncertainty,
    Calibration,
    PressureTest,
    Microturbine,
    Collection,
    Plant,
    Finance,
    /// Inputs of a helper, such as the quick start, which are not part of the project.
    Scratch(&'static str),
}

impl Place {
    /// The places that every project has.
    pub(super) const FIXED: [Self; 11] = [
        Self::Site,
        Self::Composition,
        Self::Bioreactor,
        Self::Emissions,
        Self::Uncertainty,
        Self::Calibration,
        Self::PressureTest,
        Self::Microturbine,
        Self::Collection,
        Self::Plant,
        Self::Finance,
    ];

    /// Names a field's draft.
    pub fn path(self, key: &str) -> String {
        match self {
            Self::Scratch(name) => format!("scratch.{name}.{key}"),
            Self::Model(index) => format!("models.{index}.{key}"),
            Self::Cell(index) => format!("cells.{index}.{key}"),
            Self::Diversion(row) => format!("diversion.{row}.{key}"),
            Self::Option(index, part) => format!("scenarios.{index}.{}{key}", part.path()),
            Self::Site => format!("site.{key}"),
            Self::Composition => format!("composition.{key}"),
            Self::Bioreactor => format!("bioreactor.{key}"),
            Self::Emissions => format!("emissions.{key}"),
            Self::Uncertainty => format!("uncertainty.{key}"),
            Self::Calibration => format!("calibration.{key}"),
            Self::PressureTest => format!("pressure_test.{key}"),
            Self::Microturbine => format!("microturbine.{key}"),
            Self::Collection => format!("collection.{key}"),
            Self::Plant => format!("plant.{key}"),
            Self::Finance => format!("finance.{key}"),
        }
    }

    /// The cell and the key that a draft's path names, if it is a cell's.
    pub(super) fn of_cell(path: &str) -> Option<(usize, &str)> {
        let (index, key) = path.strip_prefix("cells.")?.split_once('.')?;
        Some((index.parse().ok()?, key))
    }

    pub(super) fn read(self, project: &Project, scratch: &BTreeMap<String, Settings>) -> Settings {
        match self {
            Self::Site => project.site.clone(),
            Self::Composition => project.composition_settings(),
            Self::Model(index) => {
                project.models.get(index).map(|model| model.settings.clone()).unwrap_or_default()
            }
            Self::Cell(index) => {
                project.cells.get(index).map(|cell| cell.settings.clone()).unwrap_or_default()
            }
            Self::Diversion(row) => read_row(&project.site, DIVERSION, row),
            Self::Option(index, part) => part.read(project, index),
            Self::Bioreactor => project.bioreactor.clone(),
            Self::Emissions => project.emissions.clone(),
            Self::Uncertainty => project.uncertainty.clone(),
            Self::Calibration => project.calibration.clone(),
            Self::PressureTest => project.pressure_test.clone(),
            Self::Microturbine => project.microturbine.clone(),
            Self::Collection => project.collection.clone(),
            Self::Plant => project.plant.clone(),
            Self::Finance => project.finance.clone(),
            Self::Scratch(name) => scratch.get(name).cloned().unwrap_or_default(),
        }
    }

    pub(super) fn write(
        self,
        project: &mut Arc<Project>,
        scratch: &mut BTreeMap<String, Settings>,
        settings: Settings,
    ) {
        if let Self::Scratch(name) = self {
            scratch.insert(name.to_owned(), settings);
            return;
        }
        let project = Arc::make_mut(project);
        match self {
            Self::Site => project.site = settings,
            Self::Composition => {
                let shares = Material::ALL
                    .iter()
                    .filter_map(|&part| Some((part, settings.get(part.key())?.as_f64()?)));
                project.composition = (!settings.is_empty()).then(|| shares.collect());
            }
            Self::Model(index) => {
                if let Some(model) = project.models.get_mut(index) {
                    model.settings = settings;
                }
            }
            Self::Cell(index) => {
                if let Some(cell) = project.cells.get_mut(index) {
                    cell.settings = settings;
                }
            }
            Self::Diversion(row) => write_row(&mut project.site, DIVERSION, row, &settings),
            Self::Option(index, part) => part.write(project, index, settings),
            Self::Bioreactor => project.bioreactor = settings,
            Self::Emissions => project.emissions = settings,
            Self::Uncertainty => project.uncertainty = settings,
            Self::Calibration => project.calibration = settings,
            Self::PressureTest => project.pressure_test = settings,
            Self::Microturbine => project.microturbine = settings,
            Self::Collection => project.collection = settings,
            Self::Plant => project.plant = settings,
            Self::Finance => project.finance = settings,
            Self::Scratch(_) => {}
        }
    }
}
