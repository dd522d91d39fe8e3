//! One plant on one site: its size, costs, yearly running and returns.

use super::{
    basis::AppraisalBasis,
    energy::Product,
    ledger::{Ledger, OperatingYear},
    money::{CashYear, Charge, Costs, returns},
    proposal::Proposal,
    sizing::{self, Capacity},
    units::GJ_PER_KWH,
};
use crate::base::series::scaled;

/// No break-even price is sought above this, in any of the prices' units.
const HIGHEST_PRICE: f64 = 1e4;

/// A proposal once it is sized and costed.
#[derive(Debug, Clone)]
pub struct Case<'a> {
    pub proposal: Proposal<'a>,
    pub size: Capacity,
    pub costs: Costs,
    pub ledger: Ledger<'a>,
    pub years: Vec<OperatingYear>,
    pub cash: Vec<CashYear>,
    pub net: Vec<f64>,
    pub npv: f64,
    /// Every internal rate of return.
    pub rates: Vec<f64>,
}

impl<'a> Case<'a> {
    pub fn of(proposal: Proposal<'a>) -> Self {
        let (basis, size) = (proposal.basis, sizing::size(&proposal));
        let costs = proposal.costing().costs(size.kilowatts);
        let ledger = proposal.ledger(size.kilowatts, &costs);
        let years = ledger.years(&basis.methane_m3, &basis.settings.prices).collect();
        let cash: Vec<CashYear> = ledger.cash(&basis.methane_m3, &basis.settings.prices).collect();
        let net: Vec<f64> = cash.iter().map(|year| year.net).collect();
        let npv = returns::npv(net.iter().copied(), basis.settings.terms.discount);
        let rates = returns::rates_of_return(&net);
        Self { proposal, size, costs, ledger, years, cash, net, npv, rates }
    }

    /// The plant that the user chose.
    pub fn chosen(basis: &'a AppraisalBasis) -> Self {
        Self::of(Proposal { basis, plant: basis.settings.plant, quotes: basis.settings.quotes })
    }

    /// Whether there is a plant to build, within the range of its cost curve.
    pub fn fits(&self) -> bool {
        self.product() == Product::Nothing || (self.size.kilowatts > 0.0 && self.size.too_small.is_none())
    }

    pub fn has_gas(&self) -> bool {
        self.proposal.basis.peak_m3() != 0.0
    }

    pub fn product(&self) -> Product {
        self.proposal.plant.technology.product
    }

    /// That of the building year.
    pub fn capital(&self) -> f64 {
        self.costs.total(Charge::Capital)
    }

    /// The debt service cover ratio from the building year, which earns nothing and so has none.
    pub fn debt_cover(&self) -> impl Iterator<Item = Option<f64>> {
        std::iter::once(None).chain(self.cash[1..].iter().map(CashYear::debt_cover))
    }

    /// The year of running with the lowest debt service cover ratio, and that ratio.
    pub fn least_debt_cover(&self) -> Option<(i32, f64)> {
        let years = self.proposal.basis.running_years().zip(&self.cash[1..]);
        years.filter_map(|(year, cash)| Some((year, cash.debt_cover()?))).min_by(|a, b| a.1.total_cmp(&b.1))
    }

    pub fn irr(&self) -> Option<f64> {
        (self.rates.len() == 1).then(|| self.rates[0])
    }

    fn discount(&self) -> f64 {
        self.proposal.basis.settings.terms.discount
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

    /// The output that the plant is paid for, in the unit of its price: kWh, GJ or tonnes of CO₂e.
    fn quantity(&self, year: &OperatingYear) -> f64 {
        match self.product() {
            Product::Electricity => year.output.net_kwh,
            Product::Gas => year.output.net_kwh * GJ_PER_KWH,
            Product::Nothing => year.credited_t,
        }
    }

    /// Discounted capital and running costs over discounted output, whoever pays for them.
    pub fn levelised_cost(&self) -> Option<f64> {
        let discounted = |yearly: &dyn Fn(&OperatingYear) -> f64| {
            returns::npv(std::iter::once(0.0).chain(self.years.iter().map(yearly)), self.discount())
        };
        let capital = returns::npv(self.costs.capital.iter().copied(), self.discount());
        let cost = capital + discounted(&OperatingYear::running_cost);
        Some(cost / discounted(&|year| self.quantity(year))).filter(|cost| cost.is_finite())
    }

    /// The first-year price at which this plant's NPV is zero, or 0 if it pays without that income.
    pub fn break_even_price(&self) -> Option<f64> {
        let (proposal, basis) = (&self.proposal, self.proposal.basis);
        let npv_at = |price: f64| {
            let mut prices = basis.settings.prices;
            *prices.main_price(&proposal.plant.technology) = price;
            self.ledger.npv(&basis.methane_m3, &prices)
        };
        if npv_at(0.0) >= 0.0 { Some(0.0) } else { returns::crossing(&npv_at, 0.0, HIGHEST_PRICE) }
    }

    /// The present values of this same plant's cash flow, were these tonnes of methane collected instead.
    pub fn present_values_with(&self, methane_t: &[f64]) -> Vec<f64> {
        let basis = self.proposal.basis;
        let methane_m3 = scaled(methane_t, basis.reference.methane_m3(1.0));
        let cash = self.ledger.cash(&methane_m3, &basis.settings.prices);
        returns::present_values(cash.map(|year| year.net), self.discount()).collect()
    }
}
