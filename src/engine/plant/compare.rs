//! Every technology on the same gas and the same terms.

use super::{
    basis::AppraisalBasis,
    case::Case,
    energy::{Sizing, TECHNOLOGIES, Technology},
    proposal::Proposal,
};

/// Best NPV first, and those that do not fit last.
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
        Case::of(Proposal { basis, plant, quotes: basis.settings.quotes.for_another_technology() })
    };
    let mut ranked: Vec<Case> = Vec::with_capacity(TECHNOLOGIES.len());
    for case in TECHNOLOGIES.map(case) {
        let place = ranked.partition_point(|other| !case.fits() || (other.fits() && other.npv >= case.npv));
        ranked.insert(place, case);
    }
    ranked
}
