//! The NPV with each input alone set low and then high.

use super::{
    case::Case,
    energy::Product,
    expected::Expected,
    money::{Costs, Prices, Range, returns},
};
use crate::base::{message::Message, numbers::whole_percent, series::percentile, sorting::SharedSort};

/// What an input is moved by if no range was entered for it.
const TRIAL_SHARE: f64 = 0.2;
const DISCOUNT_STEP: f64 = 0.02;

#[derive(Debug, Clone, PartialEq)]
pub struct NpvSwing {
    pub label: Message,
    /// With the input low, then high.
    pub npvs: [f64; 2],
}

/// Widest first. The case's basis must have draws.
pub fn swings(case: &Case) -> Vec<NpvSwing> {
    let (proposal, kilowatts) = (&case.proposal, case.size.kilowatts);
    let (settings, prices) = (&proposal.basis.settings, &proposal.prices);
    let npv = |costs: &Costs, prices: &Prices| Expected::of(proposal, kilowatts, costs).npv(prices);
    let swing = |label: fn(Message) -> Message, Range(entered): Range, npv_at: &dyn Fn(f64) -> f64| {
        let share = if entered > 0.0 { entered } else { TRIAL_SHARE };
        NpvSwing { label: label(whole_percent(share)), npvs: [1.0 - share, 1.0 + share].map(npv_at) }
    };

    let ledger = proposal.ledger(kilowatts, &case.costs);
    let mut by_gas: Vec<f64> = proposal.basis.draws.iter().map(|gas| ledger.npv(gas, prices)).collect();
    by_gas.sort_unstable_by(f64::total_cmp);
    let mut gas_npvs = [10, 90].map(|percent| percentile(&by_gas, percent));
    // More gas lowers the NPV of a plant that only pays to move it.
    let gas_times = |factor: f64| proposal.basis.methane_m3.iter().map(|m3| m3 * factor).collect::<Vec<_>>();
    if ledger.npv(&gas_times(1.5), prices) < ledger.npv(&gas_times(0.5), prices) {
        gas_npvs.reverse();
    }
    let discounted =
        |step: f64| returns::npv(case.net.iter().copied(), (settings.terms.discount + step).max(0.0));

    let mut swings = vec![
        NpvSwing { label: msg!("Gas collected"), npvs: gas_npvs },
        swing(|share| msg!("Price ± {share}", share), settings.risks.price, &|factor| {
            npv(&case.costs, &prices.with_main_times(&proposal.plant.technology, factor))
        }),
        swing(|share| msg!("Capital cost ± {share}", share), settings.risks.capital, &|factor| {
            npv(&case.costs.with_capital_times(factor), prices)
        }),
        swing(|share| msg!("O&M costs ± {share}", share), Range(0.0), &|factor| {
            npv(&case.costs.with_running_times(factor), prices)
        }),
        NpvSwing {
            label: msg!("Discount rate ± 2 points"),
            npvs: [-DISCOUNT_STEP, DISCOUNT_STEP].map(discounted),
        },
    ];
    if case.product() != Product::Nothing {
        swings.push(swing(|share| msg!("Carbon price ± {share}", share), Range(0.0), &|factor| {
            npv(&case.costs, &Prices { carbon: prices.carbon * factor, ..*prices })
        }));
    }
    let width = |swing: &NpvSwing| (swing.npvs[1] - swing.npvs[0]).abs();
    swings.retain(|swing| width(swing) > 0.0);
    swings.order_by(|a, b| width(b).total_cmp(&width(a)));
    swings
}
