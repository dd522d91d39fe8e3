//! The kinds of date that a cell can hold.

use crate::base::limits::{EARLIEST_YEAR, LATEST_YEAR};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Stamp {
    Year(i32),
    /// `2011/12`: a fiscal year, a month or a range.
    Pair(i32, u8),
    /// `1960 - 1992`, or `2014-2015`, which may be a fiscal year.
    Span(i32, i32),
    /// A month, quarter or half, whose year may be given elsewhere.
    Months {
        year: Option<i32>,
        first: u8,
        count: u8,
    },
    Date(i32, u8, u8),
    /// `01/02/2021`, day first or month first.
    YearLast(u8, u8, i32),
    /// `01/02/21`, in any order.
    Short(u8, u8, u8),
}

impl Stamp {
    /// Its year, month and day, if it is a date in this order, which is a value of the choice `date_order`.
    pub fn day_in(self, order: &str) -> Option<(i32, u8, u8)> {
        let (year, month, day) = match (self, order) {
            (Self::Date(year, month, day), _)
            | (Self::YearLast(day, month, year), "day_first")
            | (Self::YearLast(month, day, year), "month_first") => (year, month, day),
            (Self::Short(day, month, year), "day_first")
            | (Self::Short(month, day, year), "month_first")
            | (Self::Short(year, month, day), "year_first") => (full_year(year), month, day),
            _ => return None,
        };
        date(year, month, day).and(Some((year, month, day)))
    }
}

pub(super) fn full_year(two_digits: u8) -> i32 {
    i32::from(two_digits) + if two_digits < 50 { 2000 } else { 1900 }
}

pub(super) fn valid_year(number: u64) -> Option<i32> {
    i32::try_from(number).ok().filter(|year| (EARLIEST_YEAR..=LATEST_YEAR).contains(year))
}

pub(super) fn date(year: i32, month: u8, day: u8) -> Option<Stamp> {
    ((1..=12).contains(&month) && (1..=31).contains(&day)).then_some(Stamp::Date(year, month, day))
}

pub(super) fn months(year: Option<i32>, first: u8, count: u8) -> Option<Stamp> {
    (1..=12).contains(&first).then_some(Stamp::Months { year, first, count })
}
