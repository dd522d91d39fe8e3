//! The project's currency and its rate.

use crate::{
    base::{
        currency::{Currency, Exchange},
        message::verbatim,
        units::Unit,
    },
    project::form::{Form, Key, Param, Settings, Shape},
};

pub const CURRENCY: &str = "currency";
pub const EXCHANGE_RATE: &str = "exchange_rate";
const PER_DOLLAR: Unit = Unit::of(text!("{currency} per US$")).in_currency(Currency::USD);
const RATE: Param = Param::new(EXCHANGE_RATE, text!("Exchange rate"), PER_DOLLAR, 1e-3, 1e9);

/// Reads `finance.currency` and its rate, and puts the rest of the form in that currency.
pub fn read_exchange(form: &mut Form) -> Exchange {
    form.set_exchange(Exchange::USD);
    let help = text!(
        "An ISO 4217 code. Prices, quotes and results are in this currency. Defaults and ranges in US dollars are converted to it"
    );
    let key = || Key::new(CURRENCY, text!("Currency"), Shape::Text).about(help).or(Some("USD"));
    let code = form.value(CURRENCY, key).and_then(|code| code.as_str()).unwrap_or("USD");
    let currency = Currency::find(code).unwrap_or_else(|| {
        let code = verbatim(code.chars().take(40).collect::<String>());
        form.refuse(
            CURRENCY,
            msg!("\"{code}\" is not an ISO 4217 currency code, such as USD, EUR or KES", code),
        );
        Currency::USD
    });
    let is_dollar = currency == Currency::USD;
    // The rate is entered in the currency, but is not itself converted.
    form.set_exchange(Exchange { currency, ..Exchange::USD });
    let entered = form.when(!is_dollar || form.is_entered(EXCHANGE_RATE), |form| {
        form.optional(
            &RATE,
            text!("The amount that one US dollar buys. It is needed because the default costs are US prices"),
        )
    });
    match entered {
        None if !is_dollar => form.refuse(
            EXCHANGE_RATE,
            msg!(
                "Enter the exchange rate: how many {currency} one US dollar buys",
                currency = currency.sign()
            ),
        ),
        Some(rate) if is_dollar && rate != 1.0 => {
            form.refuse(EXCHANGE_RATE, msg!("Choose the currency that this exchange rate is for"));
        }
        _ => {}
    }
    let exchange = Exchange {
        currency,
        rate: entered.filter(|_| !is_dollar).unwrap_or(1.0),
        is_known: is_dollar || entered.is_some(),
    };
    form.set_exchange(exchange);
    exchange
}

/// For the forms that hold money. The `finance` form refuses a bad currency or a missing rate.
pub fn lenient_exchange(finance: &Settings) -> Exchange {
    read_exchange(&mut Form::new("", finance))
}
