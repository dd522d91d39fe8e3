//! An amount as tables print it: with flags, footnote marks, a unit or accountants' brackets.

use super::{
    unit,
    words::{Words, fold, narrow},
};
use crate::{base::numbers::Readings, import::grid::Cell};

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Amount<'a> {
    Blank,
    /// `after` is its unit, or marks such as `e` and `*`.
    Number {
        readings: Readings,
        after: &'a str,
    },
    Other,
}

const BLANKS: [&str; 24] = [
    "",
    "na",
    "n a",
    "nan",
    "nd",
    "n d",
    "nr",
    "nil",
    "null",
    "none",
    "missing",
    "unknown",
    "unk",
    "sin datos",
    "no data",
    "not available",
    "not applicable",
    "not reported",
    "neg",
    "x",
    "s d",
    "s i",
    "k a",
    "无",
];

impl<'a> Amount<'a> {
    pub fn of(cell: Cell<'a>) -> Self {
        let text = cell.text;
        if (1..10).contains(&text.len()) && text.bytes().all(|byte| byte.is_ascii_digit()) {
            let value = Some(text.bytes().fold(0, |sum, digit| sum * 10 + u32::from(digit - b'0')).into());
            return Self::Number { readings: Readings { point: value, comma: value }, after: "" };
        }
        if cell.is_number {
            let value = text.parse().ok().filter(|value: &f64| value.is_finite());
            return value.map_or(Self::Other, |_| Self::Number {
                readings: Readings { point: value, comma: value },
                after: "",
            });
        }
        if text.is_empty() {
            return Self::Blank;
        }
        let readings = Readings::of(text);
        // `88,` is half of a number.
        if text.ends_with(',') && readings.is_number() {
            Self::Other
        } else if readings.is_number() {
            Self::Number { readings, after: "" }
        } else if text.contains(is_digit) {
            decorated(text).unwrap_or(Self::Other)
        } else if BLANKS.contains(&fold(text).as_str()) || (text.starts_with([':', '[']) && is_flag(text)) {
            Self::Blank
        } else {
            Self::Other
        }
    }

    pub fn is_number(self) -> bool {
        matches!(self, Self::Number { .. })
    }
}

fn is_digit(symbol: char) -> bool {
    narrow(symbol).is_ascii_digit()
}

fn decorated(text: &str) -> Option<Amount<'_>> {
    let whole = text;
    let text = text.trim_start_matches(['~', '≈', '*', '\'', ' ']);
    let bracketed = text.strip_prefix('(').and_then(|text| text.strip_suffix(')'));
    let negated = bracketed.or_else(|| text.strip_suffix(['-', '−'])).or_else(|| text.strip_prefix('–'));
    let text = without_footnote(negated.unwrap_or(text));
    let in_number = |symbol: char| is_digit(symbol) || symbol.is_whitespace() || ".,'’+-−".contains(symbol);
    let (number, after) = text.split_at(text.find(|symbol| !in_number(symbol)).unwrap_or(text.len()));
    let sign = if negated.is_some() { -1.0 } else { 1.0 };
    let Readings { point, comma } = Readings::of(number);
    let readings =
        Readings { point: point.map(|value| value * sign), comma: comma.map(|value| value * sign) };
    let is_unit = unit::is_only_unit(&Words::of(after));
    let mark = if negated.is_some() || text.len() == whole.len() { after } else { "*" };
    let after_is_known = is_unit || (is_flag(after) && !after.contains(['<', '>', '?', '/', '$', '€', '£']));
    (readings.is_number() && after_is_known)
        .then_some(Amount::Number { readings, after: if is_unit { after } else { mark } })
}

/// Takes off `(1)`, `[2]` or ` 3)`.
fn without_footnote(text: &str) -> &str {
    let Some(open) = text.strip_suffix([')', ']']) else { return text };
    let head = open.trim_end_matches(|symbol: char| symbol.is_ascii_digit());
    let is_footnote = (1..=2).contains(&(open.len() - head.len()));
    head.strip_suffix(['(', '[', ' ']).filter(|_| is_footnote).unwrap_or(text)
}

/// Marks such as `*` and `¹`, and the letters by which statistical offices say estimated or provisional.
fn is_flag(text: &str) -> bool {
    let letters = fold(text);
    ["est", "estimate", "estimated", "prov", "provisional"].contains(&letters.as_str())
        || letters.starts_with("note ")
        // `CR` is a credit, `bn` a billion and `1.2 B` may be one.
        || (letters.len() == 1 && (text.contains(['(', '[', ':']) || "aefprx".contains(&letters)))
        || (letters.len() <= 3  && text.chars().all(|symbol| !symbol.is_alphabetic() || "bdepsuz".contains(symbol)))
}
