//! One decimal mark serves the whole table.

use super::records::Records;
use crate::base::numbers::{DecimalMark, Readings, exactly};
use crate::import::dialogue::{DECIMAL_MARK, Dialogue, quoted};
use crate::import::grid::Grid;
use crate::import::table::Table;
use crate::import::text::Amount;

/// What some amounts prove of the decimal mark.
#[derive(Default)]
struct Marks<'a> {
    points: bool,
    commas: bool,
    /// The first number that has two readings.
    ambiguous: Option<(&'a str, Readings)>,
}

impl<'a> Marks<'a> {
    fn of(grid: &'a Grid, rows: &mut dyn Iterator<Item = usize>, columns: &[usize]) -> Self {
        let mut marks = Self::default();
        let cells = rows.flat_map(|row| columns.iter().map(move |&column| grid.cell(row, column)));
        for cell in cells.filter(|own| !own.is_typed && !own.text.bytes().all(|byte| byte.is_ascii_digit())) {
            let Amount::Number { readings, .. } = cell.amount() else { continue };
            match readings.evidence() {
                Some(DecimalMark::Point) => marks.points = true,
                Some(DecimalMark::Comma) => marks.commas = true,
                None if readings.certain().is_some() => {}
                None => marks.ambiguous = marks.ambiguous.or(Some((cell.text, readings))),
            }
        }
        marks
    }

    fn proved(&self) -> Option<&'static str> {
        (self.points != self.commas).then_some(if self.points { "point" } else { "comma" })
    }
}

/// Whether these columns prove both marks. Rows that a filter leaves out count too: one hand wrote them all.
pub fn is_mixed(table: &Table, columns: &[usize]) -> bool {
    let marks = Marks::of(table.grid, &mut table.layout.body.clone(), columns);
    marks.points && marks.commas
}

pub fn settle(records: &Records, columns: &[usize], dialogue: &mut Dialogue) -> DecimalMark {
    let (table, grid, body) = (records.table, records.table.grid, &records.table.layout.body);
    let own = Marks::of(grid, &mut records.rows.iter().map(|&row| row as usize), columns);
    if own.points && own.commas {
        dialogue.note(text!("The amounts mix decimal points and commas. Each was read as it is written."));
    }
    let Some((text, readings)) = own.ambiguous else { return DecimalMark::Point };
    let evident = own.proved().or_else(|| {
        let numeric: Vec<usize> =
            table.likely_measures().flat_map(|measure| measure.columns.clone()).collect();
        let all = Marks::of(grid, &mut body.clone(), &numeric);
        // Whoever separates cells by commas does not write decimal commas, and weighs loads to the kilogram.
        let is_custom = grid.separator == Some(b',') && (text.contains(',') || records.dates.are_days());
        if is_custom { (!all.commas).then_some("point") } else { all.proved() }
    });
    let (cell, number) = (&quoted(text), |mark| exactly(readings.under(mark).unwrap_or(0.0)));
    let [point, comma] = [DecimalMark::Point, DecimalMark::Comma].map(number);
    let question =
        msg!("{cell} could be {point} or {comma}. Which decimal mark does the file use?", cell, point, comma);
    let is_comma = dialogue.decide(&DECIMAL_MARK, evident, question) == Some("comma");
    let mark = if is_comma { DecimalMark::Comma } else { DecimalMark::Point };
    if evident.is_some() && own.proved().is_none() {
        dialogue.note(msg!("{cell} was read as {number}.", cell, number = number(mark)));
    }
    mark
}
