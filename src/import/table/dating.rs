//! Gives each row and each column its period.

use super::{
    Period, Table,
    columns::{Column, Content},
    header::has_number,
    period::{Grain, Style},
    records::When,
};
use crate::{
    base::{error::Error, limits, message::verbatim},
    import::{
        choices::YEAR,
        control::{Alternative, Control},
        dialogue::{Dialogue, Step, Stop, listed, quoted},
        grid::Cell,
        text::{
            Words,
            amount::Amount,
            stamp::{Hint, Stamp},
            vocabulary as terms,
        },
    },
};
use rustc_hash::FxHashMap;
use std::collections::BTreeSet;

const MOST_REMEMBERED: usize = 50_000;

impl Table<'_> {
    /// The period of each row of the body, and of each column of the sheet.
    pub(super) fn dates(
        &self,
        amounts: &[usize],
        dialogue: &mut Dialogue,
    ) -> Step<(Vec<When>, Vec<Option<Period>>)> {
        let stamps = self.columns.iter().flat_map(|column| column.stamps.iter().copied());
        let style = Style::of(stamps, Hint::None, dialogue);
        let mut across = vec![None; self.columns.last().map_or(0, |column| column.index + 1)];
        for column in &self.columns {
            across[column.index] =
                column.stamps.iter().filter_map(|stamp| style.period(*stamp)).reduce(Period::and);
        }
        let years_run_across = across.iter().flatten().any(|period| period.year != 0);
        let main = if years_run_across { None } else { self.main_date_column(dialogue)? };
        if let Some(main) = main.filter(|main| amounts.contains(&main.index)) {
            let cause = msg!(
                "{name} holds the dates, not amounts; positions count from 1",
                name = quoted(&main.name)
            );
            return Err(Error::invalid_at(verbatim("choices.amount_column"), cause).into());
        }
        let mut when = match main {
            Some(column) => self.read_dates(column, dialogue)?,
            None => vec![When::Any; self.layout.body.len()],
        };
        let is_coarse = main.is_none_or(|main| {
            main.dates.iter().all(|stamp| !stamp.has_day() && !matches!(stamp, Stamp::Months { .. }))
        });
        let is_part = |column: &&Column| {
            column.content == Content::Dates && column.dates.iter().all(|stamp| stamp.year().is_none())
        };
        let parts = self
            .columns
            .iter()
            .filter(is_part)
            .filter(|column| Some(column.index) != main.map(|main| main.index));
        if let Some(parts) = parts.min_by_key(|column| column.hint == Hint::Quarter).filter(|_| is_coarse) {
            for (when, part) in when.iter_mut().zip(self.read_dates(parts, dialogue)?) {
                *when = match (*when, part) {
                    (When::At(year), When::At(part)) => When::At(year.and(part)),
                    (When::Any, part) => part,
                    (when, _) => when,
                };
            }
        }
        if let Some(ends) = main.and_then(|main| self.range_ends(main)) {
            for (when, end) in when.iter_mut().zip(self.read_dates(ends, dialogue)?) {
                if let (When::At(first), When::At(last)) = (*when, end) {
                    let range = Period::years(first.year.into(), last.year.into());
                    *when = if last.year < first.year {
                        When::Unknown(ends.index as u16)
                    } else {
                        When::At(range)
                    };
                }
            }
        }
        if !years_run_across && !when.iter().any(|when| matches!(when, When::At(period) if period.year != 0))
        {
            if let Some(main) = main {
                self.check_some_are_dates(main, &when)?;
            }
            let year = self.only_year(dialogue)?;
            for when in &mut when {
                *when = match *when {
                    When::At(part) => When::At(part.and(year)),
                    When::Any => When::At(year),
                    other => other,
                };
            }
        }
        Ok((when, across))
    }

    /// To ask for the year would not help a column whose every cell is unreadable.
    fn check_some_are_dates(&self, column: &Column, when: &[When]) -> Result<(), Error> {
        if when.iter().any(|when| matches!(when, When::At(_))) {
            return Ok(());
        }
        let text = |row| self.grid.cell(row, column.index).text;
        let mut rows = self.layout.body.clone().zip(when);
        let unread = rows.find(|(row, when)| matches!(when, When::Unknown(_)) && !text(*row).is_empty());
        let Some((row, _)) = unread else {
            return Ok(());
        };
        let (cell, header) = (quoted(text(row)), quoted(&column.name));
        let cause = match text(row).parse() {
            Ok(100..200) => msg!(
                "{cell} under {header} is not a year or a date. For a year of Taiwan's calendar, add 1911 or write 年 after it",
                cell,
                header
            ),
            _ => msg!(
                "{cell} under {header} is not a year or a date. Write years as 2021 and dates as 2021-07-08",
                cell,
                header
            ),
        };
        Err(Error::invalid_at(self.grid.place(row), cause))
    }

    /// Whether rows are single loads or days. Open data often dates a month by its first or last day.
    pub(super) fn is_ledger(&self, when: &[When]) -> bool {
        let has_loads = self.columns.iter().any(|column| column.words.has(terms::LOAD_HEADER));
        let mut months = FxHashMap::default();
        for when in when {
            let When::At(Period { year, month, day, grain: Grain::Day, .. }) = *when else { continue };
            if has_loads || (2..28).contains(&day) || *months.entry((year, month)).or_insert(day) != day {
                return true;
            }
        }
        (1..3).contains(&months.len())
    }

    fn range_ends(&self, starts: &Column) -> Option<&Column> {
        let is_years = |column: &Column| column.dates.iter().all(|stamp| matches!(stamp, Stamp::Year(_)));
        let is_end = |column: &&Column| {
            column.content == Content::Dates && column.index != starts.index && column.words.has(terms::TO)
        };
        self.columns
            .iter()
            .find(is_end)
            .filter(|ends| starts.words.has(terms::FROM) && is_years(starts) && is_years(ends))
    }

    fn main_date_column(&self, dialogue: &mut Dialogue) -> Step<Option<&Column>> {
        let has_years = |column: &&Column| {
            column.content == Content::Dates && column.dates.iter().any(|stamp| stamp.year().is_some())
        };
        let dated: Vec<&Column> = self.columns.iter().filter(has_years).collect();
        let options =
            self.columns.iter().filter(|column| column.stamps.is_empty() && column.content != Content::Empty);
        let control = Control::new(
            "date_column",
            text!("Dates"),
            options.map(|column| Alternative::plain(&column.name)),
        );
        // A month column is the caller's date column only together with its years.
        let is_months = |column: &Column| !column.dates.is_empty() && !has_years(&column);
        let chosen = self.chosen_column("date_column", dialogue)?.filter(|column| !is_months(column));
        let rank = |column: &Column| {
            (
                column.words.has(terms::OTHER_DATE),
                column.hint == Hint::None,
                column.words.has(terms::TO) && !column.words.has(terms::FROM),
            )
        };
        let best_rank = dated.iter().map(|column| rank(column)).min();
        let rivals: Vec<&Column> =
            dated.iter().copied().filter(|column| Some(rank(column)) == best_rank).collect();
        let coarseness = |column: &&Column| match column.dates.first() {
            Some(stamp) if stamp.has_day() => 0,
            Some(Stamp::Months { .. }) => 1,
            _ => 2,
        };
        let unread = || {
            self.columns.iter().find(|column| {
                column.hint == Hint::Year || (column.hint == Hint::Date && column.content != Content::Dates)
            })
        };
        let has_months = self.columns.iter().any(|column| column.content == Content::Dates);
        let Some(main) = chosen
            .or(rivals.iter().copied().min_by_key(coarseness))
            .or_else(|| unread().filter(|_| !has_months && !self.layout.is_across))
        else {
            return Ok(None);
        };
        let others: Vec<&Column> =
            rivals.into_iter().filter(|column| chosen.is_none() && column.index != main.index).collect();
        if let Some(rival) = others.iter().find(|rival| self.disagree(main, rival)) {
            let question = msg!(
                "{one} and {other} give different years. Which column dates the amounts?",
                one = quoted(&main.name),
                other = quoted(&rival.name)
            );
            let options = dated.iter().map(|column| Alternative::plain(&column.name));
            dialogue.offer(Control::new("date_column", text!("Dates"), options).asking(question));
            return Err(Stop::Asked);
        }
        if !others.is_empty() {
            let others = listed(others.iter().map(|column| quoted(&column.name)), 4);
            dialogue.note(msg!(
                "Dates were taken from {name}, not from {others}.",
                name = quoted(&main.name),
                others
            ));
        }
        dialogue.offer(control.settled([main.name.as_str()]));
        Ok(Some(main))
    }

    /// A fiscal year differs from its dates by a year at most, and so does a load booked after New Year.
    fn disagree(&self, main: &Column, rival: &Column) -> bool {
        let year =
            |row, column: &Column| Stamp::of(self.grid.cell(row, column.index).text, column.hint)?.year();
        let rows = self.layout.body.clone().step_by(self.layout.body.len() / 200 + 1);
        let offsets: Vec<i32> =
            rows.filter_map(|row| Some((year(row, main)? - year(row, rival)?).abs())).collect();
        // A date that every row shares is more likely that of the report.
        let is_constant = main.dates.len() > 1 && main.dates.iter().all(|date| *date == main.dates[0]);
        10 * offsets.iter().filter(|&&offset| offset > i32::from(!is_constant)).count() > offsets.len()
    }

    fn read_dates(&self, column: &Column, dialogue: &mut Dialogue) -> Step<Vec<When>> {
        let (grid, rows) = (self.grid, self.layout.body.clone());
        dialogue.preview.mark(column.index, text!("Date"));
        let hint = if column.hint == Hint::None && column.content != Content::Dates {
            Hint::Date
        } else {
            column.hint
        };
        // A million loads fall on a few thousand days, each of which is read once.
        let mut known = FxHashMap::default();
        let mut read = |text| match known.get(text) {
            Some(&stamp) => stamp,
            None if known.len() > MOST_REMEMBERED => Stamp::of(text, hint),
            None => *known.entry(text).or_insert(Stamp::of(text, hint)),
        };
        let stamp = |row| {
            let text = grid.cell(row, column.index).text;
            before_time(text).and_then(&mut read).filter(|stamp| stamp.has_day()).or_else(|| read(text))
        };
        let stamps: Vec<Option<Stamp>> = rows.clone().map(stamp).collect();
        let style = Style::of(stamps.iter().flatten().copied(), hint, dialogue);
        let is_blank = |row| grid.cell(row, column.index).text.is_empty();
        let is_grouped = 10 * rows.clone().filter(|&row| is_blank(row)).count() >= 3 * rows.len();
        let is_labelled = |row| {
            let mut others =
                self.columns.iter().filter(|other| matches!(other.content, Content::Text | Content::Dates));
            others.any(|other| !grid.cell(row, other.index).text.is_empty())
        };
        let mut above: Option<Period> = None;
        let mut when = Vec::with_capacity(rows.len());
        for (row, stamp) in rows.zip(stamps) {
            let text = grid.cell(row, column.index).text;
            when.push(match (stamp.and_then(|stamp| style.period(stamp)), above) {
                // A year may be written once, above or beside the first of its months.
                (Some(part), Some(above)) if part.year == 0 && above.grain != Grain::Years => {
                    When::At(Period { year: above.year, last_year: above.year, ..part })
                }
                (Some(period), _) => When::At(*above.insert(period)),
                (None, Some(above)) if text.is_empty() && is_grouped && is_labelled(row) => When::At(above),
                (None, _) if !has_number(grid, row) || is_aside(text, &grid.sentence(row)) => When::Aside,
                (None, _) if hint == Hint::Year && text.len() == 4 && text.parse::<u16>().is_ok() => {
                    let cause = msg!(
                        "{text} is not a year from {first} to {last}",
                        text = verbatim(text),
                        first = limits::EARLIEST_YEAR,
                        last = limits::LATEST_YEAR
                    );
                    return Err(Error::limit_at(grid.place(row), cause).into());
                }
                (None, _) => When::Unknown(column.index as u16),
            });
        }
        Ok(when)
    }

    /// The year of a table that gives only months, or no dates at all.
    fn only_year(&self, dialogue: &mut Dialogue) -> Step<Period> {
        let years_in = |text: &str| -> Vec<i32> {
            let numbers =
                text.split(|symbol: char| !symbol.is_ascii_digit()).filter_map(|digits| digits.parse().ok());
            numbers.filter(|year| (1900..=2100).contains(year)).collect()
        };
        let is_period =
            |text: &&String| !Stamp::within(text, Hint::None).is_some_and(|(stamp, _)| stamp.has_day());
        let headers = self.columns.iter().map(|column| &column.name);
        let texts = self.layout.titles.iter().chain([&self.grid.sheet]).chain(headers).filter(is_period);
        let named: BTreeSet<i32> = texts.flat_map(|text| years_in(text)).collect();
        let evident = named.first().copied().filter(|_| named.len() == 1);
        let chosen = dialogue.choices.figure(&YEAR).map(|year| year as i32);
        let year = chosen.or(evident);
        let control = Control::new(YEAR.key, YEAR.label, []);
        dialogue.offer(control.settled_or(
            year.map(|year| year.to_string()).as_deref(),
            text!("The table does not say which year it is for. Which year is it?"),
        ));
        let year = year.ok_or(Stop::Asked)?;
        if chosen.is_none() {
            dialogue.note(msg!("The rows give no year, so {year} was taken from the title.", year));
        }
        Ok(Period::years(year, year))
    }
}

/// Whether a row with no date says itself that it is not a record.
fn is_aside(date: &str, row: &str) -> bool {
    let words = Words::of(if date.is_empty() { row } else { date });
    let is_remark = Amount::of(Cell::text(date)) == Amount::Other
        && (date.starts_with(['#', '*']) && !date.ends_with('!')
            || words.has("source*|note|notes|page|fuente|fonte|quelle"));
    is_remark
        || terms::total(&words).is_some()
        || words.has(terms::STATISTIC)
        || words.has("annual|year|ytd|count") && !date.is_empty() && !date.contains(char::is_numeric)
}

/// What stands before a time of day that ends the text.
fn before_time(text: &str) -> Option<&str> {
    let (head, time) = text.split_at(text.bytes().position(|byte| byte == b':')?);
    let is_time = time.bytes().all(|byte| !byte.is_ascii_alphabetic() || b"APMUTCZapm".contains(&byte));
    (is_time && time.is_ascii()).then(|| head.trim_end_matches(|symbol: char| symbol.is_ascii_digit()))
}
