//! The one verdict on the chosen plant, in words.

use super::amounts::{chance, currency, price};
use crate::{
    base::{
        message::{Joint, Message, Text},
        numbers::{money, percent},
        units::System,
    },
    engine::plant::{
        case::Case,
        energy::Product,
        spread::{Spread, Verdict},
    },
    present::Block,
};

pub const THRESHOLDS: Text = text!(
    "Likely pays: the chance of a loss is at most 1 in 3, and the mean NPV is at least 5 % of the capital. Likely loses: that chance is at least 2 in 3, and the mean NPV is negative. Anything else is too close to call."
);

pub fn verdict_name(verdict: Verdict) -> Text {
    match verdict {
        Verdict::LikelyPays => text!("Likely pays"),
        Verdict::TooCloseToCall => text!("Too close to call"),
        Verdict::LikelyLoses => text!("Likely loses"),
    }
}

fn risk(case: &Case, spread: &Spread, system: System) -> Message {
    let (chance, technology) = (chance(spread.chance_of_loss()), &case.proposal.plant.technology);
    let price = price(case.proposal.prices.main(technology), case.product(), currency(case), system);
    match case.product() {
        Product::Electricity => {
            msg!("With electricity at {price}, the chance of a loss is {chance}.", price, chance)
        }
        Product::Gas => msg!("With gas at {price}, the chance of a loss is {chance}.", price, chance),
        Product::Nothing => msg!("With carbon at {price}, the chance of a loss is {chance}.", price, chance),
    }
}

fn npv(case: &Case, spread: &Spread) -> Message {
    let (npv, rate) = (money(case.npv, currency(case)), percent(case.proposal.basis.settings.terms.discount));
    if case.is_on_forecast() {
        return msg!(
            "The expected net present value (NPV) is {npv} at a discount rate of {rate}.",
            npv,
            rate
        );
    }
    msg!(
        "At a discount rate of {rate}, the net present value (NPV) is {npv} on the model's curve. Its mean on the forecast is {mean}.",
        rate,
        npv,
        mean = money(spread.mean, currency(case))
    )
}

fn break_even(case: &Case, system: System) -> Message {
    let (year, product) = (case.proposal.basis.start_year, case.product());
    let Some(level) = case.break_even_price else { return msg!("No price would cover its costs.") };
    if level == 0.0 {
        return msg!("Its other income alone is expected to cover its costs.");
    }
    let price = price(level, product, currency(case), system);
    match product {
        Product::Gas => msg!("It breaks even with gas at {price} in {year}.", price, year),
        Product::Nothing => msg!("It breaks even with carbon at {price}.", price),
        Product::Electricity => msg!("It breaks even with electricity at {price} in {year}.", price, year),
    }
}

/// Empty unless even the best year's gas would not fill the smallest plant that can be costed.
fn too_little_gas(case: &Case) -> Message {
    let fuelled_kw = case.proposal.plant.kilowatts_for(case.proposal.basis.peak_m3());
    let is_short = case.size.too_small.is_some() && fuelled_kw < case.size.kilowatts;
    if is_short { msg!("The site has too little gas for this kind of plant.") } else { Message::default() }
}

/// The verdict or, for a plant with no price and so no `spread`, its break-even price.
pub fn answer(case: &Case, spread: Option<&Spread>, system: System) -> Block {
    if !case.has_gas() {
        return Block::Judgement(
            Verdict::LikelyLoses,
            msg!("Likely loses. There is no gas in the plant's life."),
        );
    }
    let Some(spread) = spread else {
        let request = match case.product() {
            Product::Gas => {
                msg!("Enter the price that you can get for the gas, and Midden will give a verdict.")
            }
            _ => {
                msg!("Enter the price that you can get for the electricity, and Midden will give a verdict.")
            }
        };
        return Block::Verdict(Message::list(
            Joint::Space,
            [too_little_gas(case), break_even(case, system), request],
        ));
    };
    let sentences = [
        msg!("{verdict}.", verdict = verdict_name(spread.verdict())),
        too_little_gas(case),
        risk(case, spread, system),
        npv(case, spread),
        // The model's own break-even price would contradict a verdict that follows the forecast.
        if case.is_on_forecast() && case.break_even_price != Some(0.0) {
            break_even(case, system)
        } else {
            Message::default()
        },
    ];
    Block::Judgement(spread.verdict(), Message::list(Joint::Space, sentences))
}
