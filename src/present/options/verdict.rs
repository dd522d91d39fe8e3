//! Which option avoids most, and which is cheapest.

use super::{appraisals::Appraisal, descriptions::about};
use crate::{
    base::{
        currency::Currency,
        message::{Joint, Message},
        units::System,
    },
    engine::{options::Comparison, plant::energy::Product},
    present::plant::price,
};

/// Less than this share of what the site emits is rounding.
const NEGLIGIBLE: f64 = 1e-9;

pub fn verdict(
    comparison: &Comparison,
    appraisals: Option<&[Appraisal]>,
    currency: Currency,
    system: System,
) -> Message {
    let (warming, from, until) = (comparison.horizons.own(), comparison.from, comparison.until);
    let emitted = comparison.total(&comparison.base.emitted_co2e_t(warming));
    let amount = about(emitted, system);
    let mut sentences = vec![msg!(
        "As it is, the site emits about {amount} of CO₂e from {from} to {until}.",
        amount,
        from,
        until
    )];
    let avoiding: Vec<(usize, &Message, f64)> = (comparison.options.iter().enumerate())
        .filter_map(|(index, (name, option))| {
            Some((index, name, comparison.avoided_co2e_t(option.as_ref().ok()?, warming)))
        })
        .filter(|(.., avoided)| *avoided > NEGLIGIBLE * emitted)
        .collect();
    sentences.push(match avoiding.iter().rev().max_by(|a, b| a.2.total_cmp(&b.2)) {
        None if comparison.options.is_empty() => msg!("Add an option to see what it avoids and costs."),
        None => msg!("No option avoids any of it."),
        Some(&(_, option, avoided)) if comparison.options.len() == 1 => {
            msg!("“{option}” avoids about {amount} of it.", option, amount = about(avoided, system))
        }
        Some(&(_, option, avoided)) => {
            msg!("“{option}” avoids most: about {amount}.", option, amount = about(avoided, system))
        }
    });
    let Some(appraisals) = appraisals else { return Message::list(Joint::Space, sentences) };

    let costed =
        avoiding.iter().filter_map(|&(index, name, _)| Some((name, appraisals[index].money.cost_per_t?)));
    let uncosted = avoiding.iter().filter(|(index, ..)| !appraisals[*index].money.missing.is_empty()).count();
    let is_alone = costed.clone().count() == 1;
    sentences.extend(costed.min_by(|a, b| a.1.total_cmp(&b.1)).map(|(option, cost)| {
        let price = price(cost.abs(), Product::Nothing, currency, system);
        match (is_alone, cost < 0.0) {
            (true, false) => msg!("“{option}” costs {price} of CO₂e avoided.", option, price),
            (true, true) => msg!("“{option}” is expected to earn {price} of CO₂e avoided.", option, price),
            (false, false) => msg!("“{option}” is cheapest, at {price} of CO₂e avoided.", option, price),
            (false, true) => {
                msg!("“{option}” is cheapest: it is expected to earn {price} of CO₂e avoided.", option, price)
            }
        }
    }));
    sentences.extend((uncosted > 0).then(|| {
        plural!(uncosted, "{n} option needs a cost or a price.", "{n} options need a cost or a price.")
    }));
    Message::list(Joint::Space, sentences)
}
