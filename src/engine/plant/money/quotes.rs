//! The user's own costs, each of which replaces a default.

use crate::{
    base::{message::Text, units::Unit},
    engine::plant::{
        energy::{Plant, Product},
        units::{MONEY, MONEY_A_YEAR, PER_KW, PER_KWH},
    },
    project::form::{Form, Param},
};

const fn quote(key: &'static str, label: Text, unit: Unit) -> Param {
    Param::new(key, label, unit, 0.0, 1e12)
}

const YEAR: Param = Param::year("quote_year", text!("Price year of the quotes"));
const CAPITAL: Param = quote("plant_cost", text!("Plant, fixed cost"), MONEY);
const CAPITAL_PER_KW: Param = quote("plant_cost_per_kw", text!("Plant, cost per capacity"), PER_KW);
const RUNNING: Param = quote("running_cost", text!("O&M of the plant, fixed"), MONEY_A_YEAR);
const RUNNING_PER_KWH: Param =
    Param::new("running_cost_per_kwh", text!("O&M of the plant, per output"), PER_KWH, 0.0, 100.0)
        .usual(0.0, 0.2);
const HEAT: Param = quote("heat_recovery_cost", text!("Heat recovery"), MONEY);
const PIPELINE: Param = quote("pipeline_cost", text!("Pipeline to the customer"), MONEY);
const MOBILISATION: Param = quote("mobilisation_cost", text!("Drilling rig mobilisation"), MONEY);
const WELL: Param = quote("well_cost", text!("One well with its pipes"), MONEY);
const FLARE: Param = quote("flare_cost", text!("Blower and flare"), MONEY);
const WELL_RUNNING: Param = quote("well_running_cost", text!("O&M of one well"), MONEY_A_YEAR);
const FLARE_RUNNING: Param = quote("flare_running_cost", text!("O&M of the flare"), MONEY_A_YEAR);

/// Quotes that hold for the chosen technology only.
#[derive(Debug, Clone, Copy, Default)]
pub struct PlantQuotes {
    pub capital: Option<f64>,
    pub capital_per_kw: Option<f64>,
    pub running: Option<f64>,
    pub running_per_kwh: Option<f64>,
    pub heat_recovery: Option<f64>,
}

impl PlantQuotes {
    pub fn has_capital(&self) -> bool {
        self.capital.or(self.capital_per_kw).is_some()
    }
}

#[derive(Debug, Clone, Copy)]
pub struct Quotes {
    pub year: Option<i32>,
    pub plant: PlantQuotes,
    pub pipeline: Option<f64>,
    pub mobilisation: Option<f64>,
    pub well: Option<f64>,
    pub flare: Option<f64>,
    pub well_running: Option<f64>,
    pub flare_running: Option<f64>,
}

impl Quotes {
    pub fn read(form: &mut Form, plant: &Plant) -> Self {
        let (technology, adds) = (
            &plant.technology,
            text!("This is added to the cost above. Either one replaces the default cost"),
        );
        let year = form
            .optional(&YEAR, text!("If this is empty, it is the year of construction"))
            .map(|year| year as i32);
        let own = form.when(technology.product != Product::Nothing, |form| PlantQuotes {
            capital: form.optional(&CAPITAL, text!("This replaces the default cost, and its range of sizes")),
            capital_per_kw: form.optional(&CAPITAL_PER_KW, adds),
            running: form.optional(&RUNNING, text!("This replaces the default cost")),
            running_per_kwh: form.optional(&RUNNING_PER_KWH, adds),
            heat_recovery: form.when(plant.recovers_heat(), |form| {
                form.optional(
                    &HEAT,
                    text!("If this is empty, it is US$300 per kW in 2008 dollars (from memory, not checked)"),
                )
            }),
        });
        Self {
            year,
            plant: own,
            pipeline: form.when(technology.has_pipeline, |form| {
                form.optional(
                    &PIPELINE,
                    text!("If this is empty, it is US$80 per foot plus US$178,000, in 2013 dollars (from memory, not checked)"),
                )
            }),
            mobilisation: form.optional(&MOBILISATION, text!("If this is empty, it is US$20,000 in 2013 dollars")),
            well: form
                .optional(&WELL, text!("If this is empty, it is US$17,700 plus US$85 per foot drilled, in 2013 dollars")),
            flare: form.optional(&FLARE, text!("If this is empty, it is US$4,600 × cfm^0.61 in 2013 dollars")),
            well_running: form.optional(&WELL_RUNNING, text!("If this is empty, it is US$2,600 in 2013 dollars")),
            flare_running: form.optional(&FLARE_RUNNING, text!("If this is empty, it is US$5,100 in 2013 dollars")),
        }
    }

    /// The quotes that still hold if another technology is built.
    pub fn for_another_technology(self) -> Self {
        Self { plant: PlantQuotes::default(), ..self }
    }
}
