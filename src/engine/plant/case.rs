//! One plant on one site: its size, costs, yearly running and returns.

use super::{
    basis::AppraisalBasis,
    energy::Product,
    expected::Expected,
    ledger::OperatingYear,
    money::{CashYear, Charge, Costs, returns},
    proposal::Proposal,
    sizing::{self, Capacity},
    units::GJ_PER_KWH,
};

/// A proposal once it is sized and costed. On the forecast, its yearly figures are means over the draws.
#[derive(Debug, Clone)]
pub struct Case<'a> {
    pub proposal: Proposal<'a>,
    pub size: Capacity,
    pub costs: Costs,
    pub years: Vec<OperatingYear>,
    pub cash: Vec<CashYear>,
    pub net: Vec<f64>,
    pub npv: f64,
    /// Every internal rate of return.
    pub rates: Vec<f64>,
    /// The first-year price at which the NPV is zero, or 0 if the plant needs no such income.
    pub break_even_price: Option<f64>,
}

impl<'a> Case<'a> {
    pub fn of(mut proposal: Proposal<'a>) -> Self {
        let is_priced = proposal.prices.has_main(&proposal.plant.technology);
        let size =
            if is_priced { sizing::size(&proposal) } else { sizing::size_at_break_even(&mut proposal) };
        let costs = proposal.costing().costs(size.kilowatts);
        let expected = Expected::of(&proposal, size.kilowatts, &costs);
        let ((years, cash), break_even_price) =
            (expected.flows(&proposal.prices), expected.break_even_price());
        let net: Vec<f64> = cash.iter().map(|year| year.net).collect();
        let npv = match break_even_price {
            // All that is left is rounding.
            Some(price) if !is_priced && price > 0.0 => 0.0,
            _ => returns::npv(net.iter().copied(), proposal.basis.settings.terms.discount),
        };
        let rates = returns::rates_of_return(&net);
        Self { proposal, size, costs, years, cash, net, npv, rates, break_even_price }
    }

    /// The plant that the user chose.
    pub fn chosen(basis: &'a AppraisalBasis) -> Self {
        Self::of(Proposal::of(basis, basis.settings.plant, basis.settings.quotes))
    }

    /// Whether there is a plant to build, within the range of its cost curve.
    pub fn fits(&self) -> bool {
        self.product() == Product::Nothing || (self.size.kilowatts > 0.0 && self.size.too_small.is_none())
    }

    /// Whether there is a price for what it sells. If not, all its figures are at its break-even price.
    pub fn is_priced(&self) -> bool {
        self.proposal.prices.has_main(&self.proposal.plant.technology)
    }

    pub fn is_on_forecast(&self) -> bool {
        self.proposal.plant.is_on_forecast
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
}
