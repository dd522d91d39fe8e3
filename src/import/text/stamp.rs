//! A year, month or date as one cell writes it, before its column settles what is ambiguous.

use super::calendar::{Stamp, date, full_year, months, valid_year};
use super::pieces::Pieces;
use super::unit::Stated;
use super::vocabulary::{AMOUNT, CUMULATIVE, DATE, MONTH, QUARTER, YEAR};
use super::words::Words;
use calamine::{ExcelDateTime, ExcelDateTimeType};

/// What a column's header says that it holds. Bare numbers are dates only under such a header.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Hint {
    #[default]
    None,
    Year,
    Quarter,
    Month,
    Date,
}

impl Hint {
    pub fn of(header: &str) -> Self {
        let words = Words::of(header);
        let hints = [(MONTH, Self::Month), (QUARTER, Self::Quarter), (YEAR, Self::Year), (DATE, Self::Date)];
        let Some((_, hint)) = hints.into_iter().find(|(terms, _)| words.has(terms)) else {
            return Self::None;
        };
        let stated = Stated::in_header(header);
        let names_amount =
            words.has(CUMULATIVE) || (words.has(AMOUNT) && !words.has("date|fecha|datum|日期|时间"));
        let is_year_of_amount = hint == Self::Year && words.iter().last() == Some("year");
        let is_amount = stated.base.is_some() || stated.per.is_some() || (names_amount && !is_year_of_amount);
        if is_amount || words.count() > 5 { Self::None } else { hint }
    }

    pub fn is_some(self) -> bool {
        self != Self::None
    }
}

impl Stamp {
    /// Reads a cell that holds nothing but a date.
    pub fn of(text: &str, hint: Hint) -> Option<Self> {
        Self::within(text, hint).filter(|(_, rest)| rest.is_empty()).map(|(stamp, _)| stamp)
    }

    /// Reads a date among other words, as in `tonnes_2018`, and gives those words too.
    pub fn within(text: &str, hint: Hint) -> Option<(Self, String)> {
        if let Some(stamp) = plain_number(text, hint) {
            return Some((stamp?, String::new()));
        }
        // Waste codes such as `20 03 01` are written with spaces, and dates are not.
        if matches!(text.trim_end_matches('*').as_bytes(), [_, _, b' ', b'0'..=b'9', _, b' ', _, _]) {
            return None;
        }
        let pieces = Pieces::of(text);
        Some((pieces.stamp()?, pieces.rest.join(" ")))
    }

    pub fn year(self) -> Option<i32> {
        match self {
            Self::Year(year)
            | Self::Pair(year, _)
            | Self::Span(year, _)
            | Self::Date(year, ..)
            | Self::YearLast(.., year) => Some(year),
            Self::Months { year, .. } => year,
            Self::Short(.., year) => Some(full_year(year)),
        }
    }

    pub fn has_day(self) -> bool {
        matches!(self, Self::Date(..) | Self::YearLast(..) | Self::Short(..))
    }

    /// The date of a spreadsheet's day number.
    fn of_serial(days: f64) -> Option<Self> {
        let (year, month, day, ..) =
            ExcelDateTime::new(days, ExcelDateTimeType::DateTime, false).to_ymd_hms_milli();
        date(valid_year(year.into())?, month, day)
    }
}

/// The outer `None` says that the text is not a plain number; the inner, that the number is no date.
fn plain_number(text: &str, hint: Hint) -> Option<Option<Stamp>> {
    const UNIX_EPOCH_SERIAL: f64 = 25_569.0;
    let (whole, fraction) =
        text.split_once(['.', ',', ' ', '\u{a0}', '\u{202f}', '\'']).unwrap_or((text, ""));
    if !whole.bytes().chain(fraction.bytes()).all(|byte| byte.is_ascii_digit()) {
        return None;
    }
    let number: u64 = whole.parse().ok()?;
    let is_whole = fraction.bytes().all(|byte| byte == b'0');
    let two = |place: u64| (number / place % 100) as u8;
    let compact = |place: u64| date(valid_year(number / place / 10_000)?, two(place * 100), two(place));
    Some(match (whole.len(), hint) {
        (4, _) if is_whole => valid_year(number).map(Stamp::Year),
        (_, Hint::None) => None,
        (4, _) => return None,
        (1, _) if fraction.len() == 3 => {
            fraction.parse().ok().and_then(|rest: u64| valid_year(number * 1000 + rest)).map(Stamp::Year)
        }
        (1 | 2, _) if !is_whole => return None,
        (1 | 2, Hint::Month) => months(None, two(1), 1),
        (1, Hint::Quarter) => months(None, (two(1) * 3).saturating_sub(2), 3),
        (2, Hint::Year) => Some(Stamp::Year(full_year(two(1)))),
        (5, Hint::Date | Hint::Month) if number < 75_000 => Stamp::of_serial(number as f64),
        (6, _) => valid_year(number / 100).map(|year| Stamp::Pair(year, two(1))),
        (8, _) => compact(1),
        (12, _) => compact(10_000),
        (14, _) => compact(1_000_000),
        (9 | 10, _) => Stamp::of_serial(number as f64 / 86_400.0 + UNIX_EPOCH_SERIAL),
        (13, _) => Stamp::of_serial(number as f64 / 86_400_000.0 + UNIX_EPOCH_SERIAL),
        _ => None,
    })
}
