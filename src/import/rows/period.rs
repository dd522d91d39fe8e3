//! The stretch of time that an amount belongs to, once a whole column has settled how its dates are written.

use crate::base::message::{Message, Text};

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Grain {
    Day,
    /// So many months, fewer than twelve.
    Months(u8),
    Year,
    Years,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Period {
    /// Zero until the year is known.
    pub year: i16,
    pub last_year: i16,
    pub month: u8,
    /// Zero unless the file gave a whole date.
    pub day: u8,
    pub grain: Grain,
    pub is_fiscal: bool,
}

impl Period {
    pub fn years(first: i32, last: i32) -> Self {
        let grain = if first == last { Grain::Year } else { Grain::Years };
        Self { year: first as i16, last_year: last as i16, month: 1, day: 0, grain, is_fiscal: false }
    }

    pub fn year(year: i32) -> Self {
        Self::years(year, year)
    }

    pub fn months_of(year: Option<i32>, first: u8, count: u8) -> Option<Self> {
        let grain = if count == 12 { Grain::Year } else { Grain::Months(count) };
        (1..=12).contains(&first).then_some(Self { month: first, grain, ..Self::year(year.unwrap_or(0)) })
    }

    /// Puts a year and a part of a year together.
    pub fn and(self, other: Self) -> Self {
        let (finer, coarser) = if other.grain < self.grain { (other, self) } else { (self, other) };
        let Self { year, is_fiscal, .. } = coarser;
        if finer.year == 0 { Self { year, last_year: year, is_fiscal, ..finer } } else { finer }
    }

    /// From this period to the end of another. Months that lie in two years have no one period.
    pub fn until(self, last: Self) -> Option<Self> {
        let (year, month) = (i32::from(self.year), i32::from(self.month));
        let months = (i32::from(last.year) - year) * 12 + i32::from(last.month) - month;
        let days = months * 30 + i32::from(last.day) - i32::from(self.day);
        let count = if self.day == 0 { months + 1 } else { (days + 15) / 30 };
        match days {
            ..0 => None,
            _ if self.day == 0 && self.grain == Grain::Year => Some(Self::years(year, last.year.into())),
            // A load, or a week of them.
            ..20 if self.day > 0 => Some(self),
            _ if count == 12 => Some(Self { is_fiscal: month > 1, ..Self::year(year) }),
            _ if month + count <= 13 => Self::months_of(Some(year), self.month, count as u8),
            _ => None,
        }
    }

    /// A number that sorts periods by their start, and tells them apart.
    pub fn number(self) -> u64 {
        let parts =
            [self.year as u16, self.month.into(), self.day.into(), self.last_year as u16, self.months()];
        parts.into_iter().fold(0, |number, part| number << 12 | u64::from(part))
    }

    /// How many years it touches.
    pub fn length(self) -> usize {
        (self.last_year - self.year) as usize + 1
    }

    /// One bit for each month that it touches.
    pub fn months(self) -> u16 {
        let count = match self.grain {
            Grain::Day => 1,
            Grain::Months(count) => count,
            Grain::Year | Grain::Years => return 0xfff,
        };
        (((1_u32 << count) - 1) << (self.month - 1)) as u16 & 0xfff
    }

    pub fn name(self) -> Message {
        let year = i32::from(self.year);
        match self.grain {
            Grain::Years => msg!("{first} to {last}", first = year, last = i32::from(self.last_year)),
            Grain::Year => year.into(),
            _ => msg!("{month} {year}", month = MONTH_NAMES[usize::from(self.month - 1) % 12], year),
        }
    }
}

const MONTH_NAMES: [Text; 12] = [
    text!("January"),
    text!("February"),
    text!("March"),
    text!("April"),
    text!("May"),
    text!("June"),
    text!("July"),
    text!("August"),
    text!("September"),
    text!("October"),
    text!("November"),
    text!("December"),
];

/// Says which months a year has, given a bit for each.
pub fn part_year(year: Message, months: u16) -> Message {
    let (from, to) = (months.trailing_zeros() as usize, months.max(1).ilog2() as usize);
    let (first, last) = (MONTH_NAMES[from % 12], MONTH_NAMES[to % 12]);
    match months.count_ones() as usize {
        1 => msg!("{year} is a part year, with amounts in {first} only.", year, first),
        count if count + from == to + 1 => {
            msg!("{year} is a part year, with amounts from {first} to {last} only.", year, first, last)
        }
        count => msg!("{year} is a part year, with amounts in only {count} of its months.", year, count),
    }
}
