//! Sums of money, to the three figures that a screening estimate deserves.

use super::written::{grouped, rounded};
use crate::base::{
    currency::Currency,
    message::{Message, Text},
};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Multiple {
    One,
    Million,
    Billion,
}

/// Such as `−$1.25 million` or `KES 163 million`.
pub fn money(value: f64, currency: Currency) -> Message {
    match scaled_money(value, currency) {
        (amount, Multiple::One) => amount,
        (amount, Multiple::Million) => msg!("{amount} million", amount),
        (amount, Multiple::Billion) => msg!("{amount} billion", amount),
    }
}

/// `−$1.25` and `million`, for a figure that sets the word apart.
pub fn money_and_multiple(value: f64, currency: Currency) -> (Message, Text) {
    match scaled_money(value, currency) {
        (amount, Multiple::One) => (amount, Text::EMPTY),
        (amount, Multiple::Million) => (amount, text!("million")),
        (amount, Multiple::Billion) => (amount, text!("billion")),
    }
}

/// A written number with its currency.
pub fn with_currency(number: Message, currency: Currency) -> Message {
    match currency {
        Currency::USD => msg!("${number}", number),
        _ => msg!("{currency} {number}", currency = currency.sign(), number),
    }
}

fn scaled_money(value: f64, currency: Currency) -> (Message, Multiple) {
    let three_figures = |size: f64| match size {
        1000.0.. => rounded(size),
        _ => grouped(size, u8::from(size < 100.0) + u8::from(size < 10.0)),
    };
    let (number, multiple) = match value.abs() {
        // `grouped` writes these with an exponent.
        size @ 1e15.. => (grouped(size, 0), Multiple::One),
        size @ 999.5e6.. => (three_figures(size / 1e9), Multiple::Billion),
        size @ 999.5e3.. => (three_figures(size / 1e6), Multiple::Million),
        size @ 1000.0.. => (rounded(size), Multiple::One),
        size => (grouped(size, 0), Multiple::One),
    };
    let amount = match (value <= -0.5, currency) {
        (false, _) => with_currency(number, currency),
        (true, Currency::USD) => msg!("−${number}", number),
        (true, _) => msg!("{currency} −{number}", currency = currency.sign(), number),
    };
    (amount, multiple)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sums_take_the_word_that_suits_them_once_rounded() {
        assert_eq!(
            [-0.2, 12.4, 45_678.0, 999_600.0, -12_340_000.0, 2.5e9, 3e18].map(|sum| money(
                sum,
                Currency::USD
            )
            .english()),
            ["$0", "$12", "$45,680", "$1.00 million", "−$12.3 million", "$2.50 billion", "$3.00e18"]
        );
        assert_eq!(money(-163.2e6, Currency::find("KES").unwrap()).english(), "KES −163 million");
    }
}
