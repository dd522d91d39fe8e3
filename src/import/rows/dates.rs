//! Gives each row and each column its period, from what dates the amounts and nothing else.

use super::{
    date_column,
    period::{Grain, Period},
    records::{Dates, When},
    style::Style,
    title_year,
};
use crate::{
    base::{error::Error, limits, message::verbatim},
    import::{
        choices::YEAR,
        control::Control,
        dialogue::{Dialogue, Step, Stop, not_found},
        grid::{By, Cell},
        preview::Aspect,
        quoting::quoted,
        rules::Rule,
        table::{Column, Content, Measure, Table, has_number},
        text::{Amount, Hint, Stamp, Words, vocabulary as terms},
    },
};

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
            None => date_column::main_column(table, measures, dialogue)?,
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
        let ends = main.and_then(|main| date_column::range_ends(table, main));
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
            let whole = title_year::year_of_title(table, measures, dialogue).ok_or(Stop::Asked)?;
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
