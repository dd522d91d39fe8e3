//! What a plant of a given size costs to build and to run. No curve is used outside its range.

use super::{FinanceTerms, Quotes};
use crate::{
    base::{
        message::Text,
        quantity::{HOURS_A_YEAR, M3_PER_FT3, METRES_PER_FOOT},
        series::{add_to, scaled},
    },
    engine::plant::{
        energy::{Plant, Product},
        wellfield::Wellfield,
    },
};

const COLLECTION_DOLLARS: i32 = 2013;
const HEAT_RECOVERY_DOLLARS: i32 = 2008;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Charge {
    /// Paid in the building year.
    Capital,
    /// Capital that is paid while the plant runs.
    Later,
    Yearly,
    PerGrossKwh,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Cost {
    pub item: Text,
    pub charge: Charge,
    /// The number of wells, if the amount is one well's times that.
    pub wells: Option<f64>,
    pub rule: Text,
    pub dollar_year: i32,
    /// In the project's currency, at the prices of `dollar_year`.
    pub amount: f64,
    /// At the prices of the building year for capital, of the years of payment for later capital, and else of the
    /// first year of running.
    pub inflated: f64,
}

impl Cost {
    fn times(self, count: f64) -> Self {
        Self {
            wells: self.wells.map(|wells| wells * count),
            amount: self.amount * count,
            inflated: self.inflated * count,
            ..self
        }
    }
}

#[derive(Debug, Clone, PartialEq)]
pub struct Costs {
    pub items: Vec<Cost>,
    /// How many equal units make up the plant.
    pub units: f64,
    /// All the capital of the building year, and of each year of running.
    pub capital: Vec<f64>,
    /// The part of that which replaces worn equipment.
    pub replacement: Vec<f64>,
    /// The cost of running one more well, at the prices of the first year of running.
    pub well_running: f64,
}

impl Costs {
    /// With all capital, of the building year and later, dearer by `factor`.
    pub fn with_capital_times(&self, factor: f64) -> Self {
        let (capital, replacement) = (scaled(&self.capital, factor), scaled(&self.replacement, factor));
        Self { items: self.items_times(factor, true), capital, replacement, ..*self }
    }

    pub fn with_running_times(&self, factor: f64) -> Self {
        Self {
            items: self.items_times(factor, false),
            well_running: self.well_running * factor,
            ..self.clone()
        }
    }

    fn items_times(&self, factor: f64, of_capital: bool) -> Vec<Cost> {
        let changed = |cost: &Cost| {
            let factor = if matches!(cost.charge, Charge::Capital | Charge::Later) == of_capital {
                factor
            } else {
                1.0
            };
            Cost { amount: cost.amount * factor, inflated: cost.inflated * factor, ..*cost }
        };
        self.items.iter().map(changed).collect()
    }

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
    pub wellfield: &'a Wellfield,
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
        let by_year = vec![0.0; self.wellfield.bought.len()];
        let mut costs = Costs {
            items: Vec::with_capacity(12),
            units: 0.0,
            capital: by_year.clone(),
            replacement: by_year,
            well_running: 0.0,
        };
        if capacity_kw > 0.0 {
            self.add_plant(&mut costs, capacity_kw);
        }
        self.add_collection(&mut costs);
        costs.capital[0] = costs.total(Charge::Capital);
        costs
    }

    /// Buys `each`, which is priced for the building year, so many times in each later year. Gives what is paid.
    fn buy_later(&self, costs: &mut Costs, each: Cost, times: impl Fn(usize) -> f64) -> Vec<f64> {
        let (mut paid, mut count, mut price) = (vec![0.0; costs.capital.len()], 0.0, each.inflated);
        for (year, paid) in paid.iter_mut().enumerate().skip(1) {
            price *= 1.0 + self.terms.equipment_inflation;
            *paid = times(year) * price;
            count += times(year);
        }
        if count > 0.0 {
            add_to(&mut costs.capital, &paid);
            costs.items.push(Cost {
                charge: Charge::Later,
                inflated: paid.iter().sum(),
                ..each.times(count)
            });
        }
        paid
    }

    fn add_collection(&self, costs: &mut Costs) {
        let (quotes, field) = (self.quotes, self.wellfield);
        let once = |item, charge, quote, (rule, amount)| {
            self.cost(item, charge, quote, (rule, COLLECTION_DOLLARS, amount))
        };
        let per_well =
            |item, charge, quote, default| Cost { wells: Some(1.0), ..once(item, charge, quote, default) };

        let drillers = once(
            text!("Drilling rig mobilisation"),
            Charge::Capital,
            quotes.mobilisation,
            (text!("20,000"), 20_000.0),
        );
        match field.bought.iter().position(|wells| *wells > 0.0) {
            Some(0) => costs.items.push(drillers),
            first => drop(self.buy_later(costs, drillers, |year| f64::from(Some(year) == first))),
        }
        let drilled_ft = (field.waste_depth / METRES_PER_FOOT - 10.0).max(0.0);
        let default =
            (text!("85 × (waste depth in ft − 10) + 17,700 per well"), 85.0 * drilled_ft + 17_700.0);
        let well = per_well(text!("Wells and pipes"), Charge::Capital, quotes.well, default);
        costs.items.extend((field.bought[0] > 0.0).then(|| well.times(field.bought[0])));
        self.buy_later(costs, well, |year| field.bought[year]);
        if field.buys_flare {
            let default =
                (text!("4,600 × cfm^0.61 at the maximum flow"), 4600.0 * self.cfm(self.peak_m3).powf(0.61));
            costs.items.push(once(text!("Blower and flare"), Charge::Capital, quotes.flare, default));
        }

        let running = per_well(
            text!("O&M of the wells"),
            Charge::Yearly,
            quotes.well_running,
            (text!("2,600 per well"), 2600.0),
        );
        costs.well_running = running.inflated;
        costs.items.extend([
            running.times(field.running[0]),
            once(text!("O&M of the flare"), Charge::Yearly, quotes.flare_running, (text!("5,100"), 5100.0)),
        ]);
    }

    /// Buys all the equipment so far again in the last year of its life, unless the plant then stops.
    fn add_replacement(&self, costs: &mut Costs) {
        let (lasts, life) = (self.plant.technology.equipment_life as usize, self.plant.life as usize);
        if lasts >= life {
            return;
        }
        for cost in costs.items.clone() {
            let again = Cost { item: text!("Replacing the equipment"), ..cost };
            let paid = self.buy_later(costs, again, |year| f64::from(year % lasts == 0 && year < life));
            add_to(&mut costs.replacement, &paid);
        }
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
            let default =
                (text!("300 × kW; from memory, not checked"), HEAT_RECOVERY_DOLLARS, 300.0 * capacity_kw);
            add(text!("Heat recovery"), Charge::Capital, own.heat_recovery, default);
        }
        self.add_replacement(costs);
        let mut add =
            |item, charge, quote, default| costs.items.push(self.cost(item, charge, quote, default));
        if technology.has_pipeline {
            let amount = 80.0 * self.plant.pipeline_length / METRES_PER_FOOT + 178_000.0;
            let default = (text!("80 per foot + 178,000"), technology.dollar_year, amount);
            add(text!("Pipeline to the customer"), Charge::Capital, self.quotes.pipeline, default);
        }

        let (item, rate) = (text!("O&M of the plant"), (technology.running)(unit_size));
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

    /// `default` is a rule, its dollar year and what it comes to in US dollars.
    fn cost(&self, item: Text, charge: Charge, quote: Option<f64>, default: (Text, i32, f64)) -> Cost {
        let building_year = self.start_year - 1;
        let quote_year = self.quotes.year.unwrap_or(building_year);
        let default = (default.0, default.1, default.2 * self.terms.to_local_cost);
        let (rule, dollar_year, amount) =
            quote.map_or(default, |amount| (text!("Your quote"), quote_year, amount));
        let (rate, year) = match charge {
            Charge::Capital | Charge::Later => (self.terms.equipment_inflation, building_year),
            _ => (self.terms.inflation, self.start_year),
        };
        let rise = match quote {
            Some(_) => (1.0 + rate).powi(year - dollar_year),
            None => self.terms.rise_of_default_cost(dollar_year, year, rate),
        };
        Cost { item, charge, wells: None, rule, dollar_year, amount, inflated: amount * rise }
    }
}
