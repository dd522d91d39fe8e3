//! Every technology on the same gas and the same terms.

use super::{
    basis::AppraisalBasis,
    case::Case,
    energy::{Sizing, TECHNOLOGIES, Technology},
    proposal::Proposal,
};

/// Best NPV first, then those that have no price, and last those that do not fit.
pub fn ranking(basis: &AppraisalBasis) -> Vec<Case<'_>> {
    let case = |technology: &Technology| {
        let mut plant = basis.settings.plant;
        if technology.key == plant.technology.key {
            return Case::chosen(basis);
        }
        plant.technology = *technology;
        // A capacity entered for one technology says nothing about another.
        if matches!(plant.sizing, Sizing::Manual(_)) {
            plant.sizing = Sizing::BestNpv;
        }
        Case::of(Proposal::of(basis, plant, basis.settings.quotes.for_another_technology()))
    };
    let merit = |case: &Case| (case.fits(), (case.fits() && case.is_priced()).then_some(case.npv));
    let mut ranked: Vec<Case> = Vec::with_capacity(TECHNOLOGIES.len());
    for case in TECHNOLOGIES.map(case) {
        let place = ranked.partition_point(|other| merit(other) >= merit(&case));
        ranked.insert(place, case);
    }
    ranked
}
