//! A sized plant's accounts, as the mean over the outcomes of the gas. The model's curve is a single outcome.

use super::{
    energy::EnergyOutput,
    ledger::{Ledger, OperatingYear},
    money::{CashYear, Costs, Prices, Range, returns},
    proposal::Proposal,
};

/// No break-even price is sought above this many US dollars, in any of the prices' units.
const HIGHEST_PRICE: f64 = 1e4;

#[derive(Debug, Clone)]
pub struct Expected<'a> {
    proposal: Proposal<'a>,
    /// Equally likely, as are the factors on the price.
    ledgers: Vec<Ledger<'a>>,
    price_factors: Vec<f64>,
}

impl<'a> Expected<'a> {
    pub fn of(proposal: &Proposal<'a>, capacity_kw: f64, costs: &Costs) -> Self {
        let settings = &proposal.basis.settings;
        // Price and capital are as likely to be high as low, so they move the mean only through tax.
        let moves_mean = settings.plant.is_on_forecast && settings.terms.tax > 0.0;
        let factors = |range: Range| if moves_mean { range.two_points() } else { vec![1.0] };
        let ledger = |factor| proposal.ledger(capacity_kw, &costs.with_capital_times(factor));
        Self {
            proposal: *proposal,
            ledgers: factors(settings.risks.capital).into_iter().map(ledger).collect(),
            price_factors: factors(settings.risks.price),
        }
    }

    /// Shows `visit` each outcome's chance, ledger, gas and prices.
    fn each(&self, prices: &Prices, mut visit: impl FnMut(f64, &Ledger, &[f64], &Prices)) {
        let share = 1.0 / (self.ledgers.len() * self.price_factors.len()) as f64;
        for &factor in &self.price_factors {
            let prices = prices.with_main_times(&self.proposal.plant.technology, factor);
            for ledger in &self.ledgers {
                for outcome in &self.proposal.basis.outcomes {
                    visit(share * outcome.chance, ledger, &outcome.methane_m3, &prices);
                }
            }
        }
    }

    pub fn npv(&self, prices: &Prices) -> f64 {
        let mut mean = 0.0;
        self.each(prices, |chance, ledger, gas, prices| mean += chance * ledger.npv(gas, prices));
        mean
    }

    /// The years of running, and the cash flow from the building year on.
    pub fn flows(&self, prices: &Prices) -> (Vec<OperatingYear>, Vec<CashYear>) {
        let life = self.proposal.basis.methane_m3.len();
        let (mut years, mut cash) =
            (vec![OperatingYear::default(); life], vec![CashYear::default(); life + 1]);
        self.each(prices, |chance, ledger, gas, prices| {
            years.iter_mut().zip(ledger.years(gas, prices)).for_each(|(mean, year)| mean.add(year, chance));
            cash.iter_mut().zip(ledger.cash(gas, prices)).for_each(|(mean, year)| mean.add(year, chance));
        });
        (years, cash)
    }

    /// The first-year price at which the NPV is zero, or 0 if the plant needs no such income.
    pub fn break_even_price(&self) -> Option<f64> {
        let proposal = &self.proposal;
        let npv_at = |price: f64| self.npv(&proposal.prices.with_main(&proposal.plant.technology, price));
        let highest = HIGHEST_PRICE * proposal.basis.settings.exchange.rate;
        if npv_at(0.0) >= 0.0 { Some(0.0) } else { returns::crossing(&npv_at, 0.0, highest) }
    }
}

trait WeightedSum {
    fn add(&mut self, other: Self, weight: f64);
}

impl WeightedSum for f64 {
    fn add(&mut self, other: Self, weight: f64) {
        *self += other * weight;
    }
}

/// The pattern names every field, so a new one cannot be left out of the mean.
macro_rules! sum_by_field {
    ($type:ty: $($field:ident),+) => {
        impl WeightedSum for $type {
            fn add(&mut self, Self { $($field),+ }: Self, weight: f64) {
                $(self.$field.add($field, weight);)+
            }
        }
    };
}

sum_by_field!(EnergyOutput: used_m3, flared_m3, gross_kwh, net_kwh, heat_kwh);
sum_by_field!(CashYear: invested, loan_payment, interest, depreciation, tax, net);
sum_by_field!(
    OperatingYear: output, blower_kwh, compression_kwh, destroyed_m3, destroyed_already_m3, displaced_t, credited_t,
    sales, heat_sales, credits, fuel_credits, maintenance, blower_cost, compression_cost
);
