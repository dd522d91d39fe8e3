//! Every technology on the same gas and the same terms.

use super::{
    basis::AppraisalBasis,
    case::Case,
    energy::{Product, Sizing, TECHNOLOGIES, Technology},
    proposal::Proposal,
};

/// While the chosen plant has no price, a flare with no carbon price would rank first on a loss.
pub fn has_comparable_npv(case: &Case) -> bool {
    let settings = &case.proposal.basis.settings;
    let earns_nothing = case.product() == Product::Nothing && settings.prices.carbon == 0.0;
    case.is_priced() && (!earns_nothing || settings.prices.has_main(&settings.plant.technology))
}

/// Best NPV first, then those with no price by where they break even, and last those that do not fit.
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
    let merit = |case: &Case| {
        let unpriced = (case.product() == Product::Electricity, case.break_even_price.map(|price| -price));
        case.fits().then(|| {
            (has_comparable_npv(case).then_some(case.npv), (!has_comparable_npv(case)).then_some(unpriced))
        })
    };
    let mut ranked: Vec<Case> = Vec::with_capacity(TECHNOLOGIES.len());
    for case in TECHNOLOGIES.map(case) {
        let place = ranked.partition_point(|other| merit(other) >= merit(&case));
        ranked.insert(place, case);
    }
    ranked
}
