//! Sums of money, to the three figures that a screening estimate deserves.

use super::written::{grouped, rounded};
use crate::base::message::{Message, Text};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Multiple {
    One,
    Million,
    Billion,
}

/// Such as `−$1.25 million`.
pub fn dollars(value: f64) -> Message {
    match scaled_dollars(value) {
        (amount, Multiple::One) => amount,
        (amount, Multiple::Million) => msg!("{amount} million", amount),
        (amount, Multiple::Billion) => msg!("{amount} billion", amount),
    }
}

/// `−$1.25` and `million`, for a figure that sets the word apart.
pub fn dollars_and_multiple(value: f64) -> (Message, Text) {
    match scaled_dollars(value) {
        (amount, Multiple::One) => (amount, Text::EMPTY),
        (amount, Multiple::Million) => (amount, text!("million")),
        (amount, Multiple::Billion) => (amount, text!("billion")),
    }
}

fn scaled_dollars(value: f64) -> (Message, Multiple) {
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
    (if value <= -0.5 { msg!("−${number}", number) } else { msg!("${number}", number) }, multiple)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sums_take_the_word_that_suits_them_once_rounded() {
        assert_eq!(
            [-0.2, 12.4, 45_678.0, 999_600.0, -12_340_000.0, 2.5e9, 3e18].map(|sum| dollars(sum).english()),
            ["$0", "$12", "$45,680", "$1.00 million", "−$12.3 million", "$2.50 billion", "$3.00e18"]
        );
    }
}
