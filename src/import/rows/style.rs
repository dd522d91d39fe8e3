//! How one column or header row writes its dates.

use super::period::{Grain, Period};
use crate::{
    base::message::{Text, verbatim},
    import::{
        choices::{DATE_ORDER, FISCAL_YEAR},
        dialogue::Dialogue,
        text::{Hint, Stamp, full_year},
    },
};
use rustc_hash::FxHashMap;
use std::collections::BTreeSet;

#[derive(Clone, Copy, PartialEq)]
enum Pairs {
    Months,
    Years,
}

pub struct Style {
    pairs: Pairs,
    /// What is added to the first year of a fiscal year, unless two years in a row are a range.
    fiscal_shift: Option<i32>,
    order: &'static str,
    /// What a whole date stands for: tables often name a month or a year by its first or last day.
    date_grain: Grain,
}

impl Style {
    /// `has_loads` says that the table has tickets or trucks, so that a date is a day whichever it is.
    pub fn of(stamps: &[Stamp], hint: Hint, has_loads: bool, dialogue: &mut Dialogue) -> Self {
        let stamps = stamps.iter().copied();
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
        let dates = stamps.clone().filter(|stamp| stamp.has_day()).filter_map(|stamp| style.period(stamp));
        style.date_grain = if has_loads { Grain::Day } else { date_grain(dates) };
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
    Some(i32::from(dialogue.decide(&FISCAL_YEAR, Some("start"), Text::EMPTY) == Some("end")))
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
    let (mut years, mut days) = (BTreeSet::new(), FxHashMap::default());
    for date in dates {
        firsts &= date.day == 1;
        lasts &= date.day >= if date.month == 2 { 28 } else { 30 };
        if (!firsts && !lasts) || *days.entry((date.year, date.month)).or_insert(date.day) != date.day {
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
    order.unwrap_or("day_first")
}
