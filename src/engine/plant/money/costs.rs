//! What a plant of a given size costs to build and to run. No curve is used outside its range.

use super::{FinanceTerms, Quotes};
use crate::{
    base::{
        message::Text,
        quantity::{HOURS_A_YEAR, M3_PER_FT3, METRES_PER_FOOT},
    },
    engine::plant::energy::{Plant, Product},
};

const COLLECTION_DOLLARS: i32 = 2013;
const HEAT_RECOVERY_DOLLARS: i32 = 2008;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Charge {
    Capital,
    Yearly,
    PerGrossKwh,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Cost {
    pub item: Text,
    pub charge: Charge,
    /// Whether the amount is one well's times the number of wells.
    pub is_per_well: bool,
    pub rule: Text,
    pub dollar_year: i32,
    /// In dollars of `dollar_year`.
    pub amount: f64,
    /// In dollars of the building year for capital, and else of the first year of running.
    pub inflated: f64,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Costs {
    pub items: Vec<Cost>,
    /// How many equal units make up the plant.
    pub units: f64,
}

impl Costs {
    pub fn total(&self, charge: Charge) -> f64 {
        self.items.iter().filter(|cost| cost.charge == charge).fold(0.0, |sum, cost| sum + cost.inflated)
    }
}

/// All that costs depend on, but for the capacity.
#[derive(Debug, Clone, Copy)]
pub struct Costing<'a> {
    pub plant: &'a Plant,
    pub quotes: &'a Quotes,
    pub terms: &'a FinanceTerms,
    pub start_year: i32,
    pub wells: f64,
    pub waste_depth: f64,
    pub methane_fraction: f64,
    /// The most methane collected in a year of the plant's life.
    pub peak_m3: f64,
}

impl Costing<'_> {
    fn cfm(&self, methane_m3: f64) -> f64 {
        methane_m3 / self.methane_fraction / M3_PER_FT3 / (HOURS_A_YEAR * 60.0)
    }

    /// The curves' own measure of size, for one kW of capacity.
    fn size_per_kw(&self) -> f64 {
        match self.plant.technology.product {
            Product::Gas => self.cfm(1.0 / self.plant.kilowatts_for(1.0)),
            _ => 1.0,
        }
    }

    /// The least and greatest capacity of one unit. A quote holds for whatever size it was given for.
    pub fn unit_kilowatts(&self) -> (f64, f64) {
        if self.quotes.plant.has_capital() {
            return (0.0, f64::INFINITY);
        }
        let (least, most) = self.plant.technology.sizes;
        (least / self.size_per_kw(), most / self.size_per_kw())
    }

    pub fn costs(&self, capacity_kw: f64) -> Costs {
        let mut costs = Costs { items: Vec::with_capacity(10), units: 0.0 };
        if capacity_kw > 0.0 {
            self.add_plant(&mut costs, capacity_kw);
        }
        let quotes = self.quotes;
        let drilled_ft = (self.waste_depth / METRES_PER_FOOT - 10.0).max(0.0);
        let times = |count: f64, item, charge, quote: Option<f64>, (rule, each): (Text, f64)| {
            self.cost(item, charge, quote.map(|each| count * each), (rule, COLLECTION_DOLLARS, count * each))
        };
        let once = |item, charge, quote, default| times(1.0, item, charge, quote, default);
        let per_well = |item, charge, quote, default| Cost {
            is_per_well: true,
            ..times(self.wells, item, charge, quote, default)
        };
        let drillers = (text!("20,000"), 20_000.0);
        let well = (text!("85 × (waste depth in ft − 10) + 17,700 a well"), 85.0 * drilled_ft + 17_700.0);
        let flare =
            (text!("4,600 × cfm^0.61 at the greatest flow"), 4600.0 * self.cfm(self.peak_m3).powf(0.61));
        let (well_running, flare_running) = ((text!("2,600 a well"), 2600.0), (text!("5,100"), 5100.0));
        costs.items.extend([
            once(text!("Bringing in the drillers"), Charge::Capital, quotes.mobilisation, drillers),
            per_well(text!("Wells and pipes"), Charge::Capital, quotes.well, well),
            once(text!("Blower and flare"), Charge::Capital, quotes.flare, flare),
            per_well(text!("Running the wells"), Charge::Yearly, quotes.well_running, well_running),
            once(text!("Running the flare"), Charge::Yearly, quotes.flare_running, flare_running),
        ]);
        costs
    }

    fn add_plant(&self, costs: &mut Costs, capacity_kw: f64) {
        let (technology, own) = (&self.plant.technology, &self.quotes.plant);
        let (size, (least, most)) = (capacity_kw * self.size_per_kw(), technology.sizes);
        // The allowance keeps a capacity of exactly n full units from rounding up to n + 1.
        let units = (size / most - 1e-9).ceil().max(1.0);
        let unit_size = (size / units).clamp(least, most);
        costs.units = if own.has_capital() { 1.0 } else { units };
        let mut add =
            |item, charge, quote, default| costs.items.push(self.cost(item, charge, quote, default));

        let quoted = own.capital.unwrap_or(0.0) + own.capital_per_kw.unwrap_or(0.0) * capacity_kw;
        let curve =
            (technology.capital_rule, technology.dollar_year, units * (technology.capital)(unit_size));
        add(technology.name, Charge::Capital, own.has_capital().then_some(quoted), curve);
        if self.plant.recovers_heat() {
            let default = (text!("300 × kW, recalled"), HEAT_RECOVERY_DOLLARS, 300.0 * capacity_kw);
            add(text!("Heat recovery"), Charge::Capital, own.heat_recovery, default);
        }
        if technology.has_pipeline {
            let amount = 80.0 * self.plant.pipeline_length / METRES_PER_FOOT + 178_000.0;
            let default = (text!("80 a foot + 178,000"), technology.dollar_year, amount);
            add(text!("Pipeline to the customer"), Charge::Capital, self.quotes.pipeline, default);
        }

        let (item, rate) = (text!("Running the plant"), (technology.running)(unit_size));
        let curve = |amount| (technology.running_rule, technology.dollar_year, amount);
        match (own.running, own.running_per_kwh, technology.product) {
            (None, None, Product::Electricity) => add(item, Charge::PerGrossKwh, None, curve(rate)),
            (None, None, _) => add(item, Charge::Yearly, None, curve(units * rate)),
            (yearly, per_kwh, _) => {
                for (charge, quote) in [(Charge::Yearly, yearly), (Charge::PerGrossKwh, per_kwh)] {
                    if quote.is_some() {
                        add(item, charge, quote, curve(0.0));
                    }
                }
            }
        }
    }

    /// `default` is a rule, its dollar year and what it comes to.
    fn cost(&self, item: Text, charge: Charge, quote: Option<f64>, default: (Text, i32, f64)) -> Cost {
        let building_year = self.start_year - 1;
        let quote_year = self.quotes.year.unwrap_or(building_year);
        let (rule, dollar_year, amount) =
            quote.map_or(default, |amount| (text!("Your quote"), quote_year, amount));
        let (rate, year) = match charge {
            Charge::Capital => (self.terms.equipment_inflation, building_year),
            _ => (self.terms.inflation, self.start_year),
        };
        Cost {
            item,
            charge,
            is_per_well: false,
            rule,
            dollar_year,
            amount,
            inflated: amount * (1.0 + rate).powi(year - dollar_year),
        }
    }
}
