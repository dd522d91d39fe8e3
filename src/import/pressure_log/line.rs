//! One line of a pressure log, before the others settle what is ambiguous in it.

use super::time::Time;
use crate::base::numbers::Readings;

/// A space stands for any run of white space.
pub const SEPARATORS: [char; 5] = ['\t', ';', '|', ',', ' '];

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct LogLine {
    pub time: Time,
    pub pressures: [Readings; 2],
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
    let is_known = ["", "pa", "hpa", "kpa", "mbar", "mb"]
        .iter()
        .any(|unit| cell[number.len()..].eq_ignore_ascii_case(unit));
    Some(Readings::of(number)).filter(|readings| is_known && readings.is_number())
}

impl LogLine {
    pub fn of(line: &str, separator: char) -> Option<Self> {
        let cells = cells(line, separator);
        let [time @ .., air, probe] = &cells[..] else { return None };
        Some(Self { pressures: [pressure(air)?, pressure(probe)?], time: Time::of(time)? })
    }
}
