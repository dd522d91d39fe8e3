//! A sized plant's accounts, ready to be run on any gas and at any prices.

use super::{
    basis::AppraisalBasis,
    energy::{EnergyOutput, Intake, Plant, Product},
    money::{CashYear, Charge, Costs, CreditMethod, Prices, financing, returns},
    units::GJ_PER_KWH,
};
use crate::{base::quantity::Reference, engine::rules::acm0001::credited_methane_t};

/// A year of running, in that year's money.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct OperatingYear {
    pub output: EnergyOutput,
    pub blower_kwh: f64,
    pub compression_kwh: f64,
    /// Methane that the plant and the flare destroy, and the part of it that the site would destroy anyway.
    pub destroyed_m3: f64,
    pub destroyed_already_m3: f64,
    /// CO₂ that other power stations and boilers did not emit.
    pub displaced_t: f64,
    pub credited_t: f64,
    pub sales: f64,
    pub heat_sales: f64,
    pub credits: f64,
    pub fuel_credits: f64,
    pub maintenance: f64,
    pub blower_cost: f64,
    pub compression_cost: f64,
}

impl OperatingYear {
    pub fn running_cost(&self) -> f64 {
        self.maintenance + self.blower_cost + self.compression_cost
    }

    fn earnings(&self) -> f64 {
        self.sales + self.heat_sales + self.credits + self.fuel_credits - self.running_cost()
    }
}

/// What a year of running costs, whatever the gas.
#[derive(Debug, Clone, Copy)]
struct Upkeep {
    fixed: f64,
    per_kwh: f64,
}

/// All that depends on neither the gas nor the prices is worked out once, since a forecast runs thousands of draws.
#[derive(Debug, Clone)]
pub struct Ledger<'a> {
    basis: &'a AppraisalBasis,
    plant: Plant,
    intake: Intake,
    upkeep: Vec<Upkeep>,
    financing: Vec<CashYear>,
}

impl<'a> Ledger<'a> {
    pub fn of(basis: &'a AppraisalBasis, plant: Plant, capacity_kw: f64, costs: &Costs) -> Self {
        let (terms, running) = (&basis.settings.terms, &basis.wellfield.running);
        let (yearly, per_kwh) = (costs.total(Charge::Yearly), costs.total(Charge::PerGrossKwh));
        let upkeep = (0..).zip(running).map(|(year, wells)| {
            let inflated = (1.0 + terms.inflation).powi(year);
            let fixed = yearly + (wells - running[0]) * costs.well_running;
            Upkeep { fixed: fixed * inflated, per_kwh: per_kwh * inflated }
        });
        Self {
            basis,
            plant,
            intake: plant.intake(capacity_kw),
            upkeep: upkeep.collect(),
            financing: financing(&costs.capital, terms),
        }
    }

    /// The years of running on this methane.
    pub fn years(&self, methane_m3: &[f64], prices: &Prices) -> impl Iterator<Item = OperatingYear> {
        let (basis, technology, prices) = (self.basis, &self.plant.technology, *prices);
        let balance = &basis.supply.conditions().balance;
        let (price, co2) = match technology.product {
            Product::Gas => (prices.main(technology) * GJ_PER_KWH, prices.fuel_co2),
            _ => (prices.electricity, prices.grid_co2),
        };
        let fuel_credit = f64::from(technology.upgrades_gas) * prices.fuel_credit * GJ_PER_KWH;
        let credit_t_m3 = f64::from(prices.credits_methane) * Reference::US_STANDARD.methane_t(balance.gwp);
        let [blower_kwh_m3, compression_kwh_m3] =
            [basis.blower_kwh_m3, technology.compression_kwh_m3].map(|kwh| kwh / basis.methane_fraction());
        let mut escalated = 1.0;
        let years =
            methane_m3.iter().zip(&self.upkeep).zip(basis.flared_already.iter().zip(&basis.in_acm0001));
        years.map(move |((&methane, upkeep), (flared_already, in_acm0001))| {
            let output = self.plant.output(self.intake, methane);
            let (blower_kwh, compression_kwh) =
                (methane * blower_kwh_m3, output.used_m3 * compression_kwh_m3);
            let displaced_t = (output.net_kwh * co2 + output.heat_kwh * prices.fuel_co2) / 1000.0;
            // The site's destruction efficiency is its flare's. What the plant takes in is all burnt.
            let destroyed_m3 = output.used_m3 + output.flared_m3 * balance.destruction;
            let destroyed_already_m3 = methane * flared_already * balance.destruction;
            let credited_energy_t = f64::from(prices.credits_displaced) * displaced_t;
            let credited_t = match basis.settings.credit_method {
                CreditMethod::Destroyed => {
                    (destroyed_m3 - destroyed_already_m3).max(0.0) * credit_t_m3 + credited_energy_t
                }
                CreditMethod::Acm0001 { baseline, own_t } => {
                    let [destroyed_t, already_t] = [destroyed_m3, destroyed_already_m3]
                        .map(|m3| basis.reference.methane_t(m3 * in_acm0001));
                    let methane_t =
                        credited_methane_t(destroyed_t, baseline.methane_t(destroyed_t).max(already_t));
                    (f64::from(prices.credits_methane) * methane_t * balance.gwp + credited_energy_t - own_t)
                        .max(0.0)
                }
            };
            let year = OperatingYear {
                output,
                blower_kwh,
                compression_kwh,
                destroyed_m3,
                destroyed_already_m3,
                displaced_t,
                credited_t,
                sales: output.net_kwh * price * escalated,
                heat_sales: output.heat_kwh * GJ_PER_KWH * prices.heat * escalated,
                credits: credited_t * prices.carbon,
                fuel_credits: output.net_kwh * fuel_credit,
                maintenance: upkeep.fixed + upkeep.per_kwh * output.gross_kwh,
                blower_cost: blower_kwh * prices.electricity * escalated,
                compression_cost: compression_kwh * prices.electricity * escalated,
            };
            escalated *= 1.0 + prices.escalation;
            year
        })
    }

    /// The cash flow from the building year on.
    pub fn cash(&self, methane_m3: &[f64], prices: &Prices) -> impl Iterator<Item = CashYear> {
        let tax_rate = self.basis.settings.terms.tax;
        let running = self.years(methane_m3, prices).zip(&self.financing[1..]);
        std::iter::once(self.financing[0])
            .chain(running.map(move |(year, cash)| cash.with_earnings(year.earnings(), tax_rate)))
    }

    /// It allocates nothing.
    pub fn npv(&self, methane_m3: &[f64], prices: &Prices) -> f64 {
        returns::npv(self.cash(methane_m3, prices).map(|year| year.net), self.basis.settings.terms.discount)
    }
}
