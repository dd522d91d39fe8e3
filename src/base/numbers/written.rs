//! Numbers as arguments of a message.

use super::Rounding;
use crate::base::message::{Joint, Message};

/// A result on its own, to three significant digits.
pub fn rounded(value: f64) -> Message {
    Message::number(value, Rounding::Significant)
}

/// To two significant digits, for a sentence about an uncertain result.
pub fn roughly(value: f64) -> Message {
    Message::number(value, Rounding::Rough)
}

/// To four significant digits, for what a rule, a publication or the user's own records fix.
pub fn precisely(value: f64) -> Message {
    Message::number(value, Rounding::Precise)
}

/// A value with thousands marked and exactly `decimals` places.
pub fn grouped(value: f64, decimals: u8) -> Message {
    Message::number(value, Rounding::Decimals(decimals))
}

/// A value as it was given.
pub fn exactly(value: f64) -> Message {
    Message::number(value, Rounding::Exact)
}

/// A share of 0.125 is `12.5 %`.
pub fn percent(share: f64) -> Message {
    msg!("{number} %", number = Message::number(share * 100.0, Rounding::UpToDecimals(1)))
}

/// A share of 0.127 is `13 %`.
pub fn whole_percent(share: f64) -> Message {
    msg!("{number} %", number = grouped(share * 100.0, 0))
}

/// Ascending years as short text: `1990–1992, 1995`.
pub fn year_spans(years: &[i32]) -> Message {
    let spans = years.chunk_by(|a, b| a + 1 == *b).map(|run| match *run {
        [first, .., last] => msg!("{first}–{last}", first, last),
        _ => run[0].into(),
    });
    Message::list(Joint::Comma, spans)
}

/// As precise as an input deserves: every whole digit, and at least four significant ones.
pub fn input_digits(value: f64) -> Message {
    if value.abs() >= 1000.0 { grouped(value, 0) } else { precisely(value) }
}
