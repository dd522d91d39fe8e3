//! Reads the amounts and their periods. Nothing in a cell is dropped without a word.

use super::period::Period;
use super::records::{Records, When};
use super::{decimal_mark, style};
use crate::base::message::Message;
use crate::base::numbers::DecimalMark;
use crate::import::dialogue::{Dialogue, UNREADABLE, quoted, row_list, row_number, sentences};
use crate::import::table::Column;
use crate::import::text::{Amount, Words, unit, vocabulary as terms};
use std::cell::OnceCell;

/// Reads cells as numbers, and keeps count of those that are not.
pub struct Values<'a> {
    records: &'a Records<'a>,
    mark: DecimalMark,
    columns: Vec<usize>,
    is_mixed: OnceCell<bool>,
    /// How many cells nearly every row has.
    usual_fields: Option<usize>,
    /// For each column, the median of its amounts.
    medians: Vec<f64>,
    met: Met,
}

/// What has to be told at the end, mostly as the numbers of rows.
#[derive(Default)]
struct Met {
    blank: Vec<u32>,
    aside: Vec<u32>,
    flagged: Vec<u32>,
    unreadable: Vec<u32>,
    first_fault: Option<Message>,
    fiscal_year: Option<i16>,
    /// Rows with an amount and an empty date, which may be totals: the place of each, and its column.
    undated: Vec<(usize, usize)>,
}

impl<'a> Values<'a> {
    pub fn new(records: &'a Records, columns: &[usize], dialogue: &mut Dialogue) -> Self {
        let (table, grid) = (records.table, records.table.grid);
        let sample = || records.rows.iter().step_by(records.rows.len() / 200 + 1).map(|&row| row as usize);
        let header =
            table.layout.main_header_row.filter(|_| grid.separator.is_some()).map(|row| grid.fields(row));
        let rows_with = |fields| sample().filter(|&row| grid.fields(row) == fields).count();
        let usual_fields = header.filter(|&fields| 3 * rows_with(fields) >= 2 * sample().count());
        let mark = decimal_mark::settle(records, columns, dialogue);
        let mut medians = vec![0.0; columns.iter().max().map_or(0, |last| last + 1)];
        for &column in columns {
            let mut numbers = Vec::from_iter(sample().filter_map(|row| grid.cell(row, column).number(mark)));
            numbers.sort_unstable_by(f64::total_cmp);
            medians[column] = numbers.get(numbers.len() / 2).copied().unwrap_or(0.0);
        }
        let (columns, is_mixed) = (columns.to_vec(), OnceCell::new());
        Self { records, mark, columns, is_mixed, usual_fields, medians, met: Met::default() }
    }

    /// A cell's number and the unit after it. Anything else is counted.
    pub fn read(&mut self, row: u32, column: usize) -> Option<(f64, &'a str)> {
        let (grid, place) = (self.records.table.grid, row as usize);
        let cell = grid.cell(place, column);
        let (value, after) = match cell.amount() {
            Amount::Number { readings, after } => (readings.under(self.mark).or(readings.certain())?, after),
            Amount::Other => self.refuse(row, msg!("{cell} is not a number.", cell = quoted(cell.text)))?,
            Amount::Blank => {
                self.met.blank.push(grid.line(place));
                return None;
            }
        };
        // A spreadsheet in another language turns 1685.533 into 1.685.533, and leaves 1719.01 alone.
        let has_only = |mark, other| cell.text.matches(mark).count() > 1 && !cell.text.contains(other);
        let is_grouped = cell.text.len() >= "1.000.000".len() && (has_only('.', ',') || has_only(',', '.'));
        let is_mixed = || decimal_mark::is_mixed(self.records.table, &self.columns);
        if self.is_shifted(place, column) {
            self.refuse(row, text!("It has more or fewer cells than the header, so they may have moved."))
        } else if is_grouped && *self.is_mixed.get_or_init(is_mixed) {
            self.refuse(row, msg!("{cell} may have lost its decimal mark.", cell = quoted(cell.text)))
        } else if let Some(cell) = self.cut_number(place, column, value) {
            self.refuse(row, msg!("{cell} may be one number that was cut in two.", cell))
        } else if after.is_empty() || unit::is_only_unit(&Words::of(after)) {
            Some((value, after))
        } else {
            self.met.flagged.push(grid.line(place));
            Some((value, ""))
        }
    }

    /// An amount, less the vehicle's other weighing if that stands in another row or in the column `tare`.
    pub fn read_net(&mut self, row: u32, column: usize, tare: Option<usize>) -> Option<(f64, &'a str)> {
        let (value, suffix) = self.read(row, column)?;
        if let Some(&other) = self.records.second_weighings.get(&row) {
            return Some(((value - self.read(other, column)?.0).abs(), suffix));
        }
        let tare = tare.map_or(Some(0.0), |tare| Some(self.read(row, tare)?.0))?;
        let fault = text!("The vehicle was heavier when it left.");
        if tare.abs() > value.abs() { self.refuse(row, fault) } else { Some((value - tare, suffix)) }
    }

    /// Whether a separator in some text before this column may have moved its cell.
    fn is_shifted(&self, row: usize, column: usize) -> bool {
        let (Records { table, rows, .. }, grid) = (self.records, self.records.table.grid);
        let Some(usual) = self.usual_fields else { return false };
        // A short row may only lack its last cells, unless those are numbers that the first or last row has.
        let is_full = |row: &u32| grid.width(*row as usize) == usual;
        let ends_in_number = || table.columns.last().is_some_and(|last| !last.is_text());
        let is_short = (column + 1..usual).contains(&grid.fields(row));
        let has_lost =
            is_short && ends_in_number() && rows.first().into_iter().chain(rows.last()).any(is_full);
        (has_lost || grid.width(row) > usual)
            && table.column(Column::is_text).is_some_and(|text| text.index < column)
    }

    /// `82,371` without quotes is the cells `82` and `371`. It shows if the whole fits its column and `82` does not.
    fn cut_number(&self, row: usize, column: usize, value: f64) -> Option<Message> {
        let (table, grid) = (self.records.table, self.records.table.grid);
        let is_group = (1.0..1e3).contains(&value) && value.fract() == 0.0;
        let separator = grid.separator.filter(|separator| is_group && b", ".contains(separator))?;
        let next =
            Some(grid.text(row, column + 1)).filter(|next| next.find('.').unwrap_or(next.len()) == 3)?;
        let whole = (value * 1e3 + next.parse::<f64>().ok()?) / self.medians[column];
        let beside = table.column(|beside| beside.index == column + 1);
        let is_misplaced =
            beside.is_none_or(|beside| beside.is_text() || beside.words.has(terms::NOTE_HEADER));
        let fits = (0.5..2.0).contains(&whole) && self.usual_fields != Some(grid.fields(row));
        (is_misplaced || fits).then(|| quoted(&format!("{value}{}{next}", char::from(separator))))
    }

    /// Counts a row that cannot be read, and gives nothing for it.
    pub fn refuse<T>(&mut self, row: u32, fault: impl Into<Message>) -> Option<T> {
        self.met.unreadable.push(self.records.table.grid.line(row as usize));
        self.met.first_fault.get_or_insert(fault.into());
        None
    }

    /// A cell's period. A cell that has none is counted.
    pub fn period(&mut self, record: usize, column: usize) -> Option<Period> {
        let (Records { dates, rows, .. }, grid) = (self.records, self.records.table.grid);
        let (row, across) = (rows[record], dates.of_columns.get(column).copied().flatten());
        match dates.of_rows[record].and(across.map_or(When::Any, When::At)) {
            When::At(period) if period.year != 0 => {
                self.met.fiscal_year = self.met.fiscal_year.or(period.is_fiscal.then_some(period.year));
                return dates.only_year.is_none_or(|year| year == period.year).then_some(period);
            }
            When::Aside => self.met.aside.push(grid.line(row as usize)),
            _ if !grid.cell(row as usize, column).is_number() => {}
            When::Unknown(dates) => match grid.text(row as usize, dates.into()) {
                "" => self.met.undated.push((record, column)),
                text => self.refuse(row, msg!("{cell} is not a date.", cell = quoted(text)))?,
            },
            _ => self.refuse(row, text!("Its amount has no date."))?,
        }
        None
    }

    /// Whether an undated amount is the sum of the dated rows just above it, or of all of them.
    fn is_sum(&self, record: usize, column: usize) -> bool {
        let Records { table, rows, dates, .. } = self.records;
        let value = |own: usize| table.grid.cell(rows[own] as usize, column).number(self.mark).unwrap_or(0.0);
        let is_dated = |record: &usize| matches!(dates.of_rows[*record], When::At(_));
        let equals = |sum: f64| (sum - value(record)).abs() <= 1e-3 * sum.abs();
        equals((0..record).rev().take_while(is_dated).map(value).sum())
            || (record + 1 == rows.len() && equals((0..record).filter(is_dated).map(value).sum()))
    }

    /// Notes what was left out, and asks before leaving out anything that may be an amount.
    pub fn report(mut self, dialogue: &mut Dialogue) {
        for (record, column) in std::mem::take(&mut self.met.undated) {
            if self.is_sum(record, column) {
                self.met.aside.push(self.records.line(record));
            } else {
                self.refuse::<()>(self.records.rows[record], text!("Its amount has no date."));
            }
        }
        let Met { blank, aside, flagged, unreadable, first_fault, fiscal_year, .. } = self.met;
        fiscal_year.into_iter().for_each(|year| style::note_fiscal_years(year, dialogue));
        let (count, rows) = (blank.len(), row_list(&blank));
        let note =
            plural!(count, "Skipped {n} blank amount ({rows}).", "Skipped {n} blank amounts ({rows}).", rows);
        if count > 0 {
            dialogue.note(note);
        }
        dialogue.note_rows(text!("Totals and remarks were skipped ({rows})."), &aside);
        dialogue.note_rows(text!("Flags and footnote marks after amounts were ignored ({rows})."), &flagged);
        let Some(fault) = first_fault else { return };
        let fact = sentences(&msg!("Row {row} cannot be read.", row = row_number(unreadable[0])), fault);
        let rows = &row_list(&unreadable);
        let question = msg!("Correct the file, or leave out the unreadable cells ({rows}).", rows);
        if dialogue.decide(&UNREADABLE, None, sentences(&fact, question)).is_some() {
            dialogue.note(sentences(&fact, msg!("Unreadable cells were left out ({rows}).", rows)));
        }
    }
}
