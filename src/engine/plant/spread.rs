//! The NPV of one fixed plant under each draw of the gas, the price and the capital, and the verdict from that.

use super::{
    case::Case,
    ledger::Ledger,
    money::{Costs, Prices, returns},
    proposal::Proposal,
};
use crate::base::series::{percentile, running_sum};
use serde::{Deserialize, Serialize};

pub const PERCENTILES: [u8; 7] = [5, 10, 25, 50, 75, 90, 95];

/// "Likely" is at least two chances in three, as in the IPCC's reports.
const LIKELY: f64 = 2.0 / 3.0;
/// A mean NPV below this share of the capital is no clear gain, since many small gains can hide a few large losses.
const CLEAR_GAIN: f64 = 0.05;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Verdict {
    LikelyPays,
    TooCloseToCall,
    LikelyLoses,
}

/// A sized plant, ready to be run on any of the basis's draws.
pub struct DrawnPlant<'a> {
    gas: &'a [Vec<f64>],
    ledgers: Vec<Ledger<'a>>,
    prices: Vec<Prices>,
}

impl<'a> DrawnPlant<'a> {
    pub fn of(proposal: &Proposal<'a>, capacity_kw: f64, costs: &Costs) -> Self {
        let (on_price, on_capital) = proposal.basis.settings.risks.factors();
        let ledger = |factor| proposal.ledger(capacity_kw, &costs.with_capital_times(factor));
        let prices = |factor| proposal.prices.with_main_times(&proposal.plant.technology, factor);
        Self {
            gas: &proposal.basis.draws,
            ledgers: on_capital.into_iter().map(ledger).collect(),
            prices: on_price.into_iter().map(prices).collect(),
        }
    }

    fn of_case(case: &Case<'a>) -> Self {
        Self::of(&case.proposal, case.size.kilowatts, &case.costs)
    }

    fn terms(&self, draw: usize) -> (&Ledger<'a>, &Prices) {
        (&self.ledgers[draw % self.ledgers.len()], &self.prices[draw % self.prices.len()])
    }

    pub fn npv(&self, draw: usize) -> f64 {
        let (ledger, prices) = self.terms(draw);
        ledger.npv(&self.gas[draw], prices)
    }
}

#[derive(Debug, Clone, PartialEq)]
pub struct Spread {
    /// The NPV of each draw, lowest first, and the places of those draws.
    npvs: Vec<f64>,
    order: Vec<usize>,
    pub mean: f64,
    capital: f64,
}

impl Spread {
    /// `None` if the case's basis has no draws.
    pub fn of(case: &Case) -> Option<Self> {
        let (basis, plant) = (case.proposal.basis, DrawnPlant::of_case(case));
        let mut ranked: Vec<(f64, usize)> =
            (0..basis.draws.len()).map(|draw| (plant.npv(draw), draw)).collect();
        ranked.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
        let (npvs, order): (Vec<f64>, _) = ranked.into_iter().unzip();
        // On the forecast the case's own NPV is this mean, and a figure must be the same wherever it stands.
        let mean = if basis.settings.plant.is_on_forecast {
            case.npv
        } else {
            npvs.iter().sum::<f64>() / npvs.len() as f64
        };
        (!npvs.is_empty()).then_some(Self { npvs, order, mean, capital: case.capital() })
    }

    pub fn npv_at(&self, percent: u8) -> f64 {
        percentile(&self.npvs, percent)
    }

    pub fn chance_of_loss(&self) -> f64 {
        self.npvs.partition_point(|npv| *npv < 0.0) as f64 / self.npvs.len() as f64
    }

    pub fn verdict(&self) -> Verdict {
        match self.chance_of_loss() {
            loss if loss >= LIKELY && self.mean < 0.0 => Verdict::LikelyLoses,
            loss if 1.0 - loss >= LIKELY && self.mean >= CLEAR_GAIN * self.capital => Verdict::LikelyPays,
            _ => Verdict::TooCloseToCall,
        }
    }

    /// At most `count` draws, evenly spaced from the worst to the best.
    pub fn sample(&self, count: usize) -> Vec<usize> {
        let (all, count) = (self.order.len(), count.min(self.order.len()));
        (0..count).map(|place| self.order[(2 * place + 1) * all / (2 * count)]).collect()
    }
}

/// The low, middle and high case of the discounted cash to the end of each year. The last year's is the NPV.
pub fn cash_to_date(case: &Case) -> [Vec<f64>; 3] {
    let (plant, discount) = (DrawnPlant::of_case(case), case.proposal.basis.settings.terms.discount);
    let mut by_year = vec![Vec::with_capacity(plant.gas.len()); case.net.len()];
    for (draw, gas) in plant.gas.iter().enumerate() {
        let (ledger, prices) = plant.terms(draw);
        let values: Vec<f64> =
            returns::present_values(ledger.cash(gas, prices).map(|year| year.net), discount).collect();
        by_year.iter_mut().zip(running_sum(&values)).for_each(|(totals, total)| totals.push(total));
    }
    by_year.iter_mut().for_each(|totals| totals.sort_unstable_by(f64::total_cmp));
    [10, 50, 90].map(|percent| by_year.iter().map(|totals| percentile(totals, percent)).collect())
}
