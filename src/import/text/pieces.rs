//! Takes a written date apart into numbers, month names and other words.

use super::calendar::{Stamp, date, full_year, months, valid_year};
use super::words::{Terms, fold, is_among, is_digit, narrow};

const MONTHS: [&str; 12] = [
    "January enero janeiro janvier januar janner 一月",
    "February febrero fevereiro fevrier februar 二月",
    "March marzo marco mars marz maerz mrz 三月",
    "April abril avril 四月",
    "May mayo maio 五月",
    "June junio junho juin juni 六月",
    "July julio julho juillet juli 七月",
    "August agosto aout 八月",
    "September septiembre setiembre setembro septembre 九月",
    "October octubre outubro octobre oktober 十月",
    "November noviembre novembro novembre 十一月",
    "December diciembre dezembro decembre dezember 十二月",
];

/// Words that may stand beside a date without changing it.
const FILLER: Terms = "year|yr|cy|fy|fiscal|financial|calendar|ano|annee|jahr|de|del|of|to|bis|au|ate|st|nd|rd|th|er|\
    est|estimate|estimated|prov|provisional|preliminary|revised|actual|forecast|projected|note|am|pm|utc|\
    mon|tue|wed|thu|fri|sat|sun|monday|tuesday|wednesday|thursday|friday|saturday|sunday|\
    a|b|c|d|e|f|p|r|x|y|年|月|日|度|份|第";
const QUARTERS: Terms = "q|qtr|quarter|trim|trimestre|quartal|季度";
const HALVES: Terms = "h|s|half|semester|semestre|halbjahr";

fn month_named(word: &str) -> Option<u8> {
    let fits = |name: &str| name.get(..word.len()).is_some_and(|head| head.eq_ignore_ascii_case(word));
    let is_long_enough = word.len() >= if word.is_ascii() { 3 } else { 6 };
    let index = MONTHS.iter().position(|names| is_long_enough && names.split(' ').any(fits))?;
    Some(index as u8 + 1)
}

/// Whether a word after a whole date leaves it a date: a time zone does, and `Total` does not.
fn is_clock_word(word: &str) -> bool {
    let is_zone = word.len() <= 4 && word.bytes().all(|byte| byte.is_ascii_uppercase()) && word != "SUM";
    let is_known = is_among(&fold(word), FILLER) || is_among(word, "Uhr|hrs|时|分|秒|上午|下午");
    is_zone || is_known || word.len() == 1 || month_named(word).is_some()
}

#[derive(Debug, Clone, Copy, PartialEq)]
enum Number {
    Year(i32),
    Small(u8),
}

/// The pieces of a text that may belong to a date, and the words that do not.
#[derive(Default)]
pub struct Pieces {
    numbers: Vec<Number>,
    months: Vec<u8>,
    month_leads: bool,
    /// The length in months of a numbered part of the year.
    part: Option<u8>,
    fiscal: bool,
    pub rest: Vec<String>,
}

impl Pieces {
    pub fn of(text: &str) -> Self {
        let mut pieces = Self::default();
        let is_letter =
            |symbol: char| symbol.is_alphabetic() || matches!(symbol, '%' | '\u{300}'..='\u{36f}');
        let mut follows_other_word = false;
        let mut tail = text;
        // Whatever follows a whole date is its time of day.
        while pieces.numbers.len() + pieces.months.len() < 3 || pieces.months.len() > 1 {
            let skipped = tail;
            tail = tail.trim_start_matches(|symbol| !is_digit(symbol) && !is_letter(symbol));
            let gap = &skipped[..skipped.len() - tail.len()];
            let Some(first) = tail.chars().next() else { break };
            let length = match first {
                _ if is_digit(first) => tail.find(|symbol| !is_digit(symbol)),
                '年' | '月' | '日' if !pieces.numbers.is_empty() => Some(first.len_utf8()),
                _ => tail.find(|symbol| !is_letter(symbol)),
            };
            let token;
            (token, tail) = tail.split_at(length.unwrap_or(tail.len()));
            let is_footnote = tail.starts_with([')', ']']) && token.len() <= 2 && !gap.ends_with(['/', '-']);
            let rest_before = pieces.rest.len();
            if !is_digit(first) {
                pieces.word(token, gap, tail.starts_with(is_digit));
            } else if tail.starts_with(':') && tail[1..].starts_with(is_digit) {
                tail = tail.trim_start_matches(|symbol| is_digit(symbol) || symbol == ':');
            } else if let (3, Ok(year @ 100..200), true) =
                (token.len(), token.parse(), tail.starts_with('年'))
            {
                // Taiwan counts its years from 1912.
                pieces.numbers.push(Number::Year(1911_i32 + year));
            } else if !is_footnote || follows_other_word {
                pieces.number(token, follows_other_word, tail.starts_with('月'));
            }
            follows_other_word = pieces.rest.len() > rest_before;
        }
        let words = tail.split(|symbol| !is_letter(symbol));
        pieces.rest.extend(words.filter(|word| !is_clock_word(word)).map(str::to_owned));
        pieces
    }

    fn word(&mut self, token: &str, gap: &str, before_digit: bool) {
        let word = fold(token);
        let joins_numbers = before_digit && !self.numbers.is_empty() && self.rest.is_empty();
        self.fiscal |= word == "fy";
        if is_among(&word, QUARTERS) || (word == "t" && before_digit && self.rest.is_empty()) {
            self.part = Some(3);
        } else if is_among(&word, HALVES) && (before_digit || word.len() > 1) {
            self.part = Some(6);
        } else if word == "m" && joins_numbers && gap.len() < 2 {
            self.part = Some(1);
        } else if is_among(&word, "w|week|kw") && before_digit {
            self.part = Some(0);
        } else if let Some(month) = month_named(&word) {
            self.month_leads |= self.numbers.is_empty();
            self.months.push(month);
        } else if !is_among(&word, FILLER) || (gap.contains('/') && !self.rest.is_empty()) {
            self.rest.push(if gap.contains('/') { format!("/{token}") } else { token.to_owned() });
        }
    }

    fn number(&mut self, token: &str, follows_other_word: bool, is_month: bool) {
        let digits = token.chars().filter_map(|symbol| narrow(symbol).to_digit(10));
        let (count, value) = (digits.clone().count(), digits.take(4).fold(0, |sum, digit| sum * 10 + digit));
        match valid_year(value.into()) {
            Some(year) if count == 4 => self.numbers.push(Number::Year(year)),
            _ if count <= 2 && is_month => self.months.push(value as u8),
            _ if count <= 2 && !follows_other_word => self.numbers.push(Number::Small(value as u8)),
            _ => self.rest.push(token.to_owned()),
        }
    }

    pub fn stamp(&self) -> Option<Stamp> {
        use Number::{Small, Year};
        if let Some(length) = self.part {
            let (year, ordinal) = match self.numbers[..] {
                [Small(ordinal)] => (None, ordinal),
                [Year(year), .., Small(ordinal)] | [Small(ordinal), Year(year), ..] => (Some(year), ordinal),
                [Small(ordinal), Small(year)] => (Some(full_year(year)), ordinal),
                _ => return None,
            };
            let before = (1..=if length == 0 { 53 } else { 12 }).contains(&ordinal).then(|| ordinal - 1)?;
            return match length {
                0 => date(year?, (f64::from(before) * 7.0 / 30.5).min(11.0) as u8 + 1, before % 4 * 7 + 2),
                _ => months(year, before * length + 1, length),
            };
        }
        let is_day = |a: u8, b: u8| date(0, a.min(b), a.max(b)).is_some();
        match (&self.months[..], &self.numbers[..]) {
            ([], &[Year(year)]) => Some(Stamp::Year(year)),
            ([], &[Small(year)]) if self.fiscal => Some(Stamp::Year(full_year(year))),
            ([], &[Small(first), Small(last)]) if (first + 1) % 100 == last && (self.fiscal || last > 12) => {
                Some(Stamp::Pair(full_year(first), last))
            }
            ([], &[Year(year), Small(0)]) if year % 100 != 99 => Some(Stamp::Year(year)),
            ([], &[Year(year), Small(second)]) => Some(Stamp::Pair(year, second)),
            ([], &[Small(month), Year(year)]) => months(Some(year), month, 1),
            ([] | [_, _], &[Year(first), Year(last)]) if first < last => Some(Stamp::Span(first, last)),
            ([], &[Year(first), Year(last)]) if first == last => Some(Stamp::Year(first)),
            ([], &[Year(year), Small(month), Small(day)]) => date(year, month, day),
            ([], &[Small(a), Small(b), Year(year)]) if is_day(a, b) => Some(Stamp::YearLast(a, b, year)),
            ([], &[Small(a), Small(b), Small(c)]) if is_day(a, b) => Some(Stamp::Short(a, b, c)),
            ([], &[Small(a), Small(b), Small(c)]) => date(0, b, c).and(Some(Stamp::Short(a, b, c))),
            (&[month], []) => months(None, month, 1),
            (&[month], &[Year(year)]) => months(Some(year), month, 1),
            (&[month], &[Small(year)]) if self.month_leads => months(Some(full_year(year)), month, 1),
            (&[month], &[Year(year), Small(day)] | &[Small(day), Year(year)]) => date(year, month, day),
            (&[month], &[Small(day), Small(year)]) => date(full_year(year), month, day),
            (&[_, _], &[Small(first), Small(last)]) if first + 1 == last => {
                Some(Stamp::Pair(full_year(first), last))
            }
            (&[first, last], years) if first < last && last <= 12 && years.first() == years.last() => {
                match *years {
                    [] => months(None, first, last - first + 1),
                    [Year(year), ..] => months(Some(year), first, last - first + 1),
                    [Small(year), _] => months(Some(full_year(year)), first, last - first + 1),
                    _ => None,
                }
            }
            _ => None,
        }
    }
}
