//! The project's `collection`, `plant` and `finance` settings, checked.

use super::{
    collection::{
        ExistingWorks, Network, PipeOverrides, Pipework, WasteGeometry, WellLayout, WellRule, WellSettings,
        Wells,
    },
    energy::{Air, GasAnalysis, Plant},
    money::{
        ActionCosts, CreditMethod, FinanceTerms, Prices, Quotes, Risks, lenient_exchange, read_exchange,
    },
    supply::Supply,
};
use crate::{
    base::{
        currency::Exchange,
        error::{Error, Result},
        limits,
    },
    engine::site::Weather,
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
    pub credit_method: CreditMethod,
    pub terms: FinanceTerms,
    pub risks: Risks,
    pub action_costs: ActionCosts,
    pub exchange: Exchange,
    pub collection_fields: Vec<Field>,
    pub plant_fields: Vec<Field>,
    pub finance_fields: Vec<Field>,
}

impl PlantSettings {
    pub fn of(project: &Project) -> Result<Self> {
        let ((shape, pipework, overrides), collection_fields) =
            Form::read("collection", &project.collection, read_collection)?;
        let ((well_settings, existing, plant, quotes, analysis), plant_fields) =
            Form::read("plant", &project.plant, |form| {
                form.set_exchange(lenient_exchange(&project.finance));
                read_plant(form, shape.rule, Weather::read(&mut Form::new("", &project.site)).temperature_c)
            })
            .map_err(|error| as_limit_of_wells(error, project))?;
        let (((exchange, prices, terms, risks, action_costs), credit_method), finance_fields) =
            Form::read("finance", &project.finance, |form| {
                (read_finance(form, &plant), CreditMethod::read(form, project))
            })?;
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
            credit_method,
            terms,
            risks,
            action_costs,
            exchange,
            collection_fields,
            plant_fields,
            finance_fields,
        })
    }

    pub fn wells(&self, supply: &Supply) -> Wells {
        Wells::of(&self.well_settings, &self.shape, &self.pipework, self.existing.wells, supply)
    }

    /// That of the plant's derating, or else of 15 °C at sea level.
    pub fn air(&self) -> Air {
        self.plant.derating.air.unwrap_or(Air::ISO)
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
    mean_c: Option<f64>,
) -> (WellSettings, ExistingWorks, Plant, Quotes, GasAnalysis) {
    let (well_settings, existing, plant) =
        (WellSettings::read(form, rule), ExistingWorks::read(form), Plant::read_at(form, mean_c));
    (well_settings, existing, plant, Quotes::read(form, &plant), GasAnalysis::read(form, &plant.technology))
}

pub fn read_finance(form: &mut Form, plant: &Plant) -> (Exchange, Prices, FinanceTerms, Risks, ActionCosts) {
    (
        read_exchange(form),
        Prices::read(form, plant),
        FinanceTerms::read(form),
        Risks::read(form),
        ActionCosts::read(form),
    )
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

/// Whether any price, grant or quote is the user's own, and so would not follow a change of currency.
#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
pub fn has_entered_money(project: &Project) -> bool {
    let plant = Plant::lenient(&project.plant);
    let quotes = Form::describe(&project.plant, |form| Quotes::read(form, &plant));
    let finance = Form::describe(&project.finance, |form| read_finance(form, &plant));
    let is_money =
        |field: &Field| field.number().is_some_and(|(param, value)| param.unit.is_money() && value > 0.0);
    quotes.iter().chain(&finance).any(|field| field.entered && is_money(field))
}
