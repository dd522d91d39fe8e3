//! One plant on one site: its size, costs, yearly running and returns.

use super::{
    collection::Wells,
    energy::{Output, Plant, Product},
    money::{CashYear, Charge, Costing, Costs, Prices, Quotes, cash_flow, returns},
    setup::Setup,
    sizing::{self, Size},
    supply::Supply,
    units::GJ_PER_KWH,
};
use crate::{
    base::{error::Result, quantity::Reference, series::scaled},
    project::Project,
};
use std::ops::RangeInclusive;

/// No break-even price is sought above this, in any of the prices' units.
const HIGHEST_PRICE: f64 = 1e4;

/// What every plant that might be built on the site has in common.
#[derive(Debug, Clone)]
pub struct Basis {
    pub setup: Setup,
    pub supply: Supply,
    pub wells: Wells,
    pub start_year: i32,
    /// Methane collected in each year of running.
    pub methane_t: Vec<f64>,
    pub methane_m3: Vec<f64>,
    /// The temperature at which tonnes became those volumes.
    pub reference: Reference,
}

impl Basis {
    pub fn of(project: &Project) -> Result<Self> {
        let (setup, supply) = (Setup::of(project)?, Supply::of(project)?);
        let wells = Wells::of(&setup, &supply);
        let start_year = setup.plant.start_year.unwrap_or_else(|| supply.natural_start());
        let last_year = start_year + setup.plant.life - 1;
        let supply = supply.reaching(project, last_year)?;
        let reference =
            if setup.plant.volumes_from_mass { Reference::US_STANDARD } else { supply.reference() };
        let methane_t = supply.collected_t(start_year..=last_year);
        let methane_m3 = scaled(&methane_t, reference.methane_m3(1.0));
        Ok(Self { setup, supply, wells, start_year, methane_t, methane_m3, reference })
    }

    pub fn running_years(&self) -> RangeInclusive<i32> {
        self.start_year..=self.start_year + self.setup.plant.life - 1
    }

    /// The building year, then the years of running.
    pub fn cash_years(&self) -> Vec<i32> {
        (self.start_year - 1..=*self.running_years().end()).collect()
    }

    pub fn methane_fraction(&self) -> f64 {
        self.supply.conditions().gas.methane_fraction
    }

    pub fn peak_m3(&self) -> f64 {
        self.methane_m3.iter().copied().fold(0.0, f64::max)
    }

    /// The plant that the user chose.
    pub fn chosen(&self) -> Case<'_> {
        Proposal { basis: self, plant: self.setup.plant, quotes: self.setup.quotes }.work_out()
    }
}

/// A year of running, in that year's dollars.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Year {
    pub output: Output,
    pub blower_kwh: f64,
    /// CO₂ that other power stations and boilers did not emit.
    pub displaced_t: f64,
    pub credited_t: f64,
    pub sales: f64,
    pub heat_sales: f64,
    pub credits: f64,
    pub upkeep: f64,
    pub blower_cost: f64,
}

impl Year {
    fn earnings(&self) -> f64 {
        self.sales + self.heat_sales + self.credits - self.upkeep - self.blower_cost
    }
}

/// A plant whose capacity is still open.
#[derive(Debug, Clone, Copy)]
pub struct Proposal<'a> {
    pub basis: &'a Basis,
    pub plant: Plant,
    pub quotes: Quotes,
}

impl<'a> Proposal<'a> {
    pub fn costing(&self) -> Costing<'_> {
        let basis = self.basis;
        Costing {
            plant: &self.plant,
            quotes: &self.quotes,
            terms: &basis.setup.terms,
            start_year: basis.start_year,
            wells: basis.wells.count,
            waste_depth: basis.setup.ground.depth,
            methane_fraction: basis.methane_fraction(),
            peak_m3: basis.peak_m3(),
        }
    }

    /// The years of running, and the cash flow from the building year on.
    fn run(
        &self,
        capacity_kw: f64,
        costs: &Costs,
        methane_m3: &[f64],
        prices: &Prices,
    ) -> (Vec<Year>, Vec<CashYear>) {
        let (terms, balance) = (&self.basis.setup.terms, &self.basis.supply.conditions().balance);
        let (yearly, per_kwh) = (costs.total(Charge::Yearly), costs.total(Charge::PerGrossKwh));
        let (price, co2) = match self.plant.technology.product {
            Product::Gas => (prices.gas * GJ_PER_KWH, prices.fuel_co2),
            _ => (prices.electricity, prices.grid_co2),
        };
        let (mut escalated, mut inflated) = (1.0, 1.0);
        let of_year = |&methane: &f64| {
            let output = self.plant.output(capacity_kw, methane);
            let blower_kwh = methane / self.basis.methane_fraction() * self.plant.blower_kwh_m3;
            let displaced_t = (output.net_kwh * co2 + output.heat_kwh * prices.fuel_co2) / 1000.0;
            let destroyed_t = Reference::US_STANDARD.methane_t(methane) * balance.destruction;
            let credited_t = f64::from(prices.credits_methane) * destroyed_t * balance.gwp
                + f64::from(prices.credits_displaced) * displaced_t;
            let year = Year {
                output,
                blower_kwh,
                displaced_t,
                credited_t,
                sales: output.net_kwh * price * escalated,
                heat_sales: output.heat_kwh * GJ_PER_KWH * prices.heat * escalated,
                credits: credited_t * prices.carbon,
                upkeep: (yearly + per_kwh * output.gross_kwh) * inflated,
                blower_cost: blower_kwh * prices.electricity * escalated,
            };
            escalated *= 1.0 + prices.escalation;
            inflated *= 1.0 + terms.inflation;
            year
        };
        let years: Vec<Year> = methane_m3.iter().map(of_year).collect();
        let earnings: Vec<f64> = years.iter().map(Year::earnings).collect();
        (years, cash_flow(costs.total(Charge::Capital), &earnings, terms))
    }

    fn npv(&self, cash: &[CashYear]) -> f64 {
        returns::npv(cash.iter().map(|year| year.net), self.basis.setup.terms.discount)
    }

    pub fn npv_at(&self, capacity_kw: f64) -> f64 {
        let costs = self.costing().costs(capacity_kw);
        self.npv(&self.run(capacity_kw, &costs, &self.basis.methane_m3, &self.basis.setup.prices).1)
    }

    pub fn work_out(self) -> Case<'a> {
        let size = sizing::size(&self);
        let costs = self.costing().costs(size.kilowatts);
        let (years, cash) =
            self.run(size.kilowatts, &costs, &self.basis.methane_m3, &self.basis.setup.prices);
        let net: Vec<f64> = cash.iter().map(|year| year.net).collect();
        Case {
            npv: self.npv(&cash),
            rates: returns::rates_of_return(&net),
            proposal: self,
            size,
            costs,
            years,
            cash,
            net,
        }
    }
}

#[derive(Debug, Clone)]
pub struct Case<'a> {
    pub proposal: Proposal<'a>,
    pub size: Size,
    pub costs: Costs,
    pub years: Vec<Year>,
    pub cash: Vec<CashYear>,
    pub net: Vec<f64>,
    pub npv: f64,
    /// Every internal rate of return.
    pub rates: Vec<f64>,
}

impl Case<'_> {
    pub fn product(&self) -> Product {
        self.proposal.plant.technology.product
    }

    pub fn capital(&self) -> f64 {
        self.costs.total(Charge::Capital)
    }

    pub fn irr(&self) -> Option<f64> {
        (self.rates.len() == 1).then(|| self.rates[0])
    }

    fn discount(&self) -> f64 {
        self.proposal.basis.setup.terms.discount
    }

    pub fn present_values(&self) -> Vec<f64> {
        returns::present_values(self.net.iter().copied(), self.discount()).collect()
    }

    pub fn payback(&self) -> Option<f64> {
        returns::payback(&self.net)
    }

    pub fn discounted_payback(&self) -> Option<f64> {
        returns::payback(&self.present_values())
    }

    /// What the plant lives by, in the unit of its price: kWh, GJ or tonnes of CO₂e.
    fn quantity(&self, year: &Year) -> f64 {
        match self.product() {
            Product::Electricity => year.output.net_kwh,
            Product::Gas => year.output.net_kwh * GJ_PER_KWH,
            Product::Nothing => year.credited_t,
        }
    }

    /// Discounted capital and running costs over discounted output, whoever pays for them.
    pub fn levelised_cost(&self) -> Option<f64> {
        let discounted = |at_first: f64, yearly: &dyn Fn(&Year) -> f64| {
            returns::npv(std::iter::once(at_first).chain(self.years.iter().map(yearly)), self.discount())
        };
        let cost = discounted(self.capital(), &|year| year.upkeep + year.blower_cost);
        Some(cost / discounted(0.0, &|year| self.quantity(year))).filter(|cost| cost.is_finite())
    }

    /// The first-year price at which this plant's NPV is zero, or 0 if it pays without that income.
    pub fn break_even_price(&self) -> Option<f64> {
        let (proposal, basis) = (&self.proposal, self.proposal.basis);
        let npv_at = |price: f64| {
            let mut prices = basis.setup.prices;
            *prices.deciding(self.product()) = price;
            proposal.npv(&proposal.run(self.size.kilowatts, &self.costs, &basis.methane_m3, &prices).1)
        };
        if npv_at(0.0) >= 0.0 { Some(0.0) } else { returns::crossing(&npv_at, 0.0, HIGHEST_PRICE) }
    }

    /// The present values of this same plant's cash flow, were these tonnes of methane collected instead.
    pub fn present_values_with(&self, methane_t: &[f64]) -> Vec<f64> {
        let basis = self.proposal.basis;
        let methane_m3 = scaled(methane_t, basis.reference.methane_m3(1.0));
        let (_, cash) = self.proposal.run(self.size.kilowatts, &self.costs, &methane_m3, &basis.setup.prices);
        returns::present_values(cash.iter().map(|year| year.net), self.discount()).collect()
    }
}
