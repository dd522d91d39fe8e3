//! The project's `collection`, `plant` and `finance` settings, checked.

use super::{
    collection::{
        ExistingWorks, Network, PipeOverrides, Pipework, WasteGeometry, WellLayout, WellRule, WellSettings,
        Wells,
    },
    energy::{GasAnalysis, Plant},
    money::{FinanceTerms, Prices, Quotes},
    supply::Supply,
};
use crate::{
    base::{
        error::{Error, Result},
        limits,
    },
    project::{
        Project,
        form::{Field, Form},
    },
};

#[derive(Debug, Clone)]
pub struct PlantSettings {
    pub well_settings: WellSettings,
    pub existing: ExistingWorks,
    pub shape: WasteGeometry,
    pub pipework: Pipework,
    pub overrides: PipeOverrides,
    pub plant: Plant,
    pub quotes: Quotes,
    pub analysis: GasAnalysis,
    pub prices: Prices,
    pub terms: FinanceTerms,
    pub collection_fields: Vec<Field>,
    pub plant_fields: Vec<Field>,
    pub finance_fields: Vec<Field>,
}

impl PlantSettings {
    pub fn of(project: &Project) -> Result<Self> {
        let ((shape, pipework, overrides), collection_fields) =
            Form::read("collection", &project.collection, read_collection)?;
        let ((well_settings, existing, plant, quotes, analysis), plant_fields) =
            Form::read("plant", &project.plant, |form| read_plant(form, shape.rule))
                .map_err(|error| as_limit_of_wells(error, project))?;
        let ((prices, terms), finance_fields) =
            Form::read("finance", &project.finance, |form| read_finance(form, &plant))?;
        Ok(Self {
            well_settings,
            existing,
            shape,
            pipework,
            overrides,
            plant,
            quotes,
            analysis,
            prices,
            terms,
            collection_fields,
            plant_fields,
            finance_fields,
        })
    }

    pub fn wells(&self, supply: &Supply) -> Wells {
        Wells::of(&self.well_settings, &self.shape, &self.pipework, self.existing.wells, supply)
    }

    /// The electricity that is charged for blowing one m³ of whole gas.
    pub fn blower_kwh_m3(&self, wells: &Wells) -> f64 {
        if !self.plant.charges_designed_blower || !wells.can_be_laid_out() {
            return self.plant.blower_kwh_m3;
        }
        let layout = WellLayout::of(wells, &self.shape);
        Network::of(&layout, wells, &self.pipework, &self.overrides).blower_kw / wells.design_flow
    }
}

pub fn read_collection(form: &mut Form) -> (WasteGeometry, Pipework, PipeOverrides) {
    (WasteGeometry::read(form), Pipework::read(form), PipeOverrides::read(form))
}

pub fn read_plant(
    form: &mut Form,
    rule: WellRule,
) -> (WellSettings, ExistingWorks, Plant, Quotes, GasAnalysis) {
    let (well_settings, existing, plant) =
        (WellSettings::read(form, rule), ExistingWorks::read(form), Plant::read(form));
    (well_settings, existing, plant, Quotes::read(form, &plant), GasAnalysis::read(form))
}

pub fn read_finance(form: &mut Form, plant: &Plant) -> (Prices, FinanceTerms) {
    (Prices::read(form, plant), FinanceTerms::read(form))
}

/// The form reports too many wells as a value out of range. Callers are told that it is a limit.
fn as_limit_of_wells(error: Error, project: &Project) -> Error {
    let entered = project.plant.get("wells").and_then(serde_json::Value::as_f64);
    if error.place() == "plant.wells" && entered.is_some_and(|wells| wells > limits::WELLS as f64) {
        Error::limit(error.place(), plural!(limits::WELLS, "The limit is {n} well", "The limit is {n} wells"))
    } else {
        error
    }
}
