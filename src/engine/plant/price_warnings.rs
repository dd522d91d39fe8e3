//! Says which prices an appraisal lacks, and what stands in for them.

use super::{case::Case, energy::Product, units::PER_KWH};
use crate::base::{currency::Currency, message::Message, units::System};

/// Below this many US dollars a kWh, a price was probably typed in dollars and not in the project's currency.
const LEAST_LIKELY_PRICE: f64 = 0.005;

/// Only the calls give this. The page asks for the price in place of a verdict.
pub fn no_main_price(case: &Case) -> Option<Message> {
    match case.product() {
        _ if case.is_priced() => None,
        Product::Gas => Some(msg!(
            "No gas price is given, so there is no verdict. All figures are at the break-even price. Enter finance.gas_price or finance.pipeline_gas_price."
        )),
        _ => Some(msg!(
            "No electricity price is given, so there is no verdict. All figures are at the break-even price. Enter finance.electricity_price."
        )),
    }
}

pub fn price_warnings(case: &Case, system: System) -> Vec<Message> {
    let (exchange, prices) = (case.proposal.basis.settings.exchange, &case.proposal.basis.settings.prices);
    let price = PER_KWH.in_currency(exchange.currency).amount(prices.electricity, system);
    let generates = case.product() == Product::Electricity;
    let is_in_dollars = exchange.currency != Currency::USD
        && prices.electricity > 0.0
        && prices.electricity / exchange.rate < LEAST_LIKELY_PRICE;
    [
        (prices.missing.electricity && !generates).then(|| {
            msg!("The electricity that the plant buys is costed at an assumed {price}.", price = &price).advise(text!("Enter your electricity price."))
        }),
        (prices.missing.grid_co2 && generates && prices.credits_displaced && prices.carbon > 0.0).then(|| {
            msg!("The electricity earns no carbon credits because the CO₂ of the grid's electricity is not given.")
        }),
        is_in_dollars.then(|| {
            msg!(
                "An electricity price of {price} is under half a US cent. Check that your prices and quotes are in {currency}.",
                price = &price,
                currency = exchange.currency.sign()
            )
        }),
    ]
    .into_iter()
    .flatten()
    .collect()
}
