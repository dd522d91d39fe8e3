//! Reads the amounts, with one decimal mark for the whole table. Nothing in a cell is dropped without a word.

use super::{
    period::Period,
    records::{Records, When},
    style,
};
use crate::{
    base::{
        message::Message,
        numbers::{DecimalMark, Readings, exactly},
    },
    import::{
        choices::{DECIMAL_MARK, UNREADABLE},
        dialogue::Dialogue,
        grid::{Cell, Grid},
        quoting::{Lines, quoted, row_number, sentences},
        table::Content,
        text::{Amount, Words, unit, vocabulary as terms},
    },
};

/// Reads cells as numbers, and keeps count of those that are not.
pub struct Values<'a> {
    records: &'a Records<'a>,
    mark: DecimalMark,
    /// Whether some amounts prove a decimal point and others a decimal comma.
    is_mixed: bool,
    /// How many cells nearly every row has.
    usual_fields: Option<usize>,
    /// The first column of text, whose separators may shift what follows.
    first_text: usize,
    /// For each column, the median of its amounts.
    medians: Vec<f64>,
    blank: Lines,
    aside: Lines,
    flagged: Lines,
    unreadable: Lines,
    first_unreadable: Option<Message>,
    fiscal_year: Option<i16>,
    /// Rows with an amount and an empty date, which may be totals: the place of each, and its column.
    undated: Vec<(usize, usize)>,
}

impl<'a> Values<'a> {
    pub fn new(records: &'a Records, columns: &[usize], dialogue: &mut Dialogue) -> Self {
        let (table, grid) = (records.table, records.table.grid);
        let own = Marks::of(grid, records.rows.iter().map(|&row| row as usize), columns);
        let sample = || records.rows.iter().step_by(records.rows.len() / 200 + 1).map(|&row| row as usize);
        let header =
            table.layout.main_header_row.filter(|_| grid.separator.is_some()).map(|row| grid.fields(row));
        let mut values = Self {
            records,
            mark: decimal_mark(records, &own, dialogue),
            is_mixed: own.points && own.commas,
            usual_fields: header.filter(|&fields| {
                3 * sample().filter(|&row| grid.fields(row) == fields).count() >= 2 * sample().count()
            }),
            first_text: table
                .columns
                .iter()
                .find(|column| column.content == Content::Text)
                .map_or(usize::MAX, |column| column.index),
            medians: vec![0.0; columns.iter().max().map_or(0, |last| last + 1)],
            blank: Lines::default(),
            aside: Lines::default(),
            flagged: Lines::default(),
            unreadable: Lines::default(),
            first_unreadable: None,
            fiscal_year: None,
            undated: Vec::new(),
        };
        for &column in columns {
            let mut numbers: Vec<f64> =
                sample().filter_map(|row| values.number(grid.cell(row, column))).collect();
            numbers.sort_by(f64::total_cmp);
            values.medians[column] = numbers.get(numbers.len() / 2).copied().unwrap_or(0.0);
        }
        values
    }

    fn number(&self, cell: Cell) -> Option<f64> {
        let Amount::Number { readings, .. } = Amount::of(cell) else { return None };
        readings.under(self.mark).or(readings.certain())
    }

    /// A cell's number and the unit after it. Anything else is counted.
    pub fn read(&mut self, row: u32, column: usize) -> Option<(f64, &'a str)> {
        let (grid, row) = (self.records.table.grid, row as usize);
        let (cell, line) = (grid.cell(row, column), grid.line(row));
        let is_only_grouped =
            |[mark, other]: [char; 2]| cell.text.matches(mark).count() > 1 && !cell.text.contains(other);
        // A short row may only lack its last cells, which are empty.
        let is_shifted = self.usual_fields.is_some_and(|usual| {
            grid.width(row) > usual || (column + 1..usual).contains(&grid.fields(row)) && self.is_full(usual)
        });
        match Amount::of(cell) {
            Amount::Blank => self.blank.add(line),
            Amount::Other => self.refuse(line, |row| {
                msg!("Row {row} has {cell} where an amount should be.", row, cell = quoted(cell.text))
            }),
            _ if is_shifted && self.first_text < column => {
                self.refuse(line, |row| {
                    msg!("Row {row} has more or fewer cells than the header, so they may have shifted.", row)
                });
            }
            // A spreadsheet in another language turns 1685.533 into 1.685.533, and leaves 1719.01 alone.
            _ if self.is_mixed && [['.', ','], [',', '.']].into_iter().any(is_only_grouped) => {
                self.refuse(line, |row| {
                    msg!(
                        "Row {row} has {cell}, which may have lost its decimal mark.",
                        row,
                        cell = quoted(cell.text)
                    )
                });
            }
            Amount::Number { readings, after } => {
                let value = readings.under(self.mark).or(readings.certain())?;
                if let Some(cell) = self.cut_number(row, column, value) {
                    self.refuse(line, |row| {
                        msg!("Row {row} has {cell}, which may be one number cut in two.", row, cell)
                    });
                } else if after.is_empty() || unit::is_only_unit(&Words::of(after)) {
                    return Some((value, after));
                } else {
                    self.flagged.add(line);
                    return Some((value, ""));
                }
            }
        }
        None
    }

    /// Whether the first and last rows fill their last cell, so that a row without it has lost one.
    fn is_full(&self, fields: usize) -> bool {
        let ends = [self.records.rows.first(), self.records.rows.last()];
        let last = self.records.table.columns.last().filter(|column| column.content != Content::Text);
        last.is_some()
            && ends.into_iter().flatten().any(|&row| self.records.table.grid.width(row as usize) == fields)
    }

    /// `82,371` without quotes is the cells `82` and `371`. It shows if the whole fits its column and `82` does not.
    fn cut_number(&self, row: usize, column: usize, value: f64) -> Option<Message> {
        let table = self.records.table;
        let separator = table.grid.separator.filter(|separator| value < 1e3 && b", ".contains(separator))?;
        let next = Some(table.grid.text(row, column + 1))
            .filter(|next| next.split('.').next().is_some_and(|whole| whole.len() == 3))?;
        let whole = (value * 1e3 + next.parse::<f64>().ok()?) / self.medians[column];
        let beside = table.columns.iter().find(|beside| beside.index == column + 1);
        let is_misplaced = beside
            .is_none_or(|beside| beside.content == Content::Text || beside.words.has(terms::NOTE_HEADER));
        let is_cut = value >= 1.0
            && value.fract() == 0.0
            && (is_misplaced
                || ((0.5..2.0).contains(&whole) && self.usual_fields != Some(table.grid.fields(row))));
        is_cut.then(|| quoted(&format!("{value}{}{next}", char::from(separator))))
    }

    /// Counts a cell that cannot be read. `fault` is given the number of its row.
    pub fn refuse(&mut self, line: u32, fault: impl FnOnce(Message) -> Message) {
        self.unreadable.add(line);
        self.first_unreadable.get_or_insert_with(|| fault(row_number(line)));
    }

    /// A cell's period. A cell that has none is counted.
    pub fn period(&mut self, record: usize, column: usize) -> Option<Period> {
        let (records, grid) = (self.records, self.records.table.grid);
        let across = records.dates.of_columns.get(column).copied().flatten();
        let period = match records.dates.of_rows[record] {
            When::At(period) => Some(across.map_or(period, |across| period.and(across))),
            When::Any => across,
            When::Aside | When::Unknown(_) => None,
        };
        if let Some(period) = period.filter(|period| period.year != 0) {
            self.fiscal_year = self.fiscal_year.or(period.is_fiscal.then_some(period.year));
            return records.dates.only_year.is_none_or(|year| year == period.year).then_some(period);
        }
        let (row, line) = (records.rows[record] as usize, records.line(record));
        match records.dates.of_rows[record] {
            When::Aside => self.aside.add_once(line),
            _ if !Amount::of(grid.cell(row, column)).is_number() => {}
            When::Unknown(dates) => match grid.text(row, dates.into()) {
                "" => self.undated.push((record, column)),
                text => self.refuse(line, |row| {
                    msg!("Row {row} has {cell} where a date should be.", row, cell = quoted(text))
                }),
            },
            _ => self.refuse(line, |row| msg!("Row {row} has an amount whose year is not given.", row)),
        }
        None
    }

    /// Whether an undated amount is the sum of the dated rows just above it, or of all of them.
    fn is_sum(&self, record: usize, column: usize) -> bool {
        let records = self.records;
        let value = |record: usize| {
            self.number(records.table.grid.cell(records.rows[record] as usize, column)).unwrap_or(0.0)
        };
        let is_dated = |record: &usize| matches!(records.dates.of_rows[*record], When::At(_));
        let equals = |sum: f64| (sum - value(record)).abs() <= 1e-3 * sum.abs();
        equals((0..record).rev().take_while(is_dated).map(value).sum())
            || (record + 1 == records.rows.len() && equals((0..record).filter(is_dated).map(value).sum()))
    }

    /// Notes what was left out, and asks before leaving out anything that may be an amount.
    pub fn report(mut self, dialogue: &mut Dialogue) {
        for (record, column) in std::mem::take(&mut self.undated) {
            match (self.records.line(record), self.is_sum(record, column)) {
                (line, true) => self.aside.add_once(line),
                (line, false) => self.refuse(line, |row| msg!("Row {row} has an amount but no date.", row)),
            }
        }
        self.fiscal_year.into_iter().for_each(|year| style::note_fiscal_years(year, dialogue));
        if let Some((count, rows)) = self.blank.counted() {
            dialogue.note(plural!(
                count,
                "Skipped {n} blank amount ({rows}).",
                "Skipped {n} blank amounts ({rows}).",
                rows
            ));
        }
        if let Some((count, rows)) = self.aside.counted() {
            dialogue.note(plural!(
                count,
                "Skipped {n} row ({rows}) of totals or remarks.",
                "Skipped {n} rows ({rows}) of totals or remarks.",
                rows
            ));
        }
        if let Some((count, rows)) = self.flagged.counted() {
            dialogue.note(plural!(
                count,
                "Took a flag or a footnote mark off {n} amount ({rows}).",
                "Took a flag or a footnote mark off {n} amounts ({rows}).",
                rows
            ));
        }
        let Some((first, (count, rows))) = self.first_unreadable.zip(self.unreadable.counted()) else {
            return;
        };
        let question = plural!(
            count,
            "Correct the file, or leave out {n} unreadable cell ({rows})?",
            "Correct the file, or leave out {n} unreadable cells ({rows})?",
            rows = &rows
        );
        if dialogue.decide(&UNREADABLE, None, sentences(&first, question)).is_some() {
            dialogue.note(sentences(
                &plural!(
                    count,
                    "Skipped {n} unreadable cell ({rows}).",
                    "Skipped {n} unreadable cells ({rows}).",
                    rows
                ),
                first,
            ));
        }
    }
}

/// What some amounts prove of the decimal mark.
#[derive(Default)]
struct Marks<'a> {
    points: bool,
    commas: bool,
    /// The first number that has two readings.
    ambiguous: Option<(&'a str, Readings)>,
}

impl<'a> Marks<'a> {
    fn of(grid: &'a Grid, rows: impl Iterator<Item = usize>, columns: &[usize]) -> Self {
        let mut marks = Self::default();
        let cells = rows.flat_map(|row| columns.iter().map(move |&column| grid.cell(row, column)));
        for cell in
            cells.filter(|cell| !cell.is_number && !cell.text.bytes().all(|byte| byte.is_ascii_digit()))
        {
            let Amount::Number { readings, .. } = Amount::of(cell) else { continue };
            match readings.evidence() {
                Some(DecimalMark::Point) => marks.points = true,
                Some(DecimalMark::Comma) => marks.commas = true,
                None => {
                    marks.ambiguous =
                        marks.ambiguous.or(readings.certain().is_none().then_some((cell.text, readings)))
                }
            }
        }
        marks
    }

    fn proved(&self) -> Option<&'static str> {
        (self.points != self.commas).then_some(if self.points { "point" } else { "comma" })
    }
}

fn decimal_mark(records: &Records, own: &Marks, dialogue: &mut Dialogue) -> DecimalMark {
    let table = records.table;
    if own.points && own.commas {
        dialogue.note(text!(
            "Some amounts have a decimal point and others a decimal comma. Each was read as it is written."
        ));
    }
    let Some((text, readings)) = own.ambiguous else { return DecimalMark::Point };
    let evident = own.proved().or_else(|| {
        let numeric: Vec<usize> =
            table.likely_measures().flat_map(|measure| measure.columns.clone()).collect();
        let all = Marks::of(table.grid, table.layout.body.clone(), &numeric);
        // Whoever separates cells by commas does not write decimal commas, and weighs loads to the kilogram.
        let is_custom =
            table.grid.separator == Some(b',') && (text.contains(',') || records.dates.are_days());
        if is_custom { (!all.commas).then_some("point") } else { all.proved() }
    });
    let (cell, [point, comma]) =
        (quoted(text), [readings.point, readings.comma].map(|value| exactly(value.unwrap_or(0.0))));
    let question = msg!(
        "{cell} could be {point} or {comma}. Which is the decimal mark in this file?",
        cell = &cell,
        point = &point,
        comma = &comma
    );
    let is_comma = dialogue.decide(&DECIMAL_MARK, evident, question) == Some("comma");
    if evident.is_some() && own.proved().is_none() {
        dialogue.note(msg!(
            "{cell} was read as {number}.",
            cell,
            number = if is_comma { comma } else { point }
        ));
    }
    if is_comma { DecimalMark::Comma } else { DecimalMark::Point }
}
