//! A plant whose capacity is still open, and its costs and accounts at any capacity.

use super::{
    basis::AppraisalBasis,
    energy::Plant,
    ledger::Ledger,
    money::{Costing, Costs, Prices, Quotes},
};

#[derive(Debug, Clone, Copy)]
pub struct Proposal<'a> {
    pub basis: &'a AppraisalBasis,
    pub plant: Plant,
    pub quotes: Quotes,
    /// Those of the settings, unless the plant has no price and is shown at the one at which it breaks even.
    pub prices: Prices,
}

impl<'a> Proposal<'a> {
    pub fn of(basis: &'a AppraisalBasis, plant: Plant, quotes: Quotes) -> Self {
        Self { basis, plant, quotes, prices: basis.settings.prices }
    }

    pub fn costing(&self) -> Costing<'_> {
        let basis = self.basis;
        Costing {
            plant: &self.plant,
            quotes: &self.quotes,
            terms: &basis.settings.terms,
            start_year: basis.start_year,
            wellfield: &basis.wellfield,
            methane_fraction: basis.methane_fraction(),
            peak_m3: basis.peak_m3(),
        }
    }

    pub fn ledger(&self, capacity_kw: f64, costs: &Costs) -> Ledger<'a> {
        Ledger::of(self.basis, self.plant, capacity_kw, costs)
    }
}
