//! What an option's actions cost, where Midden has no source. They are asked for, and never assumed.

use crate::{
    base::message::Text,
    engine::{
        plant::units::{MONEY, PER_TONNE},
        waste::ByDestination,
    },
    project::form::{Form, Param},
};

const fn lump(key: &'static str, label: Text) -> Param {
    Param::new(key, label, MONEY, 0.0, 1e12)
}

const fn per_tonne(key: &'static str, label: Text) -> Param {
    Param::new(key, label, PER_TONNE, -1e4, 1e4)
}

pub const CAP_COST: Param = lump("cap_cost", text!("Cost of the cap"));
pub const CLOSURE_COST: Param = lump("closure_cost", text!("Cost of closing"));
pub const NEW_CELL_COST: Param = lump("new_cell_cost", text!("Cost of the new cell"));
pub const BIOREACTOR_COST: Param = lump("bioreactor_cost", text!("Cost of the bioreactor"));
pub const TREATMENT_COSTS: ByDestination<Param> = [
    per_tonne("compost_cost_per_t", text!("Cost of composting")),
    per_tonne("digestion_cost_per_t", text!("Cost of digestion")),
    per_tonne("recycling_cost_per_t", text!("Cost of recycling")),
    per_tonne("burning_cost_per_t", text!("Cost of incineration")),
    per_tonne("prevention_cost_per_t", text!("Cost of prevention")),
];

/// The costs that were entered, by key, at this year's prices.
#[derive(Debug, Clone)]
pub struct ActionCosts(Vec<(&'static str, f64)>);

impl ActionCosts {
    pub fn read(form: &mut Form) -> Self {
        let once = text!("The total at this year's prices, without wells and flare");
        let by_weight = text!(
            "The cost of each tonne diverted, at this year's prices. Include capital, and subtract sales and the landfill costs saved"
        );
        let lumps = [CAP_COST, CLOSURE_COST, NEW_CELL_COST, BIOREACTOR_COST].map(|param| (param, once));
        let all = TREATMENT_COSTS.map(|param| (param, by_weight)).into_iter().chain(lumps);
        Self(all.filter_map(|(param, help)| Some((param.key, form.optional(&param, help)?))).collect())
    }

    pub fn get(&self, param: &Param) -> Option<f64> {
        self.0.iter().find(|(key, _)| *key == param.key).map(|(_, cost)| *cost)
    }
}
