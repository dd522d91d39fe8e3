//! Chooses a plant's capacity.

use super::{
    energy::{Product, Sizing},
    expected::Expected,
    proposal::Proposal,
};

/// Capacities tried in each pass of the search.
const STEPS: u32 = 12;
const PASSES: u32 = 3;
/// Rounds of the search for the lowest break-even price. Each about doubles the digits that are right.
const ROUNDS: u32 = 4;

#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Capacity {
    pub kilowatts: f64,
    /// The capacity that was called for, if that is below the cost curve's range and so was raised.
    pub too_small: Option<f64>,
}

pub fn size(proposal: &Proposal) -> Capacity {
    let (plant, basis) = (&proposal.plant, proposal.basis);
    let flows: Vec<f64> = basis.methane_m3.iter().map(|methane| plant.kilowatts_for(*methane)).collect();
    let (greatest, unit) = (plant.kilowatts_for(basis.peak_m3()), proposal.costing().unit_kilowatts());
    let wanted = match plant.sizing {
        _ if plant.technology.product == Product::Nothing => return Capacity::default(),
        Sizing::Manual(kilowatts) => kilowatts,
        _ if greatest == 0.0 => return Capacity::default(),
        Sizing::Minimum => flows.iter().copied().fold(greatest, f64::min),
        Sizing::Mean => flows.iter().sum::<f64>() / flows.len() as f64,
        Sizing::BestNpv if greatest > unit.0 => {
            best(proposal, &flows, greatest.max(plant.kilowatts_for(basis.most_m3())), unit)
        }
        Sizing::Maximum | Sizing::BestNpv => greatest,
    };
    Capacity { kilowatts: wanted.max(unit.0), too_small: (wanted < unit.0).then_some(wanted) }
}

/// Sizes a plant that has no price, and gives it the one at which it breaks even.
///
/// The best size is then that with the lowest such price, which Dinkelbach's method finds.
pub fn size_at_break_even(proposal: &mut Proposal) -> Capacity {
    let mut capacity = size(proposal);
    for round in 0..=ROUNDS {
        let costs = proposal.costing().costs(capacity.kilowatts);
        let price = Expected::of(proposal, capacity.kilowatts, &costs).break_even_price();
        proposal.prices = proposal.prices.with_main(&proposal.plant.technology, price.unwrap_or(0.0));
        let next = size(proposal);
        if next == capacity || round == ROUNDS {
            break;
        }
        capacity = next;
    }
    capacity
}

/// The NPV has a corner at each year's flow and a step at each further unit, so those are all tried.
/// Tax and curved costs can put the best in between, where ever finer grids find it.
fn best(proposal: &Proposal, flows: &[f64], greatest: f64, (least, unit): (f64, f64)) -> f64 {
    // A plant of no size would be a flare, which is ranked in its own right.
    let least = if least > 0.0 { least } else { greatest / 100.0 };
    let npv_at = |kilowatts: f64| {
        Expected::of(proposal, kilowatts, &proposal.costing().costs(kilowatts)).npv(&proposal.prices)
    };
    let mut best = (greatest, npv_at(greatest));
    let try_size = |best: &mut (f64, f64), kilowatts: f64| {
        if (least..=greatest).contains(&kilowatts) {
            let npv = npv_at(kilowatts);
            *best = if npv > best.1 { (kilowatts, npv) } else { *best };
        }
    };
    let whole_units = |kilowatts: f64| [(kilowatts / unit).floor() * unit, (kilowatts / unit).ceil() * unit];
    for &flow in flows.iter().chain([&least]) {
        try_size(&mut best, flow);
        whole_units(flow).into_iter().for_each(|kilowatts| try_size(&mut best, kilowatts));
    }
    let (mut from, mut step) = (least, (greatest - least) / f64::from(STEPS));
    for _ in 0..PASSES {
        (0..=STEPS).for_each(|index| try_size(&mut best, from + step * f64::from(index)));
        whole_units(best.0).into_iter().for_each(|kilowatts| try_size(&mut best, kilowatts));
        (from, step) = (best.0 - step, 2.0 * step / f64::from(STEPS));
    }
    best.0
}
