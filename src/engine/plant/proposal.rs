//! A plant whose capacity is still open, and its costs and accounts at any capacity.

use super::{
    basis::AppraisalBasis,
    energy::Plant,
    ledger::Ledger,
    money::{Costing, Costs, Quotes},
};

#[derive(Debug, Clone, Copy)]
pub struct Proposal<'a> {
    pub basis: &'a AppraisalBasis,
    pub plant: Plant,
    pub quotes: Quotes,
}

impl<'a> Proposal<'a> {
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

    pub fn npv_at(&self, capacity_kw: f64) -> f64 {
        let costs = self.costing().costs(capacity_kw);
        self.ledger(capacity_kw, &costs).npv(&self.basis.methane_m3, &self.basis.settings.prices)
    }
}
