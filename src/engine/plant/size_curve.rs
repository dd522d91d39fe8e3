//! How the chosen plant would do at other sizes.

use super::{
    case::Case,
    energy::{Product, Sizing},
    expected::Expected,
    proposal::Proposal,
    spread::{DrawnPlant, Spread},
};
use crate::base::series::percentile;

const STEPS: u32 = 20;
/// Draws run at each size. They are spaced evenly by their NPV, which holds a chance to about one point.
const DRAWS: usize = 1000;

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct SizePoint {
    pub kilowatts: f64,
    pub npv: f64,
    /// The low and the high case.
    pub range: [f64; 2],
    pub chance_of_loss: f64,
}

#[derive(Debug, Clone, PartialEq)]
pub struct SizeCurve {
    /// Ascending, with the chosen size and the best among them.
    pub sizes: Vec<f64>,
    pub best_kw: f64,
}

impl SizeCurve {
    /// `None` for a plant that has no size.
    pub fn of(case: &Case) -> Option<Self> {
        let (proposal, chosen) = (&case.proposal, case.size.kilowatts);
        if case.product() == Product::Nothing || !case.has_gas() || chosen == 0.0 {
            return None;
        }
        let mut plant = proposal.plant;
        plant.sizing = Sizing::BestNpv;
        let best_kw = Case::of(Proposal::of(proposal.basis, plant, proposal.quotes)).size.kilowatts;
        let greatest = (1.5 * plant.kilowatts_for(proposal.basis.peak_m3()).max(best_kw)).max(1.1 * chosen);
        let least = proposal.costing().unit_kilowatts().0.max(greatest / 20.0).min(chosen).min(best_kw);
        let step = (greatest - least) / f64::from(STEPS);
        let is_apart = |size: &f64| [chosen, best_kw].iter().all(|kept| (size - kept).abs() > step / 4.0);
        let grid = (0..=STEPS).map(|index| least + step * f64::from(index));
        let mut sizes: Vec<f64> = grid.filter(is_apart).chain([chosen, best_kw]).collect();
        sizes.sort_unstable_by(f64::total_cmp);
        sizes.dedup();
        Some(Self { sizes, best_kw })
    }

    pub fn points(&self, case: &Case, spread: &Spread) -> Vec<SizePoint> {
        let (proposal, sample) = (&case.proposal, spread.sample(DRAWS));
        let point = |&kilowatts: &f64| {
            if kilowatts == case.size.kilowatts {
                let range = [10, 90].map(|percent| spread.npv_at(percent));
                return SizePoint {
                    kilowatts,
                    npv: case.npv,
                    range,
                    chance_of_loss: spread.chance_of_loss(),
                };
            }
            let costs = proposal.costing().costs(kilowatts);
            let plant = DrawnPlant::of(proposal, kilowatts, &costs);
            let mut npvs: Vec<f64> = sample.iter().map(|draw| plant.npv(*draw)).collect();
            npvs.sort_unstable_by(f64::total_cmp);
            SizePoint {
                kilowatts,
                npv: Expected::of(proposal, kilowatts, &costs).npv(&proposal.prices),
                range: [10, 90].map(|percent| percentile(&npvs, percent)),
                chance_of_loss: npvs.partition_point(|npv| *npv < 0.0) as f64 / npvs.len() as f64,
            }
        };
        self.sizes.iter().map(point).collect()
    }

    pub fn break_even_prices(&self, case: &Case) -> Vec<Option<f64>> {
        let proposal = &case.proposal;
        let at =
            |&size: &f64| Expected::of(proposal, size, &proposal.costing().costs(size)).break_even_price();
        self.sizes.iter().map(at).collect()
    }
}
