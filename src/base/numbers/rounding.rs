//! Rounds numbers to what a model can support. The digits come in English form; a language swaps the marks.

use super::Readings;
use serde::{Deserialize, Serialize};

/// Results are shown to this many significant digits; exports keep them all.
const RESULT_DIGITS: i32 = 3;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub enum Rounding {
    /// Three significant digits, for a result on its own.
    Significant,
    /// Four, for what a rule, a publication or the user's own records fix.
    Precise,
    /// Two, for a sentence about an uncertain result.
    Rough,
    /// Three, with this many decimals, so that a column lines up.
    Aligned(u8),
    /// Every whole digit, and exactly this many decimals.
    Decimals(u8),
    /// The same without zeros at the end.
    UpToDecimals(u8),
    /// Every digit and no grouping, as for a year or a value that was refused.
    Exact,
}

impl Rounding {
    /// For a column whose largest value is `largest`.
    pub fn beside(largest: f64) -> Self {
        if largest != 0.0 && largest.abs() < 1e-4 {
            Self::Significant
        } else {
            Self::Aligned(decimals_for(largest, RESULT_DIGITS))
        }
    }

    pub fn digits(self, value: f64) -> String {
        match self {
            Self::Significant | Self::Precise if value != 0.0 && value.abs() < 1e-4 => format!("{value:.2e}"),
            Self::Significant => significant(value, RESULT_DIGITS),
            Self::Precise => significant(value, RESULT_DIGITS + 1),
            Self::Rough => Self::Significant.digits(to_figures(value, 2)),
            Self::Aligned(decimals) => aligned(value, RESULT_DIGITS, decimals),
            Self::Decimals(_) | Self::UpToDecimals(_) if value.abs() >= 1e15 && value.is_finite() => {
                format!("{value:.2e}")
            }
            Self::Decimals(decimals) => with_thousands(value, decimals),
            Self::UpToDecimals(decimals) => trimmed(with_thousands(value, decimals)),
            Self::Exact => value.to_string(),
        }
    }
}

fn significant(value: f64, figures: i32) -> String {
    trimmed(aligned(value, figures, decimals_for(value, figures)))
}

fn aligned(value: f64, figures: i32, decimals: u8) -> String {
    let step = 10_f64.powi(magnitude(value) + 1 - figures);
    with_thousands(if step > 1.0 { (value / step).round() * step } else { value }, decimals)
}

/// `value` to so many significant digits, of which there must be at least one.
pub fn to_figures(value: f64, figures: usize) -> f64 {
    format!("{value:.0$e}", figures - 1).parse().unwrap_or(value)
}

fn decimals_for(largest: f64, figures: i32) -> u8 {
    if largest == 0.0 { 0 } else { (figures - 1 - magnitude(largest)).max(0) as u8 }
}

fn magnitude(value: f64) -> i32 {
    if value == 0.0 || !value.is_finite() { 0 } else { value.abs().log10().floor() as i32 }
}

fn trimmed(mut text: String) -> String {
    if text.contains('.') {
        text.truncate(text.trim_end_matches('0').trim_end_matches('.').len());
    }
    text
}

fn with_thousands(value: f64, decimals: u8) -> String {
    if !value.is_finite() {
        return "–".to_owned();
    }
    let plain = format!("{:.*}", usize::from(decimals), value.abs());
    let whole_digits = plain.find('.').unwrap_or(plain.len());
    let mut text = String::with_capacity(plain.len() + 8);
    if value < 0.0 && plain.contains(|digit| ('1'..='9').contains(&digit)) {
        text.push('−');
    }
    for (index, digit) in plain.chars().enumerate() {
        if index > 0 && index < whole_digits && (whole_digits - index) % 3 == 0 {
            text.push(',');
        }
        text.push(digit);
    }
    text
}

/// A value to edit or copy: ungrouped, free of conversion noise, and never open to two readings.
pub fn editable(value: f64) -> String {
    if value.fract() == 0.0 && value.abs() < 1e12 {
        return (value as i64).to_string();
    }
    let text = to_figures(value, 12).to_string();
    if Readings::of(&text).certain().is_some() { text } else { text + "0" }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn results_keep_three_digits() {
        let written = [1751.3, 1_234_567.0, 0.05, 0.0, -12.3456, 0.000_012_34]
            .map(|value| Rounding::Significant.digits(value));
        assert_eq!(written, ["1,750", "1,230,000", "0.05", "0", "−12.3", "1.23e-5"]);
        assert_eq!(Rounding::Precise.digits(33.964), "33.96");
        assert_eq!(Rounding::beside(15.795).digits(0.5), "0.5");
        assert_eq!(
            [37_710.0, 0.1234, 0.0].map(|value| Rounding::Rough.digits(value)),
            ["38,000", "0.12", "0"]
        );
        assert_eq!(Rounding::Decimals(0).digits(-0.2), "0");
    }

    #[test]
    fn editable_text_reads_back_without_a_question() {
        assert_eq!([123.456, 0.1 + 0.2, 49505.0].map(editable), ["123.4560", "0.3", "49505"]);
    }
}
