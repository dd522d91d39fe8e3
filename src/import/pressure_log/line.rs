//! One line of a pressure log, before the others settle what is ambiguous in it.

use crate::base::message::{Message, Text, verbatim};
use crate::base::numbers::{DecimalMark, Readings};
use crate::import::text::{Hint, Stamp, is_among};

/// A line's number and text.
pub type Line<'a> = (usize, &'a str);

pub struct Row<'a> {
    pub line: Line<'a>,
    pub time: Time,
    pub pressures: [Readings; 2],
}

impl<'a> Row<'a> {
    pub fn of(line: Line<'a>, separator: char) -> Option<Self> {
        let [time @ .., air, probe] = &cells(line.1, separator)[..] else { return None };
        Some(Self { line, pressures: [pressure(air)?, pressure(probe)?], time: Time::of(time)? })
    }

    pub fn fault(&self, cause: Text) -> Message {
        fault(self.line, cause)
    }

    pub fn value(&self, readings: Readings, mark: Option<DecimalMark>) -> Result<f64, Message> {
        readings.certain().or_else(|| readings.under(mark?)).ok_or_else(|| {
            self.fault(text!("A number can be read with a decimal mark or with a thousands mark. Write it with more or fewer decimals, or with no thousands mark."))
        })
    }
}

pub fn fault((number, text): Line, cause: Text) -> Message {
    let text = verbatim(text.trim().chars().take(60).collect::<String>());
    msg!("Line {number} of the log, “{text}”: {cause}", number, text, cause)
}

/// The cells that hold anything, without their quotes.
pub fn cells(line: &str, separator: char) -> Vec<&str> {
    let mut is_quoted = false;
    let ends_cell = |symbol: char| {
        is_quoted ^= symbol == '"';
        !is_quoted && (symbol == separator || (separator == ' ' && symbol.is_whitespace()))
    };
    let is_padding = |symbol: char| symbol.is_whitespace() || matches!(symbol, '"' | '\u{feff}' | '\u{200b}');
    line.split(ends_cell).map(|cell| cell.trim_matches(is_padding)).filter(|cell| !cell.is_empty()).collect()
}

/// Its size tells an absolute pressure's unit, so one that is written after it is passed over.
fn pressure(cell: &str) -> Option<Readings> {
    let number = cell.trim_end_matches(char::is_alphabetic);
    let is_known = is_among(&cell[number.len()..].to_ascii_lowercase(), "|pa|hpa|kpa|mbar|mb");
    Some(Readings::of(number)).filter(|readings| is_known && readings.is_number())
}

/// The time of a reading: a plain number, a clock alone, or a date and a clock.
#[derive(Clone, Copy)]
pub enum Time {
    Number(Readings),
    /// In hours, as below.
    Clock(f64),
    Dated(Stamp, f64),
}

impl Time {
    pub fn of(cells: &[&str]) -> Option<Self> {
        let text = cells.join(" ");
        let number = Readings::of(&text);
        if cells.len() == 1 && number.is_number() {
            return Some(Self::Number(number));
        }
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

/// Days from a fixed date long ago.
pub fn day_number((year, month, day): (i32, u8, u8)) -> i32 {
    // Years are counted from March, so that the leap day comes last.
    let (year, from_march) = (year - i32::from(month < 3), (i32::from(month) + 9) % 12);
    365 * year + year / 4 - year / 100 + year / 400 + (153 * from_march + 2) / 5 + i32::from(day)
}
