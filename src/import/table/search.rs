//! Looks for the start of a table.

use super::header::periods;
use crate::import::grid::Grid;
use crate::import::text::{Hint, Stamp, Stated, Words, find_named, streams, vocabulary as terms};

/// A table starts within this many rows of the top, and its dates lie within this many columns of the left.
const SEARCHED: usize = 200;

/// A row of the header, or for a table with none its first row.
#[derive(Clone, Copy)]
pub enum Start {
    Across(usize),
    Down(usize),
    Bare(usize),
}

pub struct Search<'a> {
    pub grid: &'a Grid,
    pub date_column: Option<String>,
}

/// A row of several cells with no number and no date.
pub fn is_wording(grid: &Grid, row: usize) -> bool {
    let mut words = grid.filled(row).filter(|(_, cell)| cell.is_wording() || cell.is_multiplied_unit());
    words.nth(1).is_some() && !grid.has_number(row) && !grid.has_cell(row, |cell| cell.date().is_some())
}

impl Search<'_> {
    pub fn start(&self) -> Option<Start> {
        let dated = (0..self.grid.len().min(SEARCHED)).find_map(|row| match self.is_across(row) {
            true => Some(Start::Across(row)),
            false => self.date_column_at(row).map(|column| self.header_above(row, column)),
        });
        dated.or_else(|| self.start_of_one_year())
    }

    /// Amounts of a single year, which the header or a title names, or which is asked for.
    fn start_of_one_year(&self) -> Option<Start> {
        let grid = self.grid;
        let is_header =
            |row| is_wording(grid, row) || (periods(grid, row).len() == 1 && grid.has_several(row));
        let row = (0..grid.len().min(SEARCHED)).find(|&row| is_header(row) && grid.has_number(row + 1))?;
        if periods(grid, row).iter().any(|(_, stamp)| stamp.year().is_some()) {
            return Some(Start::Across(row));
        }
        let names_year = (0..row).any(|title| Stamp::within(&grid.sentence(title), Hint::None).is_some());
        let header = Words::of(&grid.sentence(row));
        let names_waste = header.has_any(&[terms::LANDFILLED, terms::AMOUNT]) || streams::is_named(&header);
        let names_mass = Stated::in_header(&header).is_mass();
        (names_year || names_waste || names_mass || self.hinted(row).is_some()).then_some(Start::Down(row))
    }

    fn hint(&self, row: usize, column: usize) -> Hint {
        let text = self.grid.text(row, column);
        let is_named = |wanted: &String| !find_named(wanted, [text].into_iter()).is_empty();
        match Hint::of(text) {
            Hint::None if self.date_column.iter().any(is_named) => Hint::Date,
            hint => hint,
        }
    }

    fn columns(&self, row: usize) -> impl Iterator<Item = usize> {
        self.grid.filled(row).take(SEARCHED).map(|(column, _)| column)
    }

    /// The first column that this row heads as dates.
    pub fn hinted(&self, row: usize) -> Option<usize> {
        self.columns(row).find(|&column| self.hint(row, column).is_some())
    }

    fn year(&self, row: usize, column: usize) -> Option<i32> {
        self.grid.cell(row, column).date()?.year()
    }

    /// Whether a row is a header whose cells are periods.
    pub fn is_across(&self, row: usize) -> bool {
        let (grid, periods) = (self.grid, periods(self.grid, row));
        let are_years = periods.iter().all(|(_, stamp)| stamp.year().is_some() && !stamp.has_day());
        let is_period = |column| periods.binary_search_by_key(&column, |(column, _)| *column).is_ok();
        let mut others = grid.filled(row).filter(|(column, _)| !is_period(*column));
        if !self.is_run(row, &periods, are_years) || others.any(|(_, cell)| cell.is_number()) {
            return false;
        }
        let cells = |row| periods.iter().map(move |(column, _)| grid.cell(row, *column));
        // A first row of amounts can look like years, and a title can name two years.
        let heads_all = |above| is_wording(grid, above) && cells(above).all(|cell| !cell.text.is_empty());
        let is_first_record = row > 0 && heads_all(row - 1) && self.hinted(row - 1).is_some_and(is_period);
        let heads_years = |header: usize| {
            let column = self.hinted(header)?;
            let is_header = if header == row { !is_period(column) } else { is_wording(grid, header) };
            let is_own = !Words::of(grid.text(header, column)).has(terms::OTHER_DATE);
            self.year(header + 1, column).filter(|_| is_header && is_own)
        };
        let years_run_down = are_years && (row..row + 3).find_map(heads_years).is_some();
        // In a table with no header, the next rows have the next years.
        let follows =
            |row| self.year(row, 0).zip(self.year(row + 1, 0)).is_some_and(|(a, b)| (b - a).abs() <= 1);
        let continues_down = is_period(0) && follows(row) && (row + 2 >= grid.len() || follows(row + 1));
        let has_amounts = (row + 1..row + 40).any(|below| cells(below).any(|cell| cell.is_number()));
        has_amounts && !(is_first_record || years_run_down || continues_down)
    }

    /// Whether there are enough periods in a row, and those that are bare numbers come in order.
    fn is_run(&self, row: usize, periods: &[(usize, Stamp)], are_years: bool) -> bool {
        let bare = periods.iter().filter(|(column, _)| self.grid.cell(row, *column).is_number());
        let years: Vec<i32> = bare.filter_map(|(_, stamp)| stamp.year()).collect();
        let steps = || years.windows(2).map(|pair| pair[1] - pair[0]);
        let turns = steps().filter(|step| *step < 0).count().min(steps().filter(|step| *step > 0).count());
        let in_order = steps().all(|step| step.abs() <= 50) && turns * 2 <= years.len().saturating_sub(2);
        let is_enough = match periods {
            [(column, _), _] => are_years && (*column > 0 || steps().all(|step| step.abs() == 1)),
            _ => periods.len() > 2,
        };
        in_order && is_enough && periods.iter().any(|(_, stamp)| *stamp != periods[0].1)
    }

    /// The column in which this row starts a run of dates.
    fn date_column_at(&self, row: usize) -> Option<usize> {
        let grid = self.grid;
        self.columns(row).find(|&column| {
            let headers = (row.saturating_sub(3)..row).rev().filter(|&above| is_wording(grid, above));
            let hint = headers.map(|above| self.hint(above, column)).find(|hint| hint.is_some());
            let is_dated = |row| Stamp::of(grid.text(row, column), hint.unwrap_or_default()).is_some();
            let has_amount = |row| grid.filled(row).any(|(other, cell)| other != column && cell.is_number());
            if !is_dated(row) {
                return false;
            }
            let next: Vec<usize> = (row + 1..row + 12).filter(|&row| has_amount(row)).take(4).collect();
            let is_run = 2 * next.iter().filter(|&&row| is_dated(row)).count() >= next.len();
            let is_like =
                |above| grid.width(above) == grid.width(row) && grid.cell(above, column).is_number();
            match hint {
                Some(_) => has_amount(row) || !next.is_empty(),
                // `1905` among the figures of a table that began higher up starts nothing.
                None if column > 0 && row > 0 && is_like(row - 1) => false,
                None => has_amount(row) && is_run && (next.is_empty() || !is_wording(grid, row + 1)),
            }
        })
    }

    fn header_above(&self, first_record: usize, column: usize) -> Start {
        let grid = self.grid;
        let dated = (0..first_record).rev().take_while(|&row| grid.cell(row, column).date().is_some());
        let top = first_record - dated.count();
        let names_amounts = |row| grid.filled(row).all(|(other, cell)| other != column && cell.is_wording());
        let names_dates = |row| self.hint(row, column).is_some() && grid.has_several(row);
        let is_header =
            |row| is_wording(grid, row) || names_dates(row) || (grid.width(row) > 1 && names_amounts(row));
        let mut above = (top.saturating_sub(8)..top).rev();
        let nearest = above.clone().find(|&row| is_header(row) || grid.has_number(row));
        // Totals or remarks may stand between a header and the first date.
        let header = nearest.filter(|&row| is_header(row)).or_else(|| above.find(|&row| names_dates(row)));
        let is_split_wrongly =
            |row| grid.separator == Some(b' ') && grid.width(row) != grid.width(first_record);
        header.filter(|&row| !is_split_wrongly(row)).map_or(Start::Bare(top), Start::Down)
    }
}
