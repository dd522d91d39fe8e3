//! Sums of money, to the three figures that a screening estimate deserves.

use super::written::{grouped, rounded};
use crate::base::{currency::Currency, message::Message};

/// Such as `−$1.25 million` or `KES 163 million`.
pub fn money(value: f64, currency: Currency) -> Message {
    let number = Message::large(in_millions(value.abs()), in_myriads(value.abs()));
    match (value <= -0.5, currency) {
        (false, _) => with_currency(number, currency),
        (true, Currency::USD) => msg!("−${number}", number),
        (true, _) => msg!("{currency} −{number}", currency = currency.sign(), number),
    }
}

/// A written number with its currency.
pub fn with_currency(number: Message, currency: Currency) -> Message {
    match currency {
        Currency::USD => msg!("${number}", number),
        _ => msg!("{currency} {number}", currency = currency.sign(), number),
    }
}

fn in_millions(size: f64) -> Message {
    match size {
        // `grouped` writes these with an exponent.
        1e15.. => grouped(size, 0),
        999.5e6.. => msg!("{amount} billion", amount = padded(size / 1e9)),
        999.5e3.. => msg!("{amount} million", amount = padded(size / 1e6)),
        1000.0.. => rounded(size),
        _ => grouped(size, 0),
    }
}

fn in_myriads(size: f64) -> Message {
    match size {
        999.5e5..1e15 => msg!("{amount} × 10⁸", amount = padded(size / 1e8)),
        999.5e3..1e15 => msg!("{amount} × 10⁴", amount = rounded(size / 1e4)),
        _ => in_millions(size),
    }
}

/// Three figures with any zeros at the end, as in `1.00`.
fn padded(size: f64) -> Message {
    match size {
        1000.0.. => rounded(size),
        _ => grouped(size, u8::from(size < 100.0) + u8::from(size < 10.0)),
    }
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
            ["$0", "$12", "$45,700", "$1.00 million", "−$12.3 million", "$2.50 billion", "$3.00e18"]
        );
        assert_eq!(money(-163.2e6, Currency::find("KES").unwrap()).english(), "KES −163 million");
    }
}
