//! Looks for a table's header, and for its end.

use super::{
    header::{self, has_number, is_multiplied_unit},
    layout::Layout,
};
use crate::{
    base::{
        error::{Error, Result},
        limits,
        message::verbatim,
    },
    import::{
        choices::{Choices, HEADER_ROW},
        grid::Grid,
        quoting::row_number,
        text::{Amount, Hint, Stamp, Stated, Words, find_named, fold, streams, vocabulary as terms},
    },
};

/// A table starts within this many rows of the top.
const SEARCHED_ROWS: usize = 200;
/// Its dates lie within this many columns of the left.
const SEARCHED_COLUMNS: usize = 200;

/// A row of the header, or for a table with none its first row.
#[derive(Clone, Copy)]
pub enum Start {
    Across(usize),
    Down(usize),
    Bare(usize),
}

/// A row of several cells with no number and no date.
fn is_wording(grid: &Grid, row: usize) -> bool {
    let is_word = |cell| Amount::of(cell) == Amount::Other || is_multiplied_unit(cell);
    let is_dated = |text| Stamp::of(text, Hint::None).is_some();
    grid.filled(row).filter(|(_, cell)| is_word(*cell)).nth(1).is_some()
        && !has_number(grid, row)
        && !grid.filled(row).any(|(_, cell)| is_dated(cell.text))
}

pub struct Search<'a> {
    pub grid: &'a Grid,
    pub date_column: Option<String>,
}

impl Search<'_> {
    pub fn start(&self) -> Option<Start> {
        let mut rows = 0..self.grid.len().min(SEARCHED_ROWS);
        let dated = rows.clone().find_map(|row| match self.is_across(row) {
            true => Some(Start::Across(row)),
            false => self.date_column_at(row).map(|column| self.header_above(row, column)),
        });
        // Amounts of a single year, which the header or a title names, or which is asked for.
        dated.or_else(|| {
            let is_header = |row: usize| {
                let one_period =
                    header::periods(self.grid, row).len() == 1 && self.grid.filled(row).nth(1).is_some();
                (is_wording(self.grid, row) || one_period) && has_number(self.grid, row + 1)
            };
            let row = rows.find(|&row| is_header(row))?;
            let is_dated = header::periods(self.grid, row).iter().any(|(_, stamp)| stamp.year().is_some());
            let names_year = |row: usize| Stamp::within(&self.grid.sentence(row), Hint::None).is_some();
            let header = Words::of(&self.grid.sentence(row));
            let names_waste = header.has(terms::LANDFILLED)
                || header.has(terms::AMOUNT)
                || Stated::in_header(&header.to_string()).is_mass()
                || streams::is_named(&header);
            match is_dated {
                true => Some(Start::Across(row)),
                false => ((0..row).any(names_year) || self.hinted(row).is_some() || names_waste)
                    .then_some(Start::Down(row)),
            }
        })
    }

    fn hint(&self, row: usize, column: usize) -> Hint {
        let text = self.grid.cell(row, column).text;
        let is_chosen = self
            .date_column
            .as_ref()
            .is_some_and(|wanted| !find_named(wanted, [text].into_iter()).is_empty());
        match Hint::of(text) {
            Hint::None if is_chosen => Hint::Date,
            hint => hint,
        }
    }

    /// The first column that this row heads as dates.
    fn hinted(&self, row: usize) -> Option<usize> {
        let mut columns = self.grid.filled(row).take(SEARCHED_COLUMNS).map(|(column, _)| column);
        columns.find(|&column| self.hint(row, column) != Hint::None)
    }

    /// Whether a row is a header whose cells are periods.
    pub fn is_across(&self, row: usize) -> bool {
        let grid = self.grid;
        let periods = header::periods(grid, row);
        let Some(&(first_column, _)) = periods.first() else { return false };
        let is_period = |column| periods.binary_search_by_key(&column, |(column, _)| *column).is_ok();
        let has_other_number =
            grid.filled(row).any(|(column, cell)| !is_period(column) && Amount::of(cell).is_number());
        let is_bare = |(column, _): &(usize, Stamp)| Amount::of(grid.cell(row, *column)).is_number();
        let years: Vec<i32> =
            periods.iter().filter(|period| is_bare(period)).filter_map(|(_, stamp)| stamp.year()).collect();
        let steps = || years.windows(2).map(|pair| pair[1] - pair[0]);
        let turns = steps().filter(|step| *step < 0).count().min(steps().filter(|step| *step > 0).count());
        let in_order = steps().all(|step| step.abs() <= 50) && turns * 2 <= years.len().saturating_sub(2);
        let is_plain = |(_, stamp): &(usize, Stamp)| stamp.year().is_some() && !stamp.has_day();
        let has_corner =
            first_column > 0 || years.len() < periods.len() || steps().all(|step| step.abs() == 1);
        let is_enough =
            periods.len() > 2 || (periods.len() == 2 && has_corner && periods.iter().all(is_plain));
        let differ = periods.iter().any(|(_, stamp)| *stamp != periods[0].1);
        if has_other_number || !in_order || !is_enough || !differ {
            return false;
        }
        let has_amounts = |below: usize| {
            periods.iter().any(|(column, _)| Amount::of(grid.cell(below, *column)).is_number())
        };
        let heads_periods = |above: usize| {
            periods.iter().filter(|(column, _)| !grid.cell(above, *column).text.is_empty()).count()
        };
        // A first row of amounts can look like years, and a title can name two years.
        let is_first_record = row > 0
            && is_wording(grid, row - 1)
            && heads_periods(row - 1) == periods.len()
            && self.hinted(row - 1).is_some_and(is_period);
        let years_run_down = periods.iter().all(is_plain)
            && (row..row + 3).any(|header| {
                let dated = |column| {
                    Stamp::of(grid.cell(header + 1, column).text, Hint::None).and_then(Stamp::year).is_some()
                };
                let says_dates = |column| !Words::of(grid.cell(header, column).text).has(terms::OTHER_DATE);
                (header == row || is_wording(grid, header))
                    && self.hinted(header).is_some_and(|column| {
                        dated(column) && says_dates(column) && !(header == row && is_period(column))
                    })
            });
        (row + 1..row + 40).any(has_amounts)
            && !is_first_record
            && !years_run_down
            && !self.continues_down(row, first_column)
    }

    /// Whether the next row has the next year in the same column, as in a table with no header.
    fn continues_down(&self, row: usize, column: usize) -> bool {
        let year = |row| Stamp::of(self.grid.cell(row, column).text, Hint::None).and_then(Stamp::year);
        let follows = |row| year(row).zip(year(row + 1)).is_some_and(|(year, next)| (next - year).abs() <= 1);
        column == 0 && follows(row) && (row + 2 >= self.grid.len() || follows(row + 1))
    }

    /// The column in which this row starts a run of dates.
    fn date_column_at(&self, row: usize) -> Option<usize> {
        let grid = self.grid;
        let starts_run = |&column: &usize| {
            let headers = (row.saturating_sub(3)..row).rev().filter(|&above| is_wording(grid, above));
            let hint = headers.map(|above| self.hint(above, column)).find(|hint| *hint != Hint::None);
            let is_dated = |row| Stamp::of(grid.cell(row, column).text, hint.unwrap_or(Hint::None)).is_some();
            let has_amount =
                |row| grid.filled(row).any(|(other, cell)| other != column && Amount::of(cell).is_number());
            if !is_dated(row) {
                return false;
            }
            let next: Vec<usize> = (row + 1..row + 12).filter(|&row| has_amount(row)).take(4).collect();
            let is_run = 2 * next.iter().filter(|&&row| is_dated(row)).count() >= next.len();
            match hint {
                Some(_) => has_amount(row) || !next.is_empty(),
                // `1905` among the figures of a table that began higher up starts nothing.
                None if column > 0
                    && row > 0
                    && grid.width(row - 1) == grid.width(row)
                    && Amount::of(grid.cell(row - 1, column)).is_number() =>
                {
                    false
                }
                None => has_amount(row) && is_run && (next.is_empty() || !is_wording(grid, row + 1)),
            }
        };
        grid.filled(row).take(SEARCHED_COLUMNS).map(|(column, _)| column).find(starts_run)
    }

    fn header_above(&self, first_record: usize, column: usize) -> Start {
        let grid = self.grid;
        let is_dated = |row| Stamp::of(grid.cell(row, column).text, Hint::None).is_some();
        let top = (0..first_record).rev().take_while(|&row| is_dated(row)).last().unwrap_or(first_record);
        let is_header = |row: usize| {
            let names_amounts =
                || grid.filled(row).all(|(other, cell)| other != column && Amount::of(cell) == Amount::Other);
            let names_dates = || self.hint(row, column) != Hint::None && grid.filled(row).nth(1).is_some();
            is_wording(grid, row) || names_dates() || (grid.width(row) > 1 && names_amounts())
        };
        let mut above = (top.saturating_sub(8)..top).rev();
        let nearest = above
            .clone()
            .take_while(|&row| is_header(row) || !has_number(grid, row))
            .find(|&row| is_header(row));
        // Totals or remarks may stand between a header and the first date.
        let header =
            nearest.or_else(|| above.find(|&row| is_header(row) && self.hint(row, column) != Hint::None));
        let is_split_wrongly =
            |row| grid.separator == Some(b' ') && grid.width(row) != grid.width(first_record);
        header.filter(|&row| !is_split_wrongly(row)).map_or(Start::Bare(top), Start::Down)
    }

    pub fn lay_out(&self, start: Start) -> Layout {
        let grid = self.grid;
        let (header_rows, main_header_row) = match start {
            Start::Across(row) => (header::rows_across(grid, row), Some(row)),
            Start::Down(row) => (header::rows_down(grid, row), Some(row)),
            Start::Bare(row) => (row..row, None),
        };
        let is_across = matches!(start, Start::Across(_));
        let later_headers = main_header_row
            .map(|row| self.later_headers(row, header_rows.end, is_across))
            .unwrap_or_default();
        let end = later_headers.first().copied().unwrap_or(grid.len());
        let is_record = |row: usize| {
            let has_date = || grid.filled(row).any(|(_, cell)| Stamp::of(cell.text, Hint::None).is_some());
            grid.width(row) > 1
                && (has_number(grid, row) || (grid.filled(row).nth(1).is_some() && has_date()))
        };
        let body_end =
            (header_rows.end..end).rfind(|&row| is_record(row)).map_or(header_rows.end, |row| row + 1);

        let has_slid = !is_across && header::has_slid_left(grid, &header_rows);
        Layout {
            headings: header::headings(grid, header_rows.clone(), is_across, has_slid),
            has_slid,
            titles: header_rows.start.saturating_sub(12)..header_rows.start,
            footnotes: body_end..if later_headers.is_empty() { end } else { body_end },
            body: header_rows.end..body_end,
            header_rows,
            main_header_row,
            later_headers,
        }
    }

    /// A header that only repeats the first, as on each page of a report, starts no new table.
    fn later_headers(&self, header: usize, body: usize, is_across: bool) -> Vec<usize> {
        let grid = self.grid;
        let column = if is_across {
            header::periods(grid, header).first().map(|(column, _)| *column)
        } else {
            self.hinted(header)
        };
        let Some(column) = column else { return Vec::new() };
        let own = grid.cell(header, column).text;
        let is_header = |&row: &usize| {
            let text = grid.cell(row, column).text;
            let has_same_corner = || grid.cell(row, 0) == grid.cell(header, 0) && column > 0;
            let stands_apart =
                || grid.line(row) > grid.line(row - 1) + 1 || grid.filled(row - 1).nth(1).is_none();
            if is_across {
                let is_like = text == own || has_same_corner() || stands_apart();
                is_like
                    && !text.is_empty()
                    && self.is_across(row)
                    && self.shares_periods(header, row, has_same_corner())
            } else {
                let is_new = || {
                    fold(&grid.sentence(row)) != fold(&grid.sentence(header))
                        || self.restarts(body, row, column)
                };
                text.eq_ignore_ascii_case(own) && is_wording(grid, row) && is_new()
            }
        };
        (body..grid.len()).filter(is_header).take(50).collect()
    }

    /// Amounts can look like a run of years, but hardly like the very years of the header.
    fn shares_periods(&self, header: usize, row: usize, has_same_corner: bool) -> bool {
        let (own, other) = (header::periods(self.grid, header), header::periods(self.grid, row));
        has_same_corner || other.len() > 3 || own.iter().zip(&other).all(|(own, other)| own == other)
    }

    /// Whether the years under a repeated header begin again.
    fn restarts(&self, body: usize, header: usize, column: usize) -> bool {
        let first = self.grid.cell(body, column);
        first == self.grid.cell(header + 1, column)
            && Stamp::of(first.text, Hint::None).is_some_and(|stamp| !stamp.has_day())
    }
}

impl Layout {
    pub fn find(grid: &Grid, choices: &Choices) -> Result<Self> {
        if grid.len() == 0 {
            return Err(Error::invalid_at(grid.name(), text!("there is nothing in it")));
        }
        let search = Search { grid, date_column: choices.text("date_column") };
        let start = match choices.figure(&HEADER_ROW).map(|line| line as u32) {
            None => search.start(),
            Some(0) => Some(Start::Bare(0)),
            Some(line) => {
                let missing = || {
                    Error::invalid_at(
                        verbatim("choices.header_row"),
                        msg!("row {row} is empty", row = row_number(line)),
                    )
                };
                let row = (0..grid.len()).find(|&row| grid.line(row) == line).ok_or_else(missing)?;
                Some(if search.is_across(row) { Start::Across(row) } else { Start::Down(row) })
            }
        };
        let cause = msg!(
            "no table of amounts was found. It needs years from {first} to {last}, months or dates, down a column or across a row, with amounts beside them",
            first = limits::EARLIEST_YEAR,
            last = limits::LATEST_YEAR
        );
        Ok(search.lay_out(start.ok_or_else(|| Error::invalid_at(grid.name(), cause))?))
    }
}
