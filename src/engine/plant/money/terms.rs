//! The `finance` settings: what the products fetch, and how the plant is paid for.

use crate::{
    base::{
        message::Text,
        units::{PERCENT, YEARS},
    },
    engine::plant::{
        energy::{Plant, Product, Technology},
        units::{DOLLARS, KG_PER_KWH, PER_GJ, PER_KWH, PER_TONNE},
    },
    project::form::{Form, Param},
};

const CHUNGA: Text = text!("As at Chunga (Sipatela 2017)");
const RECALLED: Text = text!("LFGcost-Web's default, recalled");
const ASSUMED: Text = text!("An assumption; enter what your customer would pay");

const ELECTRICITY: Param =
    Param::new("electricity_price", text!("Electricity price"), PER_KWH, 0.0, 100.0).usual(0.0, 0.5);
const GAS: Param = Param::new("gas_price", text!("Gas price"), PER_GJ, 0.0, 1e4).usual(0.0, 60.0);
const PIPELINE_GAS: Param = GAS.named("pipeline_gas_price", text!("Pipeline gas price"));
const FUEL_CREDIT: Param = GAS.named("fuel_credit", text!("Renewable fuel credit"));
const HEAT: Param = GAS.named("heat_price", text!("Heat price"));
const ESCALATION: Param =
    Param::new("price_escalation", text!("Prices rise each year"), PERCENT, -0.5, 1.0).usual(-0.05, 0.15);
const CARBON: Param =
    Param::new("carbon_price", text!("Carbon price"), PER_TONNE, 0.0, 1e4).usual(0.0, 300.0);
const GRID: Param = Param::new("grid_co2_kg_kwh", text!("CO₂ of grid electricity"), KG_PER_KWH, 0.0, 3.0);
const FUEL: Param = GRID.named("fuel_co2_kg_kwh", text!("CO₂ of the fuel displaced"));

/// Prices are those of the first year of running.
#[derive(Debug, Clone, Copy)]
pub struct Prices {
    /// $/kWh.
    pub electricity: f64,
    /// $/GJ for direct use. The next three are in $/GJ too.
    pub gas: f64,
    pub pipeline_gas: f64,
    /// Paid on pipeline gas, on top of its price. It does not escalate.
    pub fuel_credit: f64,
    pub heat: f64,
    pub escalation: f64,
    /// $/t of CO₂e. It does not escalate.
    pub carbon: f64,
    pub credits_methane: bool,
    pub credits_displaced: bool,
    /// kg/kWh, as is the fuel's.
    pub grid_co2: f64,
    pub fuel_co2: f64,
}

impl Prices {
    pub fn read(form: &mut Form, plant: &Plant) -> Self {
        let source = text!("Zambia's residential tariff (Sipatela 2017). The blowers buy at this price too");
        let electricity = form.number(&ELECTRICITY, 0.094, source);
        let (gas, pipeline_gas) = read_gas_prices(form, plant);
        let fuel_credit =
            form.when(plant.technology.upgrades_gas || form.is_entered(FUEL_CREDIT.key), |form| {
                form.number(
                    &FUEL_CREDIT,
                    0.0,
                    text!("Paid on pipeline gas, on top of its price. It does not rise"),
                )
            });
        let heat = form.when(plant.recovers_heat(), |form| form.number(&HEAT, 5.0, ASSUMED));
        let escalation = form.number(&ESCALATION, 0.01, CHUNGA);
        let carbon = form.number(&CARBON, 0.0, text!("Paid on the CO₂e avoided. It does not rise"));
        form.section(text!("What counts as avoided"));
        let help = text!("Untick if the law already requires the gas to be burnt");
        let credits_methane =
            form.flag(("credit_methane", text!("Credit the methane destroyed")), true, help);
        let credits_displaced =
            form.flag(("credit_displaced", text!("Credit the energy displaced")), true, CHUNGA);
        let grid_co2 =
            form.number(&GRID, 0.561, text!("Inferred from Sipatela 2017's credits; enter your grid's"));
        let displaces_fuel = plant.recovers_heat() || plant.technology.product == Product::Gas;
        let fuel_co2 =
            form.when(displaces_fuel, |form| form.number(&FUEL, 0.181, text!("Natural gas, recalled")));
        Self {
            electricity,
            gas,
            pipeline_gas,
            fuel_credit,
            heat,
            escalation,
            carbon,
            credits_methane,
            credits_displaced,
            grid_co2,
            fuel_co2,
        }
    }

    /// The price that a plant earns most by: that of its product, or of carbon for a flare.
    pub fn main_price(&mut self, technology: &Technology) -> &mut f64 {
        match technology.product {
            Product::Electricity => &mut self.electricity,
            Product::Gas if technology.upgrades_gas => &mut self.pipeline_gas,
            Product::Gas => &mut self.gas,
            Product::Nothing => &mut self.carbon,
        }
    }
}

/// The prices for direct use and for pipeline gas.
fn read_gas_prices(form: &mut Form, plant: &Plant) -> (f64, f64) {
    let assumed = 4.0;
    let gas = form.number(&GAS, assumed, text!("An assumption; enter what a customer for raw gas would pay"));
    match form
        .optional(&PIPELINE_GAS, text!("For gas upgraded for the grid. Left empty, the gas price above"))
    {
        Some(pipeline_gas) => (gas, pipeline_gas),
        // The one price was entered for upgraded gas, and says nothing of what raw gas would fetch.
        None if plant.technology.upgrades_gas => (assumed.min(gas), gas),
        None => (gas, gas),
    }
}

const DISCOUNT: Param = Param::fraction("discount_rate", text!("Discount rate")).usual(0.0, 0.3);
const TAX: Param = Param::fraction("tax_rate", text!("Tax rate")).usual(0.0, 0.6);
const GRANT: Param = Param::new("grant", text!("Grant"), DOLLARS, 0.0, 1e12);
const DOWN: Param = Param::fraction("down_payment", text!("Down payment"));
const INTEREST: Param = Param::fraction("interest_rate", text!("Interest rate")).usual(0.0, 0.35);
const LOAN: Param = Param::new("loan_years", text!("Loan term"), YEARS, 0.0, 100.0).whole();
const INFLATION: Param = ESCALATION.named("inflation", text!("Inflation of running costs"));
const EQUIPMENT: Param = ESCALATION.named("equipment_inflation", text!("Inflation of equipment"));

#[derive(Debug, Clone, Copy)]
pub struct FinanceTerms {
    pub discount: f64,
    pub tax: f64,
    pub grant: f64,
    pub down_payment: f64,
    pub interest: f64,
    pub loan_years: i32,
    pub inflation: f64,
    pub equipment_inflation: f64,
}

impl FinanceTerms {
    pub fn read(form: &mut Form) -> Self {
        let discount = form.number(&DISCOUNT, 0.09, CHUNGA);
        let tax = form.number(&TAX, 0.0, text!("None for a public body"));
        let grant = form.number(&GRANT, 0.0, text!("Paid in the building year"));
        let down_payment = form.number(&DOWN, 1.0, text!("The rest of the capital is borrowed"));
        let (interest, loan_years) = form.when(down_payment < 1.0, |form| {
            (form.number(&INTEREST, 0.11, CHUNGA), form.integer(&LOAN, 10, CHUNGA))
        });
        let inflation = form.number(&INFLATION, 0.025, RECALLED);
        let equipment_inflation = form.number(&EQUIPMENT, 0.02, CHUNGA);
        Self { discount, tax, grant, down_payment, interest, loan_years, inflation, equipment_inflation }
    }

    pub fn has_loan(&self) -> bool {
        self.down_payment < 1.0 && self.loan_years > 0
    }
}
