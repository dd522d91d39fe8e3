//! What the plant's products fetch.

use crate::{
    base::{message::Text, units::PERCENT},
    engine::plant::{
        energy::{Plant, Product, Technology},
        units::{KG_PER_KWH, PER_GJ, PER_KWH, PER_TONNE},
    },
    project::form::{Form, Param},
};

pub const ELECTRICITY: Param =
    Param::new("electricity_price", text!("Electricity price"), PER_KWH, 0.0, 100.0).usual(0.0, 0.5);
pub const GAS: Param = Param::new("gas_price", text!("Gas price"), PER_GJ, 0.0, 1e4).usual(0.0, 60.0);
pub const PIPELINE_GAS: Param = GAS.named("pipeline_gas_price", text!("Pipeline gas price"));
const FUEL_CREDIT: Param = GAS.named("fuel_credit", text!("Renewable fuel credit"));
const HEAT: Param = GAS.named("heat_price", text!("Heat price"));
pub(super) const ESCALATION: Param =
    Param::new("price_escalation", text!("Yearly rise in prices"), PERCENT, -0.5, 1.0).usual(-0.05, 0.15);
pub const CARBON: Param =
    Param::new("carbon_price", text!("Carbon price"), PER_TONNE, 0.0, 1e4).usual(0.0, 300.0);
pub const GRID: Param = Param::new("grid_co2_kg_kwh", text!("CO₂ of grid electricity"), KG_PER_KWH, 0.0, 3.0);
const FUEL: Param = GRID.named("fuel_co2_kg_kwh", text!("CO₂ of the fuel displaced"));

pub(super) const CHUNGA: Text = text!("From a study of Chunga landfill, Zambia (Sipatela 2017)");
/// US dollars a kWh that a plant pays for its own power, where no price was given.
const BOUGHT_POWER: f64 = 0.1;
/// US dollars a GJ.
const ASSUMED_GAS: f64 = 4.0;

/// Which values are neither entered nor assumed.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Missing {
    pub electricity: bool,
    gas: bool,
    pipeline_gas: bool,
    pub grid_co2: bool,
}

/// Prices are those of the first year of running, in the project's currency.
#[derive(Debug, Clone, Copy)]
pub struct Prices {
    /// For a kWh.
    pub electricity: f64,
    /// For a GJ in direct use. The next three are for a GJ too.
    pub gas: f64,
    pub pipeline_gas: f64,
    /// Paid on pipeline gas, on top of its price. It does not escalate.
    pub fuel_credit: f64,
    pub heat: f64,
    pub escalation: f64,
    /// For a tonne of CO₂e. It does not escalate.
    pub carbon: f64,
    pub credits_methane: bool,
    pub credits_displaced: bool,
    /// kg/kWh, as is the fuel's.
    pub grid_co2: f64,
    pub fuel_co2: f64,
    pub missing: Missing,
}

impl Prices {
    pub fn read(form: &mut Form, plant: &Plant) -> Self {
        let help = text!(
            "If this is not ticked, Midden asks for a missing price and shows the plant at its break-even price"
        );
        let assumes = form.flag(("assume_prices", text!("Assume missing prices")), true, help);
        let assumed_or_asked = |form: &mut Form, param, (default, source), help| {
            if assumes { Some(form.number(param, default, source)) } else { form.optional(param, help) }
        };
        let tariff = text!(
            "This is Zambia's residential tariff (Sipatela 2017), so enter your own. The blowers' electricity is bought at this price too"
        );
        let help = text!(
            "What your buyer would pay in the first year. The blowers' electricity is bought at this price too"
        );
        let electricity = assumed_or_asked(form, &ELECTRICITY, (0.094, tariff), help);
        let assumed =
            (ASSUMED_GAS, text!("This is an assumption. Enter what a customer would pay for raw gas"));
        let gas = assumed_or_asked(form, &GAS, assumed, text!("What a customer would pay for raw gas"));
        let help =
            text!("The price of gas that is upgraded for the grid. If this is empty, the gas price is used");
        let (gas, pipeline_gas) = match form.optional(&PIPELINE_GAS, help) {
            // The one price was entered for upgraded gas, and says nothing of what raw gas would fetch.
            None if plant.technology.upgrades_gas => {
                (gas.filter(|_| assumes).map(|gas| gas.min(ASSUMED_GAS * form.exchange().rate)), gas)
            }
            pipeline_gas => (gas, pipeline_gas.or(gas)),
        };
        let fuel_credit =
            form.when(plant.technology.upgrades_gas || form.is_entered(FUEL_CREDIT.key), |form| {
                form.number(
                    &FUEL_CREDIT,
                    0.0,
                    text!("Paid on pipeline gas, on top of its price. It does not rise"),
                )
            });
        let heat = form.when(plant.recovers_heat(), |form| {
            form.number(&HEAT, 5.0, text!("This is an assumption. Enter what your customer would pay"))
        });
        let escalation = form.number(&ESCALATION, 0.01, CHUNGA);
        let carbon = form.number(&CARBON, 0.0, text!("Paid on the CO₂e avoided. It does not rise"));
        form.section(text!("What counts as avoided"));
        let help = text!("Untick if the law already requires the gas to be burnt");
        let credits_methane =
            form.flag(("credit_methane", text!("Credit the methane destroyed")), true, help);
        let credits_displaced =
            form.flag(("credit_displaced", text!("Credit the energy displaced")), true, CHUNGA);
        let assumed =
            (0.561, text!("Worked out from the credits in Sipatela 2017. Enter the figure for your grid"));
        let grid_co2 = assumed_or_asked(
            form,
            &GRID,
            assumed,
            text!("If this is empty, the electricity displaces no CO₂"),
        );
        let displaces_fuel = plant.recovers_heat() || plant.technology.product == Product::Gas;
        let fuel_co2 = form.when(displaces_fuel, |form| form.number(&FUEL, 0.181, text!("Natural gas")));
        Self {
            electricity: electricity.unwrap_or(BOUGHT_POWER * form.exchange().rate),
            gas: gas.unwrap_or(0.0),
            pipeline_gas: pipeline_gas.unwrap_or(0.0),
            fuel_credit,
            heat,
            escalation,
            carbon,
            credits_methane,
            credits_displaced,
            grid_co2: grid_co2.unwrap_or(0.0),
            fuel_co2,
            missing: Missing {
                electricity: electricity.is_none(),
                gas: gas.is_none(),
                pipeline_gas: pipeline_gas.is_none(),
                grid_co2: grid_co2.is_none(),
            },
        }
    }

    fn main_mut(&mut self, technology: &Technology) -> &mut f64 {
        match technology.product {
            Product::Electricity => &mut self.electricity,
            Product::Gas if technology.upgrades_gas => &mut self.pipeline_gas,
            Product::Gas => &mut self.gas,
            Product::Nothing => &mut self.carbon,
        }
    }

    /// The price that a plant earns most by: that of its product, or of carbon for a flare.
    pub fn main(mut self, technology: &Technology) -> f64 {
        *self.main_mut(technology)
    }

    pub fn has_main(&self, technology: &Technology) -> bool {
        match technology.product {
            Product::Electricity => !self.missing.electricity,
            Product::Gas if technology.upgrades_gas => !self.missing.pipeline_gas,
            Product::Gas => !self.missing.gas,
            Product::Nothing => true,
        }
    }

    pub fn with_main(mut self, technology: &Technology, price: f64) -> Self {
        *self.main_mut(technology) = price;
        self
    }

    pub fn with_main_times(self, technology: &Technology, factor: f64) -> Self {
        self.with_main(technology, self.main(technology) * factor)
    }
}
