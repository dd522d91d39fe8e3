//! The charts of a plant's results against its size, and the reasons for that size.

use super::amounts::{currency, large_sums, price_unit};
use crate::{
    base::{
        message::Message,
        numbers::{rounded, whole_percent},
        units::{KILOWATTS, PERCENT, System, Unit},
    },
    engine::plant::{case::Case, energy::Sizing, size_curve::SizeCurve, spread::Spread},
    present::{Block, Mark, Plot, Series},
};

/// NPV and the chance of a loss or, for a plant with no price, the break-even price. A flare has none.
pub fn size_plots(case: &Case, spread: Option<&Spread>, system: System) -> Vec<Block> {
    let Some(curve) = SizeCurve::of(case) else { return Vec::new() };
    let best = KILOWATTS.after(rounded(curve.best_kw), system);
    let plot = |title: Message, axis: Message, unit: Unit, mut series: Vec<Series>| {
        let line = series.iter().rfind(|series| series.mark == Mark::Line).map(|line| line.values.clone());
        let chosen = (curve.sizes.iter().zip(line.unwrap_or_default()))
            .map(|(size, value)| value.filter(|_| *size == case.size.kilowatts));
        series.push(Series::new(text!("This plant"), Mark::Points, 7, chosen));
        Block::Plot(Plot {
            title,
            axis,
            unit,
            across: msg!("Capacity"),
            across_unit: KILOWATTS,
            places: curve.sizes.clone(),
            series,
            landmark: Some((curve.best_kw, msg!("Best size, {best}", best = &best))),
        })
    };
    let Some(spread) = spread else {
        let series =
            vec![Series::new(text!("Break-even price"), Mark::Line, 0, curve.break_even_prices(case))];
        let unit = price_unit(case.product(), currency(case));
        return vec![plot(msg!("Break-even price against plant size"), msg!("Price"), unit, series)];
    };
    let points = curve.points(case, spread);
    let band = Mark::Band {
        low: points.iter().map(|point| point.range[0]).collect(),
        edges: [msg!("Low case"), msg!("High case")],
    };
    let line = if case.is_on_forecast() { text!("Expected NPV") } else { text!("On the model's curve") };
    let npv = vec![
        Series::new(text!("Low to high case"), band, 0, points.iter().map(|point| point.range[1])),
        Series::new(line, Mark::Line, 0, points.iter().map(|point| point.npv)),
    ];
    let loss = Series::new(
        text!("Chance of a loss"),
        Mark::Line,
        1,
        points.iter().map(|point| point.chance_of_loss),
    );
    vec![
        plot(msg!("NPV against plant size"), msg!("NPV"), large_sums(case), npv),
        plot(msg!("Chance of a loss against plant size"), msg!("Chance of a loss"), PERCENT, vec![loss]),
    ]
}

/// Why the capacity may be far from the power that the model's curve gives.
pub fn size_reasons(case: &Case, system: System) -> [Option<Message>; 2] {
    const NEAR: f64 = 0.1;
    let (basis, plant) = (case.proposal.basis, &case.proposal.plant);
    if !case.is_on_forecast() || case.size.kilowatts == 0.0 || matches!(plant.sizing, Sizing::Manual(_)) {
        return [None, None];
    }
    let modelled_m3 =
        basis.reference.methane_m3(basis.supply.collected_t(basis.running_years()).iter().sum());
    let share = basis.methane_m3.iter().sum::<f64>() / modelled_m3;
    let differs = (share.is_finite() && (share - 1.0).abs() > NEAR).then(|| {
        msg!(
            "The size follows the forecast. In these years, its middle case collects {share} of what the model does.",
            share = whole_percent(share)
        )
    });
    let fuelled_kw = plant.kilowatts_for(basis.peak_m3());
    let is_larger = case.size.too_small.is_none() && case.size.kilowatts > fuelled_kw * (1.0 + NEAR);
    let is_a_bet = (plant.sizing == Sizing::BestNpv && is_larger).then(|| {
        msg!(
            "The middle case has gas for at most {power}. A larger plant is best on average, because it earns much more if there is more gas.",
            power = KILOWATTS.amount(fuelled_kw, system)
        )
    });
    [differs, is_a_bet]
}
