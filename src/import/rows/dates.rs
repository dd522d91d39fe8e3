//! Gives each row and each column its period, from what dates the amounts and nothing else.

use super::date_column;
use super::period::{Grain, Period};
use super::records::{Dates, When};
use super::style::Style;
use crate::base::error::{Error, Result};
use crate::base::limits;
use crate::base::message::verbatim;
use crate::import::dialogue::{Aspect, Control, Dialogue, Rule, YEAR, asked, quoted};
use crate::import::faults::bad_choice;
use crate::import::grid::By;
use crate::import::table::{Column, Measure, Table};
use crate::import::text::{Cell, Hint, Stamp, Words, vocabulary as terms};

impl Dates {
    pub fn of(table: &Table, measures: &[&Measure], dialogue: &mut Dialogue) -> Result<Self> {
        let stamps: Vec<Stamp> = table.columns.iter().flat_map(|column| column.stamps.clone()).collect();
        let style = Style::of(&stamps, Hint::None, false, dialogue);
        let mut of_columns = vec![None; table.columns.last().map_or(0, |column| column.index + 1)];
        for Column { index, stamps, .. } in &table.columns {
            of_columns[*index] = stamps.iter().filter_map(|stamp| style.period(*stamp)).reduce(Period::and);
        }
        let dated = of_columns.iter().position(|period| period.is_some_and(|period| period.year != 0));
        let (mut main, mut of_rows) = (None, vec![When::Any; table.layout.body.len()]);
        match dated.map(|column| table.header_cell(column)) {
            Some(cell) => dialogue.cite(Aspect::Dates, msg!("the headers"), Rule::DateInHeader, cell),
            None => main = date_column::main_column(table, measures, dialogue)?,
        }
        if let Some(main) = main {
            if measures.iter().any(|measure| measure.columns.contains(&main.index)) {
                let cause = msg!("{name} holds the dates, not amounts", name = quoted(&main.name));
                return Err(bad_choice("amount_column", cause));
            }
            of_rows = read_column(table, main, dialogue)?;
        }
        let mut dates = Self { of_rows, of_columns, only_year: None };
        dates.add_second(table, main, dialogue)?;
        dates.settle_year(table, measures, dialogue)?;
        Ok(dates)
    }

    /// Adds a column of months to one of years, or the ends of ranges to their starts.
    fn add_second(&mut self, table: &Table, main: Option<&Column>, dialogue: &mut Dialogue) -> Result<()> {
        let is_fine = |stamp: &Stamp| stamp.has_day() || matches!(stamp, Stamp::Months { .. });
        let lacks_months = main.is_none_or(|main| !main.dates.iter().any(is_fine));
        let is_months =
            |own: &Column| own.is_dates() && !own.has_years() && !own.words.has(terms::OTHER_DATE);
        let months = table.columns.iter().filter(|column| lacks_months && is_months(column));
        let months = months.min_by_key(|column| column.hint == Hint::Quarter);
        let ends = main.and_then(|main| date_column::range_ends(table, main));
        let Some(second) = ends.or(months) else { return Ok(()) };
        let unknown = When::Unknown(second.index as u16);
        for (when, other) in self.of_rows.iter_mut().zip(read_column(table, second, dialogue)?) {
            *when = match (*when, other, ends) {
                (When::At(first), When::At(last), Some(_)) => first.until(last).map_or(unknown, When::At),
                _ => when.and(other),
            };
        }
        Ok(())
    }

    fn periods(&mut self) -> impl Iterator<Item = &mut Period> {
        let of_rows = self.of_rows.iter_mut();
        let of_rows = of_rows.filter_map(|when| if let When::At(own) = when { Some(own) } else { None });
        of_rows.chain(self.of_columns.iter_mut().flatten())
    }

    /// Gives a year to a table that has none, and holds a table that has years to the caller's.
    fn settle_year(&mut self, table: &Table, measures: &[&Measure], dialogue: &mut Dialogue) -> Result<()> {
        let Some(first) = self.periods().map(|period| period.year).find(|&year| year != 0) else {
            let whole = date_column::year_of_title(table, measures, dialogue).ok_or_else(asked)?;
            self.of_rows.iter_mut().for_each(|when| *when = when.and(When::At(whole)));
            return Ok(());
        };
        let Some(year) = dialogue.choices.year(&YEAR) else { return Ok(()) };
        dialogue.offer(Control::of_figure(&YEAR, Some(year.into())));
        if self.periods().all(|period| [0, first].contains(&period.year)) {
            dialogue.cite(Aspect::Dates, msg!("the year {year}", year), Rule::Chosen, None);
            self.periods().for_each(|period| (period.year, period.last_year) = (year as i16, year as i16));
        } else if self.periods().any(|period| i32::from(period.year) == year) {
            dialogue
                .explain(Rule::Chosen, msg!("Only {year} was read. The table has other years too.", year));
            self.only_year = Some(year as i16);
        } else {
            let cause = msg!("the table has its own years, and {year} is not among them", year);
            return Err(bad_choice(YEAR.key, cause));
        }
        Ok(())
    }
}

fn read_column(table: &Table, column: &Column, dialogue: &mut Dialogue) -> Result<Vec<When>> {
    let (grid, rows, by) = (table.grid, table.layout.body.clone(), By::Day(column.index));
    dialogue.mark(column.index, text!("Date"));
    let hint = if column.hint.is_some() || column.is_dates() { column.hint } else { Hint::Date };
    // A million loads fall on a few thousand days, each of which is read once.
    let distinct = grid.distinct(by, rows.clone(), usize::MAX).unwrap_or_default();
    let stamp = |&first: &u32| Stamp::of(grid.text_by(by, rows.start + first as usize).trim_end(), hint);
    let stamps: Vec<Option<Stamp>> = distinct.firsts.iter().map(stamp).collect();
    let has_loads = table.columns.iter().any(|column| column.words.has(terms::LOAD_HEADER));
    let style = Style::of(&stamps.iter().flatten().copied().collect::<Vec<_>>(), hint, has_loads, dialogue);
    let periods: Vec<Option<Period>> = stamps.into_iter().map(|stamp| style.period(stamp?)).collect();
    let is_merged = std::cell::LazyCell::new(|| table.is_merged(column));
    let (mut above, mut when) = (None::<Period>, Vec::with_capacity(rows.len()));
    let text = |row| grid.text(row, column.index);
    for (row, &id) in rows.clone().zip(&distinct.ids) {
        when.push(match (periods[id as usize], above) {
            // A year may be written once, above or beside the first of its months.
            (Some(part), Some(above)) if part.year == 0 && above.grain != Grain::Years => {
                When::At(Period { year: above.year, last_year: above.year, ..part })
            }
            (Some(period), _) => When::At(*above.insert(period)),
            (None, Some(period)) if *is_merged && table.repeats_above(row, column) => {
                dialogue.apply(Rule::MergedCell);
                When::At(period)
            }
            _ if !grid.has_number(row) || is_aside(text(row), &grid.sentence(row)) => When::Aside,
            _ if hint == Hint::Year && text(row).len() == 4 && text(row).parse::<u16>().is_ok() => {
                let (cell, first, last) = (verbatim(text(row)), limits::EARLIEST_YEAR, limits::LATEST_YEAR);
                let cause = msg!("{cell} is not a year from {first} to {last}", cell, first, last);
                return Err(Error::limit_at(grid.place(grid.line(row)), cause));
            }
            _ => {
                above = None;
                When::Unknown(column.index as u16)
            }
        });
    }
    let is_unread = |row| matches!(when[row - rows.start], When::Unknown(_)) && !text(row).is_empty();
    let unread = periods.iter().all(Option::is_none).then(|| rows.clone().find(|&row| is_unread(row)));
    let Some(row) = unread.flatten() else { return Ok(when) };
    let (cell, header) = (quoted(text(row)), quoted(&column.name));
    let cause = msg!("{cell} under {header} is not a date such as 2021 or 2021-07-08", cell, header);
    Err(Error::invalid_at(grid.place(grid.line(row)), cause))
}

/// Whether a row with no date says itself that it is not a record.
fn is_aside(date: &str, row: &str) -> bool {
    let words = Words::of(if date.is_empty() { row } else { date });
    let is_marked = date.starts_with(['#', '*']) && !date.ends_with('!');
    let is_note = is_marked || words.has("source*|note|notes|page|fuente|fonte|quelle");
    let is_summary =
        !date.is_empty() && !date.contains(char::is_numeric) && words.has("annual|year|ytd|count");
    let is_total = is_summary || terms::total(&words).is_some() || words.has(terms::STATISTIC);
    is_total || (is_note && Cell::text(date).is_wording())
}
