//! Reads the amounts, with the decimal mark judged over the whole table.

use super::{
    Grain, Period, Records, Table,
    columns::{Column, Content},
    period::note_fiscal_years,
    records::When,
};
use crate::{
    base::{
        message::{Joint, Message},
        numbers::{DecimalMark, Readings, exactly},
    },
    import::{
        choices::{DECIMAL_MARK, UNREADABLE},
        dialogue::{Dialogue, Lines, quoted, row_number},
        text::{Words, amount::Amount, find_named, fold},
    },
};

/// One quantity: a column, or where periods run across, a column for each period.
#[derive(Debug, Clone)]
pub struct Measure {
    pub name: String,
    pub words: Words,
    pub columns: Vec<usize>,
    /// The unit written after its numbers.
    pub suffix: String,
    /// Whether it may be a quantity at all. The caller can still choose one that seems not to be.
    pub is_likely: bool,
}

impl Table<'_> {
    pub fn measures(&self) -> Vec<Measure> {
        let mut measures: Vec<Measure> = Vec::new();
        let mut places = std::collections::HashMap::new();
        let has_amounts = |column: &&Column| match self.layout.is_across {
            true => !column.stamps.is_empty(),
            false => column.content != Content::Empty,
        };
        for column in self.columns.iter().filter(has_amounts) {
            let key = if self.layout.is_across { fold(&column.quantity) } else { column.name.clone() };
            let place = *places.entry(key).or_insert(measures.len());
            if place == measures.len() {
                measures.push(Measure {
                    name: if column.quantity.is_empty() {
                        "Amount".to_owned()
                    } else {
                        column.quantity.clone()
                    },
                    words: Words::of(&column.quantity),
                    columns: Vec::new(),
                    suffix: column.suffix.clone(),
                    is_likely: column.content == Content::Amounts && !column.is_identifier(),
                });
            }
            measures[place].columns.push(column.index);
        }
        measures
    }

    /// The measure that a choice names, by its own name or by that of one of its columns.
    pub fn measure_named<'a>(&self, measures: &'a [Measure], wanted: &str) -> Option<&'a Measure> {
        let by_column = || {
            let column = self.column_named(wanted)?.index;
            measures.iter().find(|measure| measure.columns.contains(&column))
        };
        let named = find_named(wanted, measures.iter().map(|measure| measure.name.as_str()));
        named.first().map(|&index| &measures[index]).or_else(by_column)
    }
}

/// Reads cells as numbers, and keeps count of those that are not.
pub struct Values<'a> {
    table: &'a Table<'a>,
    records: &'a Records,
    mark: DecimalMark,
    /// Whether some amounts prove a decimal point and others a decimal comma.
    is_mixed: bool,
    blank: Lines,
    aside: Lines,
    unreadable: Lines,
    first_unreadable: Option<Message>,
    fiscal_year: Option<i16>,
    /// Rows with an amount and an empty date, which may be totals: the place of each, and its column.
    undated: Vec<(usize, usize)>,
}

impl<'a> Values<'a> {
    pub fn new(
        table: &'a Table<'a>,
        records: &'a Records,
        columns: &[usize],
        dialogue: &mut Dialogue,
    ) -> Self {
        let own = Evidence::gather(table, records.rows.iter().map(|&row| row as usize), columns);
        Self {
            table,
            records,
            mark: decimal_mark(table, records, &own, dialogue),
            is_mixed: own.is_mixed(),
            blank: Lines::default(),
            aside: Lines::default(),
            unreadable: Lines::default(),
            first_unreadable: None,
            fiscal_year: None,
            undated: Vec::new(),
        }
    }

    fn number(&self, readings: Readings) -> Option<f64> {
        readings.under(self.mark).or(readings.certain())
    }

    /// A cell's number and the unit after it. Anything else is counted.
    pub fn read(&mut self, record: usize, column: usize) -> Option<(f64, &'a str)> {
        let row = self.records.rows[record] as usize;
        let cell = self.table.grid.cell(row, column);
        let is_only_grouped =
            |[mark, other]: [char; 2]| cell.text.matches(mark).count() > 1 && !cell.text.contains(other);
        match Amount::of(cell) {
            // A spreadsheet in another language turns 1685.533 into 1.685.533, and leaves 1719.01 alone.
            Amount::Number { .. }
                if self.is_mixed && [['.', ','], [',', '.']].into_iter().any(is_only_grouped) =>
            {
                self.refuse(row, |row| {
                    msg!(
                        "Row {row} has {cell}, which may have lost its decimal mark.",
                        row,
                        cell = quoted(cell.text)
                    )
                });
            }
            Amount::Number { readings, unit } => return Some((self.number(readings)?, unit)),
            Amount::Blank => self.blank.add(self.table.grid.line(row)),
            Amount::Other => self.refuse(row, |row| {
                msg!("Row {row} has {cell} where an amount should be.", row, cell = quoted(cell.text))
            }),
        }
        None
    }

    /// Counts a cell that cannot be read. `fault` is given the number of its row.
    pub fn refuse(&mut self, row: usize, fault: impl FnOnce(Message) -> Message) {
        let line = self.table.grid.line(row);
        self.unreadable.add(line);
        self.first_unreadable.get_or_insert_with(|| fault(row_number(line)));
    }

    /// A cell's period. A cell that has none is counted.
    pub fn period(&mut self, record: usize, column: usize) -> Option<Period> {
        let (grid, row) = (self.table.grid, self.records.rows[record] as usize);
        let across = self.records.column_periods.get(column).copied().flatten();
        let period = match self.records.when[record] {
            When::At(period) => Some(across.map_or(period, |across| period.and(across))),
            When::Any => across,
            When::Aside => {
                self.aside.add_once(grid.line(row));
                return None;
            }
            When::Unknown(_) if !Amount::of(grid.cell(row, column)).is_number() => return None,
            When::Unknown(dates) => {
                match grid.cell(row, dates.into()).text {
                    "" => self.undated.push((record, column)),
                    text => self.refuse(row, |row| {
                        msg!("Row {row} has {cell} where a date should be.", row, cell = quoted(text))
                    }),
                }
                return None;
            }
        };
        let period = period.filter(|period| period.year != 0);
        self.fiscal_year =
            self.fiscal_year.or(period.filter(|period| period.is_fiscal).map(|period| period.year));
        if period.is_none() && Amount::of(grid.cell(row, column)).is_number() {
            self.refuse(row, |row| msg!("Row {row} has an amount whose year is not given.", row));
        }
        period
    }

    /// Whether an undated amount is the sum of the dated rows just above it, or of all of them.
    fn is_sum(&self, record: usize, column: usize, is_total: &[bool]) -> bool {
        let value = |record: usize| match Amount::of(
            self.table.grid.cell(self.records.rows[record] as usize, column),
        ) {
            Amount::Number { readings, .. } if !is_total[record] => self.number(readings).unwrap_or(0.0),
            _ => 0.0,
        };
        let is_dated = |record: &usize| matches!(self.records.when[*record], When::At(_));
        let equals = |sum: f64| (sum - value(record)).abs() <= 1e-3 * sum.abs();
        let is_last = record + 1 == self.records.rows.len();
        equals((0..record).rev().take_while(is_dated).map(value).sum())
            || (is_last && equals((0..record).filter(is_dated).map(value).sum()))
    }

    /// Notes what was left out, and asks before leaving out anything that may be an amount.
    pub fn report(mut self, dialogue: &mut Dialogue) {
        let is_total = if self.undated.is_empty() { Vec::new() } else { self.records.totals() };
        for (record, column) in std::mem::take(&mut self.undated) {
            let row = self.records.rows[record] as usize;
            if self.is_sum(record, column, &is_total) {
                self.aside.add_once(self.table.grid.line(row));
            } else {
                self.refuse(row, |row| msg!("Row {row} has an amount but no date.", row));
            }
        }
        if let Some(year) = self.fiscal_year {
            note_fiscal_years(year, dialogue);
        }
        if let Some(rows) = self.blank.rows().filter(|_| !self.table.layout.is_own_export()) {
            dialogue.note(plural!(
                self.blank.count,
                "Skipped {n} blank amount ({rows}).",
                "Skipped {n} blank amounts ({rows}).",
                rows
            ));
        }
        if let Some(rows) = self.aside.rows() {
            dialogue.note(plural!(
                self.aside.count,
                "Skipped {n} row ({rows}) of totals or remarks.",
                "Skipped {n} rows ({rows}) of totals or remarks.",
                rows
            ));
        }
        if let Some((first, rows)) = self.first_unreadable.zip(self.unreadable.rows()) {
            let count = self.unreadable.count;
            let question = plural!(
                count,
                "Correct the file, or leave out {n} unreadable cell?",
                "Correct the file, or leave out {n} unreadable cells?"
            );
            dialogue.decide(&UNREADABLE, None, Message::list(Joint::Space, [&first, &question]));
            if dialogue.choices.option(&UNREADABLE).is_some() {
                let skipped = plural!(
                    count,
                    "Skipped {n} unreadable cell ({rows}).",
                    "Skipped {n} unreadable cells ({rows}).",
                    rows
                );
                dialogue.note(Message::list(Joint::Space, [skipped, first]));
            }
        }
    }
}

#[derive(Default)]
struct Evidence {
    points: usize,
    commas: usize,
    /// The first number that has two readings.
    ambiguous: Option<(String, Readings)>,
}

impl Evidence {
    fn gather(table: &Table, rows: impl Iterator<Item = usize>, columns: &[usize]) -> Self {
        let mut evidence = Self::default();
        let cells = rows.flat_map(|row| columns.iter().map(move |&column| table.grid.cell(row, column)));
        for cell in
            cells.filter(|cell| !cell.is_number && (!cell.text.is_ascii() || cell.text.contains(['.', ','])))
        {
            let Amount::Number { readings, .. } = Amount::of(cell) else { continue };
            // `124,` is half of a number, and proves nothing.
            match readings.evidence().filter(|_| !cell.text.ends_with(['.', ','])) {
                Some(DecimalMark::Point) => evidence.points += 1,
                Some(DecimalMark::Comma) => evidence.commas += 1,
                None if readings.certain().is_none() && evidence.ambiguous.is_none() => {
                    evidence.ambiguous = Some((cell.text.to_owned(), readings));
                }
                None => {}
            }
        }
        evidence
    }

    fn is_mixed(&self) -> bool {
        self.points > 0 && self.commas > 0
    }

    fn mark(&self) -> Option<&'static str> {
        match (self.points, self.commas) {
            (1.., 0) => Some("point"),
            (0, 1..) => Some("comma"),
            _ => None,
        }
    }
}

fn decimal_mark(table: &Table, records: &Records, own: &Evidence, dialogue: &mut Dialogue) -> DecimalMark {
    let is_mixed = own.is_mixed();
    if is_mixed {
        dialogue.note(text!(
            "Some amounts have a decimal point and others a decimal comma. Each was read as it is written."
        ));
    }
    let Some((text, readings)) = &own.ambiguous else { return DecimalMark::Point };
    let elsewhere = || {
        let numeric = table
            .columns
            .iter()
            .filter(|column| column.content == Content::Amounts && !column.is_identifier());
        let numeric: Vec<usize> = numeric.map(|column| column.index).collect();
        Evidence::gather(table, table.layout.body.clone(), &numeric).mark()
    };
    // Whoever separates cells by commas does not write decimal commas, and weighs loads to the kilogram.
    let is_fine =
        records.when.iter().any(|when| matches!(when, When::At(period) if period.grain == Grain::Day));
    let by_custom =
        (table.grid.separator == Some(b',') && (text.contains(',') || is_fine)).then_some("point");
    let evident = if is_mixed { None } else { own.mark().or_else(elsewhere).or(by_custom) };
    let [point, comma] = [readings.point, readings.comma].map(|value| exactly(value.unwrap_or(0.0)));
    let question = msg!(
        "{cell} could be {point} or {comma}. Which is the decimal mark in this file?",
        cell = quoted(text),
        point = &point,
        comma = &comma
    );
    let is_point = dialogue.decide(&DECIMAL_MARK, evident, question) == "point";
    if evident.is_some() && own.mark().is_none() {
        dialogue.note(msg!(
            "{cell} was read as {number}.",
            cell = quoted(text),
            number = if is_point { point } else { comma }
        ));
    }
    if is_point { DecimalMark::Point } else { DecimalMark::Comma }
}
