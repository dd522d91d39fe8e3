//! Gives each row and each column its period, from what dates the amounts and nothing else.

use super::period::{Grain, Period};
use super::records::{Dates, When};
use super::style::Style;
use crate::base::error::Error;
use crate::base::limits;
use crate::base::message::verbatim;
use crate::import::choices::YEAR;
use crate::import::control::{Alternative, Control};
use crate::import::dialogue::{Dialogue, Step, Stop, not_found};
use crate::import::grid::{By, Cell};
use crate::import::preview::Aspect;
use crate::import::quoting::quoted;
use crate::import::rules::Rule;
use crate::import::table::{Column, Content, Measure, Table, has_number};
use crate::import::text::{Amount, Hint, Stamp, Terms, Words, vocabulary as terms};
use std::collections::BTreeSet;

/// How surely a column dates the amounts, the surest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Claim {
    /// `LFG Collected Year` beside `LFG Collected`.
    Own,
    /// `Year`, `Load date`, or no header at all.
    Plain,
    /// `Census year`, or a header that is not understood.
    Unknown,
    /// `Year opened`, `fetch_timestamp`, or the year of another amount.
    Other,
}

const DATE_WORDS: [Terms; 5] =
    [terms::YEAR, terms::MONTH, terms::QUARTER, terms::DATE, "of|de|do|du|in|stamp"];

fn names_measure(column: &Column, measure: &Measure) -> bool {
    let rest = column.words.without(&DATE_WORDS);
    !rest.is_empty()
        && column.hint == Hint::Year
        && rest.iter().all(|word| measure.words.iter().any(|own| own == word))
}

/// The column that dates this measure alone.
pub fn own_dates<'a>(table: &'a Table, measure: &Measure) -> Option<&'a Column> {
    table.columns.iter().find(|column| column.has_years() && names_measure(column, measure))
}

fn claim(table: &Table, column: &Column, measures: &[&Measure]) -> Claim {
    let is_plain = || column.parts.is_empty() || column.words.without(&DATE_WORDS).only(&[terms::OWN_DATE]);
    if measures.iter().any(|measure| names_measure(column, measure)) {
        Claim::Own
    } else if column.words.has(terms::OTHER_DATE) {
        Claim::Other
    } else if is_plain() || range_ends(table, column).is_some() {
        Claim::Plain
    } else if table.likely_measures().any(|measure| names_measure(column, measure)) {
        Claim::Other
    } else {
        Claim::Unknown
    }
}

impl Dates {
    pub fn of(table: &Table, measures: &[&Measure], dialogue: &mut Dialogue) -> Step<Self> {
        let stamps: Vec<Stamp> = table.columns.iter().flat_map(|column| column.stamps.clone()).collect();
        let style = Style::of(&stamps, Hint::None, false, dialogue);
        let mut of_columns = vec![None; table.columns.last().map_or(0, |column| column.index + 1)];
        for column in &table.columns {
            of_columns[column.index] =
                column.stamps.iter().filter_map(|stamp| style.period(*stamp)).reduce(Period::and);
        }
        let of_rows = vec![When::Any; table.layout.body.len()];
        let mut dates = Self { of_rows, of_columns, only_year: None };
        let mut dated = dates
            .of_columns
            .iter()
            .enumerate()
            .filter(|(_, period)| period.is_some_and(|period| period.year != 0));
        let main = match dated.next() {
            Some((column, _)) => {
                dialogue.cite(
                    Aspect::Dates,
                    msg!("the headers"),
                    Rule::DateInHeader,
                    table.header_cell(column),
                );
                None
            }
            None => main_column(table, measures, dialogue)?,
        };
        if let Some(main) = main {
            if measures.iter().any(|measure| measure.columns.contains(&main.index)) {
                let cause = msg!(
                    "{name} holds the dates, not amounts; positions count from 1",
                    name = quoted(&main.name)
                );
                return Err(not_found("amount_column", cause).into());
            }
            dates.of_rows = read_column(table, main, dialogue)?;
        }
        dates.add_second_column(table, main, dialogue)?;
        dates.settle_year(table, measures, dialogue)?;
        Ok(dates)
    }

    /// Months beside a column of years, or the ends of ranges beside their starts.
    fn add_second_column(
        &mut self,
        table: &Table,
        main: Option<&Column>,
        dialogue: &mut Dialogue,
    ) -> Step<()> {
        let is_coarse = |main: &Column| {
            main.dates.iter().all(|stamp| !stamp.has_day() && !matches!(stamp, Stamp::Months { .. }))
        };
        let is_months = |column: &&Column| {
            column.content == Content::Dates && !column.has_years() && !column.words.has(terms::OTHER_DATE)
        };
        let months = table
            .columns
            .iter()
            .filter(is_months)
            .filter(|column| main.is_none_or(|main| main.index != column.index && is_coarse(main)));
        let ends = main.and_then(|main| range_ends(table, main));
        let Some(second) = ends.or(months.min_by_key(|column| column.hint == Hint::Quarter)) else {
            return Ok(());
        };
        for (when, other) in self.of_rows.iter_mut().zip(read_column(table, second, dialogue)?) {
            *when = match (*when, other, ends) {
                (When::At(first), When::At(last), Some(ends)) => {
                    first.until(last).map_or(When::Unknown(ends.index as u16), When::At)
                }
                (When::At(year), When::At(part), None) => When::At(year.and(part)),
                (When::Any, part, _) => part,
                (when, ..) => when,
            };
        }
        Ok(())
    }

    fn periods(&mut self) -> impl Iterator<Item = &mut Period> {
        let of_rows = self
            .of_rows
            .iter_mut()
            .filter_map(|when| if let When::At(period) = when { Some(period) } else { None });
        of_rows.chain(self.of_columns.iter_mut().flatten())
    }

    /// Gives a year to a table that has none, and holds a table that has years to the caller's.
    fn settle_year(&mut self, table: &Table, measures: &[&Measure], dialogue: &mut Dialogue) -> Step<()> {
        let chosen = dialogue.choices.year(&YEAR);
        let Some(first) = self.periods().map(|period| period.year).find(|&year| year != 0) else {
            let whole = year_of_title(table, measures, dialogue).ok_or(Stop::Asked)?;
            for when in &mut self.of_rows {
                *when = match *when {
                    When::At(part) => When::At(part.and(whole)),
                    When::Any => When::At(whole),
                    other => other,
                };
            }
            return Ok(());
        };
        let Some(year) = chosen else { return Ok(()) };
        dialogue.offer(Control::of_figure(&YEAR, Some(year.into())));
        if self.periods().all(|period| [0, first].contains(&period.year)) {
            dialogue.cite(Aspect::Dates, msg!("the year {year}", year), Rule::Chosen, None);
            self.periods().for_each(|period| (period.year, period.last_year) = (year as i16, year as i16));
        } else if self.periods().any(|period| i32::from(period.year) == year) {
            dialogue.explain(
                Rule::Chosen,
                msg!("Only {year} was read, as chosen. The table has other years too.", year),
            );
            self.only_year = Some(year as i16);
        } else {
            return Err(not_found(
                YEAR.key,
                msg!("the table has years of its own, and {year} is not among them", year),
            )
            .into());
        }
        Ok(())
    }
}

fn range_ends<'a>(table: &'a Table, starts: &Column) -> Option<&'a Column> {
    let has_days = |column: &Column| column.has_years().then(|| column.dates[0].has_day());
    let is_end = |column: &&Column| {
        column.index != starts.index && column.words.has(terms::TO) && has_days(column) == has_days(starts)
    };
    table.columns.iter().find(is_end).filter(|_| starts.words.has(terms::FROM) && starts.has_years())
}

fn main_column<'a>(
    table: &'a Table,
    measures: &[&Measure],
    dialogue: &mut Dialogue,
) -> Step<Option<&'a Column>> {
    // A column of months is the caller's date column only together with its years.
    let chosen = table
        .chosen_column("date_column", dialogue)?
        .filter(|column| column.dates.is_empty() || column.has_years());
    let dated = table.columns.iter().filter(|column| column.has_years());
    let mut rivals: Vec<(Claim, &Column)> =
        dated.clone().map(|column| (claim(table, column, measures), column)).collect();
    let worst = match rivals.iter().map(|(claim, _)| *claim).min() {
        Some(Claim::Own) => Claim::Own,
        _ if dialogue.choices.year(&YEAR).is_some() => Claim::Plain,
        _ => Claim::Unknown,
    };
    rivals.retain(|(claim, _)| *claim <= worst);
    let ends: Vec<usize> =
        rivals.iter().filter_map(|(_, column)| Some(range_ends(table, column)?.index)).collect();
    rivals.retain(|(_, column)| !ends.contains(&column.index));
    // Dates come before years, and dates that change before the stamp of a report.
    rivals.sort_by_key(|(claim, column)| {
        let is_year = |stamp: &Stamp| matches!(stamp, Stamp::Year(_) | Stamp::Span(..) | Stamp::Pair(..));
        (*claim, column.dates.iter().all(|date| *date == column.dates[0]), column.dates.iter().all(is_year))
    });
    let is_unread = |column: &&Column| {
        column.hint != Hint::None
            && column.content != Content::Dates
            && !column.words.has(terms::OTHER_DATE)
            && column.words.only(&DATE_WORDS)
    };
    let unread = table.columns.iter().find(is_unread).filter(|_| {
        table.columns.iter().all(|column| column.content != Content::Dates && column.stamps.is_empty())
    });
    let main = chosen.or(rivals.first().map(|(_, column)| *column)).or(unread);
    let question = match &rivals[..] {
        _ if chosen.is_some() => None,
        [(claim, main), others @ ..] => match others.iter().find(|(_, other)| disagree(table, main, other)) {
            Some((_, other)) => {
                let (one, other) = (quoted(&main.name), quoted(&other.name));
                Some(msg!("{one} and {other} give different years. Which column dates the amounts?", one, other))
            }
            None => (*claim == Claim::Unknown && !is_series(main)).then(|| {
                msg!("{name} may not be when the amounts were placed. Choose the column that dates them, or give their year.", name = quoted(&main.name))
            }),
        },
        [] => None,
    };
    if let Some(question) = question {
        let options = dated.map(|column| Alternative::plain(&column.name));
        dialogue.offer(Control::new("date_column", text!("Dates"), options).asking_if(true, question));
        dialogue.offer(Control::of_figure(&YEAR, None));
        return Err(Stop::Asked);
    }
    let options =
        table.columns.iter().filter(|column| column.stamps.is_empty() && column.content != Content::Empty);
    let control =
        Control::new("date_column", text!("Dates"), options.map(|column| Alternative::plain(&column.name)));
    dialogue.offer(control.settled(main.map(|main| main.name.as_str())));
    if let Some(main) = main {
        let rule = if chosen.is_some() { Rule::Chosen } else { Rule::DateColumn };
        dialogue.cite(Aspect::Dates, quoted(&main.name), rule, table.header_cell(main.index));
    }
    Ok(main)
}

/// Whether dates under an unknown header change as those of a record do: by the day, or by one year after another.
fn is_series(column: &Column) -> bool {
    let years: BTreeSet<i32> = column.dates.iter().filter_map(|stamp| stamp.year()).collect();
    let is_unbroken = years.iter().zip(years.iter().skip(1)).all(|(year, next)| next - year == 1);
    let is_bound =
        column.words.has(terms::FROM) && column.dates.iter().all(|stamp| matches!(stamp, Stamp::Year(_)));
    is_unbroken && !is_bound && column.dates.iter().any(|date| *date != column.dates[0])
}

/// A fiscal year may differ from its dates by a year, and so may a few loads that were booked after New Year.
fn disagree(table: &Table, main: &Column, rival: &Column) -> bool {
    let year = |row, column: &Column| Stamp::of(table.grid.text(row, column.index), column.hint)?.year();
    let rows = table.layout.body.clone().step_by(table.layout.body.len() / 200 + 1);
    let offsets: Vec<i32> =
        rows.filter_map(|row| Some((year(row, main)? - year(row, rival)?).abs())).collect();
    let allowed = i32::from(rival.words.has("fiscal|financial|fy"));
    10 * offsets.iter().filter(|&&offset| offset > allowed).count() > offsets.len()
}

fn read_column(table: &Table, column: &Column, dialogue: &mut Dialogue) -> Step<Vec<When>> {
    let (grid, rows, by) = (table.grid, table.layout.body.clone(), By::Day(column.index));
    dialogue.mark(column.index, text!("Date"));
    let hint =
        if column.hint == Hint::None && column.content != Content::Dates { Hint::Date } else { column.hint };
    // A million loads fall on a few thousand days, each of which is read once.
    let distinct = grid.distinct(by, rows.clone(), usize::MAX).unwrap_or_default();
    let stamp = |&first: &u32| Stamp::of(grid.text_by(by, rows.start + first as usize).trim_end(), hint);
    let stamps: Vec<Option<Stamp>> = distinct.firsts.iter().map(stamp).collect();
    let has_loads = table.columns.iter().any(|column| column.words.has(terms::LOAD_HEADER));
    let style = Style::of(&stamps.iter().flatten().copied().collect::<Vec<_>>(), hint, has_loads, dialogue);
    let periods: Vec<Option<Period>> = stamps.into_iter().map(|stamp| style.period(stamp?)).collect();
    let is_merged = std::cell::LazyCell::new(|| table.is_merged(column));
    let (mut above, mut when) = (None::<Period>, Vec::with_capacity(rows.len()));
    for (row, &id) in rows.clone().zip(&distinct.ids) {
        let text = || grid.text(row, column.index);
        when.push(match (periods[id as usize], above) {
            // A year may be written once, above or beside the first of its months.
            (Some(part), Some(above)) if part.year == 0 && above.grain != Grain::Years => {
                When::At(Period { year: above.year, last_year: above.year, ..part })
            }
            (Some(period), _) => When::At(*above.insert(period)),
            (None, Some(period)) if text().is_empty() && *is_merged && table.repeats_above(row, column) => {
                dialogue.apply(Rule::MergedCell);
                When::At(period)
            }
            _ if !has_number(grid, row) || is_aside(text(), &grid.sentence(row)) => When::Aside,
            _ if hint == Hint::Year && text().len() == 4 && text().parse::<u16>().is_ok() => {
                let (cell, first, last) = (verbatim(text()), limits::EARLIEST_YEAR, limits::LATEST_YEAR);
                let cause = msg!("{cell} is not a year from {first} to {last}", cell, first, last);
                return Err(Error::limit_at(grid.place(row), cause).into());
            }
            _ => {
                above = None;
                When::Unknown(column.index as u16)
            }
        });
    }
    let is_unread = |(row, when): &(usize, &When)| {
        matches!(when, When::Unknown(_)) && !grid.text(*row, column.index).is_empty()
    };
    let Some((row, _)) =
        periods.iter().all(Option::is_none).then(|| rows.zip(&when).find(is_unread)).flatten()
    else {
        return Ok(when);
    };
    let (cell, header) = (quoted(grid.text(row, column.index)), quoted(&column.name));
    let cause = match grid.text(row, column.index).parse() {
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
    Err(Error::invalid_at(grid.place(row), cause).into())
}

/// The period of a table whose rows give no year: the caller's, or the one that its title names. Else it asks.
pub fn year_of_title(table: &Table, measures: &[&Measure], dialogue: &mut Dialogue) -> Option<Period> {
    let grid = table.grid;
    let mut texts = table.captions();
    texts.retain(|(_, cell)| cell.is_none_or(|(line, _)| line < grid.line(table.layout.body.start)));
    texts
        .extend(measures.iter().map(|measure| (measure.name.clone(), table.header_cell(measure.columns[0]))));
    texts.extend(
        grid.file_name
            .rsplit_once('.')
            .filter(|_| grid.is_one_of_many)
            .map(|(name, _)| (name.to_owned(), None)),
    );
    let named: Vec<(i32, _)> = texts
        .iter()
        .flat_map(|(text, cell)| years_named(text).into_iter().map(|year| (year, *cell)))
        .collect();
    let evident = named.first().filter(|(first, _)| named.iter().all(|(year, _)| year == first));
    let chosen = dialogue.choices.year(&YEAR);
    let year = chosen.or(evident.map(|(year, _)| *year));
    let question = text!("The table does not say which year it is for. Which year is it?");
    dialogue.offer(Control::of_figure(&YEAR, year.map(f64::from)).asking_if(year.is_none(), question));
    let year = year?;
    let (rule, cell) = evident
        .filter(|_| chosen.is_none())
        .map_or((Rule::Chosen, None), |(_, cell)| (Rule::DateInTitle, *cell));
    dialogue.cite(Aspect::Dates, msg!("the year {year}", year), rule, cell);
    if chosen.is_none() {
        dialogue.note(msg!("The rows give no year, so {year} was taken from the title.", year));
    }
    // A sheet or a file for each month is named after it.
    let month = texts.iter().filter(|(_, cell)| cell.is_none()).find_map(|(name, _)| {
        match Stamp::within(name, Hint::None)?.0 {
            Stamp::Months { first, count, .. } => Period::within(Some(year), first, 0, Grain::Months(count)),
            Stamp::Pair(_, month) if (year + 1) % 100 != i32::from(month) => {
                Period::within(Some(year), month, 0, Grain::Months(1))
            }
            _ => None,
        }
    });
    month.or(Some(Period::years(year, year)))
}

/// `Intake 2022` and `2022 waste report` name a year. `Top 2000 rows`, `Permit 1998` and `Printed 3 May 2024` do not.
fn years_named(text: &str) -> Vec<i32> {
    const OTHER_THINGS: Terms =
        "no|number|id|act|law|lei|ley|source|since|version|box|suite|copyright|iso|code|lot";
    let words = Words::of(text);
    let is_other = [terms::OTHER_DATE, terms::NOTE_HEADER, OTHER_THINGS].iter().any(|terms| words.has(terms))
        || Stamp::within(text, Hint::None).is_some_and(|(stamp, _)| stamp.has_day());
    let mut years = Vec::new();
    for phrase in text.split(['(', ')', ',', ';', ':', '-', '–', '/']).filter(|_| !is_other).map(Words::of)
    {
        let list: Vec<&str> = phrase.iter().collect();
        let is_of_waste = [terms::AMOUNT, terms::LANDFILLED, terms::YEAR, "report*|annual"]
            .iter()
            .any(|terms| phrase.has(terms));
        let is_period = |index: &usize| is_of_waste || list[index + 1..].iter().all(|word| word.len() <= 2);
        let numbers = (0..list.len()).filter(is_period).filter_map(|index| list[index].parse::<i32>().ok());
        years.extend(numbers.filter(|year| (1900..=2100).contains(year)));
    }
    years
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
