use super::{
    CellRecord, Composition, CompositionPeriod, Compound, EfficiencyChange, Measurement, Model, Scenario,
    SiteRecord, WasteYear, form::Settings, format::Format,
};
use crate::base::units::System;
use serde::{Deserialize, Serialize};
use std::sync::Arc;

/// A landfill and every choice made about it. All results are pure functions of this value.
///
/// Its JSON form is the project file and the argument of the JavaScript calls; `docs/keys.md`
/// lists the keys. Values are checked when the project is used, not when it is built.
///
/// ```
/// use midden::{Model, Project, Tonnes, WasteYear};
///
/// let project = Project::new([WasteYear::new(2020, Tonnes(50_000.0))], [Model::new("landgem").with("k", 0.04)]);
/// assert_eq!(Project::from_json(&project.to_json())?, project);
/// # Ok::<(), midden::Error>(())
/// ```
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Project {
    #[serde(default)]
    pub(super) format: Format,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub(crate) name: String,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub(crate) notes: String,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub(crate) prepared_by: String,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub(crate) prepared_for: String,
    #[serde(default)]
    pub(crate) units: System,
    pub(crate) waste: Vec<WasteYear>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(crate) cells: Vec<CellRecord>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) composition: Option<Composition>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(crate) composition_periods: Vec<CompositionPeriod>,
    pub(crate) models: Vec<Model>,
    /// The site's own settings, such as `methane_fraction`, which sit at the top level.
    #[serde(flatten)]
    pub(crate) site: Settings,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(crate) collection_by_year: Vec<EfficiencyChange>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(crate) measured: Vec<Measurement>,
    #[serde(default, skip_serializing_if = "Settings::is_empty")]
    pub(crate) bioreactor: Settings,
    #[serde(default, skip_serializing_if = "Settings::is_empty")]
    pub(crate) emissions: Settings,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(crate) compounds: Vec<Compound>,
    #[serde(default, skip_serializing_if = "Settings::is_empty")]
    pub(crate) uncertainty: Settings,
    #[serde(default, skip_serializing_if = "Settings::is_empty")]
    pub(crate) calibration: Settings,
    #[serde(default, skip_serializing_if = "Settings::is_empty")]
    pub(crate) pressure_test: Settings,
    #[serde(default, skip_serializing_if = "Settings::is_empty")]
    pub(crate) collection: Settings,
    #[serde(default, skip_serializing_if = "Settings::is_empty")]
    pub(crate) plant: Settings,
    #[serde(default, skip_serializing_if = "Settings::is_empty")]
    pub(crate) microturbine: Settings,
    #[serde(default, skip_serializing_if = "Settings::is_empty")]
    pub(crate) finance: Settings,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(crate) scenarios: Vec<Scenario>,
    /// Shared, so that undo steps do not each hold a copy of a large portfolio.
    #[serde(default, skip_serializing_if = "<[SiteRecord]>::is_empty")]
    pub(crate) sites: Arc<[SiteRecord]>,
}

impl Project {
    /// A project with every other setting at its default.
    pub fn new(waste: impl IntoIterator<Item = WasteYear>, models: impl IntoIterator<Item = Model>) -> Self {
        Self { waste: waste.into_iter().collect(), models: models.into_iter().collect(), ..Self::default() }
    }

    /// The site's own rows of waste, or those of all its cells.
    pub(crate) fn waste_rows(&self) -> impl Iterator<Item = &WasteYear> + Clone {
        self.waste.iter().chain(self.cells.iter().flat_map(|cell| &cell.waste))
    }

    /// Puts one history in place of all the site's waste. A lone cell takes it, and several make way for it.
    pub(crate) fn replace_waste(&mut self, waste: Vec<WasteYear>) {
        if let [only] = &mut self.cells[..] {
            (only.waste, self.waste) = (waste, Vec::new());
        } else {
            (self.cells, self.waste) = (Vec::new(), waste);
        }
    }

    /// Puts these landfills in place of the site's waste, as its cells. One that was there keeps its settings.
    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
    pub(crate) fn replace_cells(&mut self, cells: Vec<SiteRecord>) {
        let cell = |SiteRecord { name, waste, .. }| {
            let earlier = self.cells.iter().find(|cell| cell.name.trim() == name);
            CellRecord {
                settings: earlier.map(|cell| cell.settings.clone()).unwrap_or_default(),
                name,
                waste,
            }
        };
        (self.cells, self.waste) = (cells.into_iter().map(cell).collect(), Vec::new());
    }

    pub(crate) fn has_waste(&self) -> bool {
        self.waste_rows().next().is_some()
    }

    /// The composition in the shape that a form reads.
    pub(crate) fn composition_settings(&self) -> Settings {
        self.composition
            .iter()
            .flatten()
            .fold(Settings::default(), |all, (part, share)| all.with(part.key(), *share))
    }
}
