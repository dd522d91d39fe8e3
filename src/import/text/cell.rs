//! One cell of a sheet, and its amount as tables print it: with flags, footnotes, a unit or accountants' brackets.

use super::calendar::Stamp;
use super::stamp::Hint;
use super::unit;
use super::words::{Terms, Words, fold, is_among, is_digit};
use crate::base::numbers::{DecimalMark, Readings};

#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Cell<'a> {
    pub text: &'a str,
    /// Whether a workbook stored it as a number, so that its decimal mark is not in doubt.
    pub is_typed: bool,
}

impl<'a> Cell<'a> {
    pub fn text(text: &'a str) -> Self {
        Self { text, is_typed: false }
    }

    pub fn amount(self) -> Amount<'a> {
        let Self { text, is_typed } = self;
        let plain = |value| Amount::Number {
            readings: Readings { point: Some(value), comma: Some(value) },
            after: "",
        };
        if (1..10).contains(&text.len()) && text.bytes().all(|byte| byte.is_ascii_digit()) {
            return plain(text.bytes().fold(0, |sum, digit| sum * 10 + u32::from(digit - b'0')).into());
        } else if text.is_empty() {
            return Amount::Blank;
        } else if is_typed {
            return text.parse().ok().filter(|value: &f64| value.is_finite()).map_or(Amount::Other, plain);
        }
        match Readings::of(text) {
            // `88,` is half of a number.
            readings if readings.is_number() && text.ends_with(',') => Amount::Other,
            readings if readings.is_number() => Amount::Number { readings, after: "" },
            _ if text.contains(is_digit) => decorated(text).unwrap_or(Amount::Other),
            _ if is_among(&fold(text), BLANKS) => Amount::Blank,
            _ if text.starts_with([':', '[']) && is_flag(text) => Amount::Blank,
            _ => Amount::Other,
        }
    }

    pub fn number(self, mark: DecimalMark) -> Option<f64> {
        let Amount::Number { readings, .. } = self.amount() else { return None };
        readings.under(mark).or(readings.certain())
    }

    pub fn is_number(self) -> bool {
        matches!(self.amount(), Amount::Number { .. })
    }

    /// Whether it is neither an amount nor a blank.
    pub fn is_wording(self) -> bool {
        self.amount() == Amount::Other
    }

    /// The date that it is, with no header to say so.
    pub fn date(self) -> Option<Stamp> {
        Stamp::of(self.text, Hint::None)
    }

    /// Such as `1000 t`, which heads a column far more often than it stands in one.
    pub fn is_multiplied_unit(self) -> bool {
        self.text.contains("000")
            && self.amount().suffix().is_some_and(|after| !after.is_empty())
            && Words::of(self.text).without(&["1|000|1000"]).iter().all(|word| word.parse::<u32>().is_err())
    }
}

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

const BLANKS: Terms = "|na|n a|nan|nd|n d|nr|nil|null|none|missing|unknown|unk|sin datos|no data|not available|\
    not applicable|not reported|neg|x|s d|s i|k a|无";

impl<'a> Amount<'a> {
    /// What stands after it, if it is a number.
    pub fn suffix(self) -> Option<&'a str> {
        if let Self::Number { after, .. } = self { Some(after) } else { None }
    }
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
    let readings = Readings { point: point.map(|own| own * sign), comma: comma.map(|own| own * sign) };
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
    is_among(&letters, "est|estimate|estimated|prov|provisional")
        || letters.starts_with("note ")
        // `CR` is a credit, `bn` a billion and `1.2 B` may be one.
        || (letters.len() == 1 && (text.contains(['(', '[', ':']) || "aefprx".contains(&letters)))
        || (letters.len() <= 3  && text.chars().all(|symbol| !symbol.is_alphabetic() || "bdepsuz".contains(symbol)))
}
