//! Writes numbers for people: grouped, and rounded to what a model can support.

/// Results are shown to this many significant digits; exports keep them all.
const RESULT_DIGITS: i32 = 4;

/// A result on its own, to four significant digits.
pub fn rounded(value: f64) -> String {
    if value != 0.0 && value.abs() < 1e-4 {
        return format!("{value:.2e}");
    }
    let text = rounded_beside(value, value);
    if text.contains('.') { text.trim_end_matches('0').trim_end_matches('.').to_owned() } else { text }
}

/// To two significant digits, for a sentence about an uncertain result.
pub fn roughly(value: f64) -> String {
    rounded(format!("{value:.1e}").parse().unwrap_or(value))
}

/// A result in a column whose largest value is `largest`, so that decimals line up.
pub fn rounded_beside(value: f64, largest: f64) -> String {
    if largest != 0.0 && largest.abs() < 1e-4 {
        return rounded(value);
    }
    let decimals = if largest == 0.0 { 0 } else { (RESULT_DIGITS - 1 - magnitude(largest)).max(0) };
    let step = 10_f64.powi(magnitude(value) + 1 - RESULT_DIGITS);
    let value = if step > 1.0 { (value / step).round() * step } else { value };
    grouped(value, decimals as usize)
}

/// A value with thousands marked and exactly `decimals` places.
pub fn grouped(value: f64, decimals: usize) -> String {
    if !value.is_finite() {
        return "–".to_owned();
    }
    let plain = format!("{:.decimals$}", value.abs());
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
    let clean: f64 = format!("{value:.11e}").parse().unwrap_or(value);
    let text = clean.to_string();
    if super::Readings::of(&text).certain().is_some() { text } else { text + "0" }
}

fn magnitude(value: f64) -> i32 {
    if value == 0.0 || !value.is_finite() { 0 } else { value.abs().log10().floor() as i32 }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn results_keep_four_digits() {
        let written = [1751.3, 1_234_567.0, 0.05, 0.0, -12.3456, 0.000_012_34].map(rounded);
        assert_eq!(written, ["1,751", "1,235,000", "0.05", "0", "−12.35", "1.23e-5"]);
        assert_eq!(rounded_beside(0.5, 15.795), "0.50");
        assert_eq!([37_710.0, 0.1234, 0.0].map(roughly), ["38,000", "0.12", "0"]);
        assert_eq!(grouped(-0.2, 0), "0");
    }

    #[test]
    fn editable_text_reads_back_without_a_question() {
        assert_eq!([123.456, 0.1 + 0.2, 49505.0].map(editable), ["123.4560", "0.3", "49505"]);
    }
}
