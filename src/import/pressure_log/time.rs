//! The time of a reading: a date and a clock, a clock alone, or a plain number.

use crate::{
    base::numbers::Readings,
    import::text::{Hint, Stamp, full_year},
};

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Time {
    Number(Readings),
    /// In hours, as below.
    Clock(f64),
    Dated(Stamp, f64),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum DateOrder {
    Dmy,
    Mdy,
    Ymd,
}

impl Time {
    pub fn of(cells: &[&str]) -> Option<Self> {
        if let [cell] = cells {
            let number = Readings::of(cell);
            if number.is_number() {
                return Some(Self::Number(number));
            }
        }
        let text = cells.join(" ");
        let Some(colon) = text.find(':') else {
            // A spreadsheet may leave the clock off at midnight.
            return date(&text).filter(|_| cells.len() == 1).map(|date| Self::Dated(date, 0.0));
        };
        let start = text[..colon].trim_end_matches(|symbol: char| symbol.is_ascii_digit()).len();
        let (day, hours) = (text[..start].trim_end_matches([' ', 'T', ',', '_']), clock(&text[start..])?);
        if day.is_empty() { Some(Self::Clock(hours)) } else { Some(Self::Dated(date(day)?, hours)) }
    }
}

fn date(text: &str) -> Option<Stamp> {
    Stamp::of(text, Hint::Date).filter(|stamp| stamp.has_day())
}

/// `14:30`, `2:30:15 pm` or `14:30:15+02:00`, in hours.
fn clock(text: &str) -> Option<f64> {
    let end =
        text.find(|symbol: char| !symbol.is_ascii_digit() && !":.,".contains(symbol)).unwrap_or(text.len());
    let (digits, rest) =
        (text[..end].replace(',', "."), text[end..].trim().to_lowercase().replace(['.', ' '], ""));
    let parts: Vec<f64> = digits.split(':').map(|part| part.parse().ok()).collect::<Option<_>>()?;
    if parts.len() > 3 || parts[1..].iter().any(|part| *part >= 60.0) {
        return None;
    }
    let hours: f64 = parts.iter().zip([1.0, 60.0, 3600.0]).map(|(part, in_an_hour)| part / in_an_hour).sum();
    match rest.as_str() {
        "" | "z" | "utc" | "gmt" => Some(hours),
        "am" => Some(hours % 12.0),
        "pm" => Some(hours % 12.0 + 12.0),
        zone => {
            let sign = [('+', 1.0), ('-', -1.0)].into_iter().find(|sign| zone.starts_with(sign.0))?.1;
            let offset: u16 = format!("{:0<4}", zone[1..].replace(':', "")).parse().ok()?;
            Some(hours - sign * (f64::from(offset / 100) + f64::from(offset % 100) / 60.0))
        }
    }
}

/// Days from a fixed date long ago. `None` if the date does not exist in this order.
pub fn day_number(stamp: Stamp, order: DateOrder) -> Option<i32> {
    let (year, month, day) = match (stamp, order) {
        (Stamp::Date(year, month, day), _)
        | (Stamp::YearLast(day, month, year), DateOrder::Dmy)
        | (Stamp::YearLast(month, day, year), DateOrder::Mdy) => (year, month, day),
        (Stamp::Short(day, month, year), DateOrder::Dmy)
        | (Stamp::Short(month, day, year), DateOrder::Mdy)
        | (Stamp::Short(year, month, day), DateOrder::Ymd) => (full_year(year), month, day),
        _ => return None,
    };
    // Years are counted from March, so that the leap day comes last.
    let (year, from_march) = (year - i32::from(month < 3), (i32::from(month) + 9) % 12);
    ((1..=12).contains(&month) && (1..=31).contains(&day)).then(|| {
        365 * year + year / 4 - year / 100 + year / 400 + (153 * from_march + 2) / 5 + i32::from(day)
    })
}
