//! Every technology on the same gas and the same terms.

use super::{
    case::{Basis, Case, Proposal},
    energy::{Product, Sizing, TECHNOLOGIES, Technology},
};

impl Case<'_> {
    /// Whether there is a plant to build, within the range of its cost curve.
    pub fn fits(&self) -> bool {
        self.product() == Product::Nothing || (self.size.kilowatts > 0.0 && self.size.too_small.is_none())
    }
}

/// Best NPV first, and those that do not fit last.
pub fn ranking(basis: &Basis) -> Vec<Case<'_>> {
    let case = |technology: &Technology| {
        let mut plant = basis.setup.plant;
        if technology.key == plant.technology.key {
            return basis.chosen();
        }
        plant.technology = *technology;
        // A capacity entered for one technology says nothing about another.
        if matches!(plant.sizing, Sizing::Manual(_)) {
            plant.sizing = Sizing::BestNpv;
        }
        Proposal { basis, plant, quotes: basis.setup.quotes.for_another_technology() }.work_out()
    };
    let mut ranked: Vec<Case> = Vec::with_capacity(TECHNOLOGIES.len());
    for case in TECHNOLOGIES.map(case) {
        let place = ranked.partition_point(|other| !case.fits() || (other.fits() && other.npv >= case.npv));
        ranked.insert(place, case);
    }
    ranked
}
