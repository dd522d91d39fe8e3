//! How one column or header row writes its dates.

use super::period::{Grain, Period};
use crate::base::message::{Text, verbatim};
use crate::import::dialogue::{DATE_ORDER, Dialogue, FISCAL_YEAR};
use crate::import::text::{Hint, Stamp};
use std::collections::BTreeSet;

pub struct Style {
    /// Whether `2011/12` is a month, and not two years.
    pairs_are_months: bool,
    /// What is added to the first year of a fiscal year, unless two years in a row are a range.
    fiscal_shift: Option<i32>,
    order: &'static str,
    /// What a whole date stands for: tables often name a month or a year by its first or last day.
    date_grain: Grain,
}

impl Style {
    /// `has_loads` says that the table has tickets or trucks, so that a date is a day whichever it is.
    pub fn of(stamps: &[Stamp], hint: Hint, has_loads: bool, dialogue: &mut Dialogue) -> Self {
        let (order, pairs_are_months) = (order(stamps, dialogue), pairs_are_months(stamps, hint));
        let mut style = Self { pairs_are_months, fiscal_shift: None, order, date_grain: Grain::Day };
        let periods: Vec<Period> = stamps.iter().filter_map(|stamp| style.period(*stamp)).collect();
        let of_grain = |grain| periods.iter().filter(move |period| period.grain == grain);
        let ranges = of_grain(Grain::Years).map(|range| (range.year, range.last_year)).collect();
        style.fiscal_shift = fiscal_shift(&ranges, dialogue);
        style.date_grain = if has_loads { Grain::Day } else { date_grain(of_grain(Grain::Day).collect()) };
        style
    }

    pub fn period(&self, stamp: Stamp) -> Option<Period> {
        let dated = |(year, month, day)| Period { month, day, grain: self.date_grain, ..Period::year(year) };
        let date = |order| stamp.day_in(order).map(dated);
        let range = |first: i32, last: i32| match self.fiscal_shift {
            Some(shift) if last == first + 1 => Period { is_fiscal: true, ..Period::year(first + shift) },
            _ => Period::years(first, last),
        };
        match stamp {
            Stamp::Year(year) => Some(Period::year(year)),
            Stamp::Pair(year, month) if self.pairs_are_months => Period::months_of(Some(year), month, 1),
            Stamp::Pair(year, last) => {
                let length = (i32::from(last) - year).rem_euclid(100);
                (length <= 60).then(|| range(year, year + length))
            }
            Stamp::Span(first, last) => Some(range(first, last)),
            Stamp::Months { year, first, count } => Period::months_of(year, first, count),
            Stamp::YearLast(..) => [self.order, "day_first", "month_first"].into_iter().find_map(date),
            Stamp::Date(..) | Stamp::Short(..) => date(self.order),
        }
    }
}

fn pairs_are_months(stamps: &[Stamp], hint: Hint) -> bool {
    let pair = |stamp: &Stamp| if let Stamp::Pair(year, last) = *stamp { Some((year, last)) } else { None };
    let mut pairs = stamps.iter().filter_map(pair);
    let months = pairs.clone().filter(|&(year, last)| last <= 12 && (year + 1) % 100 != last as i32).count();
    let are_most = 2 * months > pairs.clone().count();
    are_most || (pairs.all(|(_, second)| (1..=12).contains(&second)) && (hint == Hint::Month || months > 0))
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
    let first = year - i16::from(dialogue.choices.option(&FISCAL_YEAR) == Some("end"));
    let (example, year) = (verbatim(format!("{first}/{:02}", (first + 1) % 100)), i32::from(year));
    dialogue.note(msg!("Each fiscal year counts in one year: {example} went to {year}.", example, year));
}

fn date_grain(mut dates: Vec<&Period>) -> Grain {
    dates.sort_unstable_by_key(|date| date.number());
    dates.dedup();
    let are_firsts = dates.iter().all(|date| date.day == 1);
    let are_lasts = dates.iter().all(|date| date.day >= if date.month == 2 { 28 } else { 30 });
    let shares_month = !dates.is_sorted_by(|a, b| (a.year, a.month) < (b.year, b.month));
    let turn_of_year = if are_firsts { 1 } else { 1 << 11 };
    match dates.iter().fold(0, |months, date| months | date.months()) {
        _ if shares_month || !(are_firsts || are_lasts) => Grain::Day,
        months if months.count_ones() == 1 && (dates.len() > 1 || months == turn_of_year) => Grain::Year,
        0b0010_0100_1001 if are_firsts => Grain::Months(3),
        _ => Grain::Months(1),
    }
}

/// Day first or month first changes no year, so it is never asked. Which number is the year may be.
fn order(stamps: &[Stamp], dialogue: &mut Dialogue) -> &'static str {
    // The lowest and highest value of each of the three numbers.
    let mut bounds = [(u8::MAX, 0); 3];
    let mut short = None;
    for stamp in stamps {
        let numbers = match *stamp {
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
    let date = verbatim(format!("{a:02}/{b:02}/{c:02}"));
    let question = msg!("In dates such as {date}, which number is the year?", date);
    let order = dialogue.decide(&DATE_ORDER, evident, question);
    let could_swap = [first, second].into_iter().all(|bounds| fits(bounds, 12) && bounds != (1, 1));
    if could_swap && evident.is_some() && dialogue.choices.option(&DATE_ORDER).is_none() {
        dialogue.note(text!("Dates were read day first. They could be month first, with the same years."));
    }
    order.unwrap_or("day_first")
}
