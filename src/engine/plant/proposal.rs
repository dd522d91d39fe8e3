//! A plant's yearly running and cash flow at any capacity.

use super::{
    basis::AppraisalBasis,
    energy::{EnergyOutput, Plant, Product},
    money::{CashYear, Charge, Costing, Costs, Prices, Quotes, cash_flow, returns},
    units::GJ_PER_KWH,
};
use crate::base::quantity::Reference;

/// A year of running, in that year's dollars.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct OperatingYear {
    pub output: EnergyOutput,
    pub blower_kwh: f64,
    /// CO₂ that other power stations and boilers did not emit.
    pub displaced_t: f64,
    pub credited_t: f64,
    pub sales: f64,
    pub heat_sales: f64,
    pub credits: f64,
    pub maintenance: f64,
    pub blower_cost: f64,
}

impl OperatingYear {
    fn earnings(&self) -> f64 {
        self.sales + self.heat_sales + self.credits - self.maintenance - self.blower_cost
    }
}

/// A plant whose capacity is still open.
#[derive(Debug, Clone, Copy)]
pub struct Proposal<'a> {
    pub basis: &'a AppraisalBasis,
    pub plant: Plant,
    pub quotes: Quotes,
}

impl Proposal<'_> {
    pub fn costing(&self) -> Costing<'_> {
        let basis = self.basis;
        Costing {
            plant: &self.plant,
            quotes: &self.quotes,
            terms: &basis.settings.terms,
            start_year: basis.start_year,
            wells: basis.wells.count,
            waste_depth: basis.settings.well_settings.depth,
            methane_fraction: basis.methane_fraction(),
            peak_m3: basis.peak_m3(),
        }
    }

    /// The years of running, and the cash flow from the building year on.
    pub fn run(
        &self,
        capacity_kw: f64,
        costs: &Costs,
        methane_m3: &[f64],
        prices: &Prices,
    ) -> (Vec<OperatingYear>, Vec<CashYear>) {
        let (terms, balance) = (&self.basis.settings.terms, &self.basis.supply.conditions().balance);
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
            let year = OperatingYear {
                output,
                blower_kwh,
                displaced_t,
                credited_t,
                sales: output.net_kwh * price * escalated,
                heat_sales: output.heat_kwh * GJ_PER_KWH * prices.heat * escalated,
                credits: credited_t * prices.carbon,
                maintenance: (yearly + per_kwh * output.gross_kwh) * inflated,
                blower_cost: blower_kwh * prices.electricity * escalated,
            };
            escalated *= 1.0 + prices.escalation;
            inflated *= 1.0 + terms.inflation;
            year
        };
        let years: Vec<OperatingYear> = methane_m3.iter().map(of_year).collect();
        let earnings: Vec<f64> = years.iter().map(OperatingYear::earnings).collect();
        (years, cash_flow(costs.total(Charge::Capital), &earnings, terms))
    }

    pub fn npv(&self, cash: &[CashYear]) -> f64 {
        returns::npv(cash.iter().map(|year| year.net), self.basis.settings.terms.discount)
    }

    pub fn npv_at(&self, capacity_kw: f64) -> f64 {
        let costs = self.costing().costs(capacity_kw);
        self.npv(&self.run(capacity_kw, &costs, &self.basis.methane_m3, &self.basis.settings.prices).1)
    }
}
