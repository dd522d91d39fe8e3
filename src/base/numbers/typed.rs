//! Reads `1,234.5`, `1 234,5` and their kin without guessing between them.

use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum DecimalMark {
    Point,
    Comma,
}

/// What a text is worth under each decimal mark: `1,234` is 1234 under a point and 1.234 under a comma.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Readings {
    pub point: Option<f64>,
    pub comma: Option<f64>,
}

impl Readings {
    pub fn of(text: &str) -> Self {
        let text = text.trim();
        Self { point: read(text, '.', ','), comma: read(text, ',', '.') }
    }

    pub fn under(self, mark: DecimalMark) -> Option<f64> {
        match mark {
            DecimalMark::Point => self.point,
            DecimalMark::Comma => self.comma,
        }
    }

    pub fn is_number(self) -> bool {
        self.point.is_some() || self.comma.is_some()
    }

    /// The value, if there is only one that the text can mean.
    pub fn certain(self) -> Option<f64> {
        match (self.point, self.comma) {
            (Some(point), Some(comma)) => (point == comma).then_some(point),
            (point, comma) => point.or(comma),
        }
    }

    /// The mark that this text proves its writer to use.
    pub fn evidence(self) -> Option<DecimalMark> {
        match (self.point, self.comma) {
            (Some(_), None) => Some(DecimalMark::Point),
            (None, Some(_)) => Some(DecimalMark::Comma),
            _ => None,
        }
    }
}

/// Longer than any number that a person or a spreadsheet writes.
const LONGEST: usize = 64;

fn read(text: &str, decimal: char, thousands: char) -> Option<f64> {
    let mut plain = [0_u8; LONGEST];
    let mut length = 0;
    let mut groups = Groups::default();
    let mut in_whole_part = true;
    for symbol in text.chars().map(to_ascii) {
        let kept = match symbol {
            '0'..='9' => {
                if in_whole_part {
                    groups.digit(symbol);
                }
                symbol
            }
            '+' | '-' => symbol,
            'e' | 'E' => {
                in_whole_part = false;
                symbol
            }
            _ if symbol == decimal && in_whole_part => {
                in_whole_part = false;
                '.'
            }
            _ if in_whole_part && (symbol == thousands || symbol == ' ' || symbol == '\'') => {
                groups.separate(symbol)?;
                continue;
            }
            _ => return None,
        };
        *plain.get_mut(length)? = kept as u8;
        length += 1;
    }
    groups.finish()?;
    let value: f64 = std::str::from_utf8(&plain[..length]).ok()?.parse().ok()?;
    // Adding zero turns a typed "-0" into 0.
    value.is_finite().then_some(value + 0.0)
}

fn to_ascii(symbol: char) -> char {
    match symbol {
        '\u{a0}' | '\u{202f}' | '\u{2009}' | '\u{2007}' => ' ',
        '’' | '‘' | 'ʼ' => '\'',
        '−' => '-',
        // Full-width forms, which Chinese input methods type.
        '\u{ff01}'..='\u{ff5e}' => char::from_u32(symbol as u32 - 0xfee0).unwrap_or(symbol),
        _ => symbol,
    }
}

/// Checks digit grouping: threes, or twos before the last three as in India.
#[derive(Default)]
struct Groups {
    separator: Option<char>,
    digits: usize,
    starts_with_zero: bool,
    first: usize,
    middle: Option<usize>,
}

impl Groups {
    fn digit(&mut self, digit: char) {
        self.starts_with_zero |= self.separator.is_none() && self.digits == 0 && digit == '0';
        self.digits += 1;
    }

    fn separate(&mut self, separator: char) -> Option<()> {
        let fits = match self.separator.replace(separator) {
            None => {
                self.first = self.digits;
                (1..=3).contains(&self.digits) && !self.starts_with_zero
            }
            Some(earlier) => {
                let middle = *self.middle.get_or_insert(self.digits);
                earlier == separator
                    && self.digits == middle
                    && (2..=3).contains(&middle)
                    && self.first <= middle
            }
        };
        self.digits = 0;
        fits.then_some(())
    }

    fn finish(&self) -> Option<()> {
        (self.separator.is_none() || self.digits == 3).then_some(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_usual_spelling_gives_the_same_value() {
        for text in [
            "1234.5",
            "1,234.5",
            "1 234,5",
            "1.234,5",
            "1'234.5",
            "1\u{202f}234,5",
            " +1.2345e3 ",
            "１２３４．５",
        ] {
            assert_eq!(Readings::of(text).certain(), Some(1234.5), "{text}");
        }
        assert_eq!(Readings::of("12,34,567").certain(), Some(1_234_567.0));
        assert_eq!(Readings::of("1.234.567").certain(), Some(1_234_567.0));
        assert_eq!(Readings::of("0,185").certain(), Some(0.185));
        assert_eq!(Readings::of("−5").certain(), Some(-5.0));
    }

    #[test]
    fn one_mark_before_three_digits_is_not_guessed() {
        let readings = Readings::of("1,234");
        assert_eq!((readings.point, readings.comma), (Some(1234.0), Some(1.234)));
        assert_eq!((readings.certain(), readings.evidence()), (None, None));
    }

    #[test]
    fn other_text_is_no_number() {
        for text in [
            "",
            "-",
            ".",
            "abc",
            "NaN",
            "inf",
            "1e999",
            "1,23,4",
            "1.2.3",
            "12 34",
            "1 234,567 8",
            "5-3",
            "e5",
        ] {
            assert!(!Readings::of(text).is_number(), "{text}");
        }
    }
}
