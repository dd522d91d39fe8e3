//! The stretch of time that an amount belongs to, once a whole column has settled how its dates are written.

use crate::{
    base::message::{Message, Text, verbatim},
    import::{
        choices::{DATE_ORDER, FISCAL_YEAR},
        dialogue::Dialogue,
        text::stamp::{Hint, Stamp, full_year},
    },
};
use std::collections::BTreeSet;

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

    fn within(year: Option<i32>, month: u8, day: u8, grain: Grain) -> Option<Self> {
        let year = year.unwrap_or(0);
        let grain = if grain == Grain::Months(12) { Grain::Year } else { grain };
        ((1..=12).contains(&month) && day <= 31).then_some(Self {
            month,
            day,
            grain,
            ..Self::years(year, year)
        })
    }

    /// Puts a year and a part of a year together.
    pub fn and(self, other: Self) -> Self {
        let (finer, coarser) = if other.grain < self.grain { (other, self) } else { (self, other) };
        if finer.year == 0 {
            Self { year: coarser.year, last_year: coarser.year, is_fiscal: coarser.is_fiscal, ..finer }
        } else {
            finer
        }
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
        1 => msg!("{year} is a part year, with amounts in {month} only.", year, month = first),
        count if count + from == to + 1 => {
            msg!("{year} is a part year, with amounts from {first} to {last} only.", year, first, last)
        }
        count => plural!(
            count,
            "{year} is a part year, with amounts in only {n} of its months.",
            "{year} is a part year, with amounts in only {n} of its months.",
            year
        ),
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Pairs {
    Months,
    Years,
}

/// How one column or header row writes its dates.
pub struct Style {
    pairs: Pairs,
    /// What is added to the first year of a fiscal year, unless two years in a row are a range.
    fiscal_shift: Option<i32>,
    order: &'static str,
    /// What a whole date stands for: tables often name a month or a year by its first or last day.
    date_grain: Grain,
}

impl Style {
    pub fn of(stamps: impl Iterator<Item = Stamp> + Clone, hint: Hint, dialogue: &mut Dialogue) -> Self {
        let mut pairs = stamps.clone().filter_map(|stamp| match stamp {
            Stamp::Pair(year, second) => Some((year, i32::from(second))),
            _ => None,
        });
        let are_months = pairs.clone().all(|(_, second)| (1..=12).contains(&second))
            && (hint == Hint::Month || !pairs.clone().all(|(year, second)| (year + 1) % 100 == second));
        let mostly_months =
            2 * pairs.clone().filter(|(year, second)| *second <= 12 && (year + 1) % 100 != *second).count()
                > pairs.by_ref().count();
        let pairs = if are_months || mostly_months { Pairs::Months } else { Pairs::Years };
        let mut style = Self {
            pairs,
            fiscal_shift: None,
            order: order(stamps.clone(), dialogue),
            date_grain: Grain::Day,
        };
        style.date_grain = date_grain(
            stamps.clone().filter(|stamp| stamp.has_day()).filter_map(|stamp| style.period(stamp)),
        );
        let ranges = stamps
            .filter(|stamp| matches!(stamp, Stamp::Pair(..) | Stamp::Span(..)))
            .filter_map(|stamp| style.period(stamp));
        let ranges: BTreeSet<(i16, i16)> = ranges
            .filter(|period| period.grain == Grain::Years)
            .map(|period| (period.year, period.last_year))
            .collect();
        style.fiscal_shift = fiscal_shift(&ranges, dialogue);
        style
    }

    pub fn period(&self, stamp: Stamp) -> Option<Period> {
        let date =
            |year, month, day| Period::within(Some(year), month, day, self.date_grain).filter(|_| day > 0);
        let range = |first: i32, last: i32| match self.fiscal_shift {
            Some(shift) if last == first + 1 => {
                Period { is_fiscal: true, ..Period::years(first + shift, first + shift) }
            }
            _ => Period::years(first, last),
        };
        match (stamp, self.order) {
            (Stamp::Year(year), _) => Some(Period::years(year, year)),
            (Stamp::Pair(year, month), _) if self.pairs == Pairs::Months => {
                Period::within(Some(year), month, 0, Grain::Months(1))
            }
            (Stamp::Pair(year, last), _) => {
                let length = (i32::from(last) - year).rem_euclid(100);
                (length <= 60).then(|| range(year, year + length))
            }
            (Stamp::Span(first, last), _) => Some(range(first, last)),
            (Stamp::Months { year, first, count }, _) => Period::within(year, first, 0, Grain::Months(count)),
            (Stamp::Date(year, month, day), _) => date(year, month, day),
            (Stamp::YearLast(month, day, year), "month_first") => {
                date(year, month, day).or(date(year, day, month))
            }
            (Stamp::YearLast(day, month, year), _) => date(year, month, day).or(date(year, day, month)),
            (Stamp::Short(year, month, day), "year_first")
            | (Stamp::Short(month, day, year), "month_first")
            | (Stamp::Short(day, month, year), _) => date(full_year(year), month, day),
        }
    }
}

/// Two years in a row are a fiscal year, unless they stand among longer ranges or never share a year.
fn fiscal_shift(ranges: &BTreeSet<(i16, i16)>, dialogue: &mut Dialogue) -> Option<i32> {
    ranges.iter().find(|(first, last)| last - first == 1)?;
    let chained = ranges.iter().any(|&(first, last)| last - first == 1 && ranges.contains(&(last, last + 1)));
    if !chained && ranges.iter().any(|(first, last)| last - first > 1) {
        return None;
    }
    Some(i32::from(dialogue.decide(&FISCAL_YEAR, Some("start"), Text::EMPTY) == "end"))
}

/// Says where fiscal years went, by the example of the one that went to `year`.
pub fn note_fiscal_years(year: i16, dialogue: &mut Dialogue) {
    let end = dialogue.choices.option(&FISCAL_YEAR).unwrap_or("start");
    let first = year - i16::from(end == "end");
    let (example, year) = (verbatim(format!("{first}/{:02}", (first + 1) % 100)), i32::from(year));
    dialogue.note(match end {
        "end" => msg!(
            "Each fiscal year went to the calendar year in which it ends: {example} went to {year}.",
            example,
            year
        ),
        _ => msg!(
            "Each fiscal year went to the calendar year in which it starts: {example} went to {year}.",
            example,
            year
        ),
    });
}

fn date_grain(dates: impl Iterator<Item = Period>) -> Grain {
    let (mut months, mut firsts, mut lasts) = (0_u16, true, true);
    let mut years = BTreeSet::new();
    for date in dates {
        firsts &= date.day == 1;
        lasts &= date.day >= if date.month == 2 { 28 } else { 30 };
        if !firsts && !lasts {
            return Grain::Day;
        }
        months |= date.months();
        years.insert(date.year);
    }
    match months {
        _ if months.count_ones() == 1 && (years.len() > 1 || months == if firsts { 1 } else { 1 << 11 }) => {
            Grain::Year
        }
        0b0010_0100_1001 if firsts => Grain::Months(3),
        _ => Grain::Months(1),
    }
}

/// Day first or month first changes no year, so it is never asked. Which number is the year may be.
fn order(stamps: impl Iterator<Item = Stamp>, dialogue: &mut Dialogue) -> &'static str {
    // The lowest and highest value of each of the three numbers.
    let mut bounds = [(u8::MAX, 0); 3];
    let mut short = None;
    for stamp in stamps {
        let numbers = match stamp {
            Stamp::YearLast(a, b, _) => [a, b, 0],
            Stamp::Short(a, b, c) => *short.insert([a, b, c]),
            _ => continue,
        };
        for ((low, high), number) in bounds.iter_mut().zip(numbers) {
            (*low, *high) = (number.min(*low), number.max(*high));
        }
    }
    let [first, second, third] = bounds;
    if first.0 > first.1 {
        return "day_first";
    }
    let fits = |(low, high): (u8, u8), most| low >= 1 && high <= most;
    let spread = |(low, high): (u8, u8)| high - low;
    let month_first = !fits(second, 12) || (fits(first, 12) && second == (1, 1) && first != (1, 1));
    let year_last = if month_first { "month_first" } else { "day_first" };
    let could_lead = short.is_some() && fits(second, 12) && fits(third, 31);
    let evident = if !could_lead {
        Some(year_last)
    } else if !fits(first, 31) || (spread(first) <= 2 && spread(third) > 15) {
        Some("year_first")
    } else {
        (spread(first) > 2 * spread(third) + 5).then_some(year_last)
    };
    let [a, b, c] = short.unwrap_or_default();
    let order = dialogue.decide(
        &DATE_ORDER,
        evident,
        msg!(
            "In dates such as {date}, which number is the year?",
            date = verbatim(format!("{a:02}/{b:02}/{c:02}"))
        ),
    );
    if fits(first, 12)
        && fits(second, 12)
        && first != (1, 1)
        && second != (1, 1)
        && dialogue.choices.option(&DATE_ORDER).is_none()
        && evident.is_some()
    {
        dialogue.note(text!("The dates were read day first. They could be month first, which would put no amount in another year."));
    }
    order
}
