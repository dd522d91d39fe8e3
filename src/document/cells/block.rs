//! A pasted block whose header names the cells.

use super::arrange::Arranged;
use crate::{
    base::{
        message::{English, Message},
        numbers::Readings,
        units::System,
    },
    document::{
        CellAddress, Document, PasteError, Sheet, SheetCell, SheetColumn, TableId,
        paste::{decimal_mark, split},
    },
    engine::{
        site::check_cell_count,
        waste::{AMOUNT, YEAR},
    },
    language::Language,
    present::entered::SheetRow,
};
use std::collections::{BTreeMap, BTreeSet};

/// Amounts by year, in a column for each named cell.
#[derive(Debug, Clone, PartialEq)]
pub struct CellBlock {
    names: Vec<String>,
    rows: BTreeMap<i32, Vec<SheetCell>>,
    /// A block without years is pasted beside those of the table.
    has_years: bool,
}

impl CellBlock {
    /// `None` for a block without a header. One that needs the importer's questions is an error: it has
    /// other units, a column of totals, or rows that are not each one year.
    pub fn read(
        document: &Document,
        at: CellAddress,
        text: &str,
        language: &Language,
    ) -> Option<Result<Self, PasteError>> {
        // Commas part the columns only if the header has them, and nothing else parts them.
        let has_commas = !text.contains(['\t', ';', '"']) && text.lines().next()?.contains(',');
        let lines =
            if has_commas { split(&text.replace(',', "\t"), false) } else { split(text, at.column == 0) };
        let (header, body) = lines.split_first().filter(|(_, body)| !body.is_empty())?;
        let starts_with_number = header[0].starts_with(|first: char| first.is_ascii_digit());
        let is_header = !starts_with_number && header.iter().any(|name| name.contains(char::is_alphabetic));
        is_header.then(|| Self::of(document, at, header, body, language).ok_or(PasteError::OtherHeadings))
    }

    fn of(
        document: &Document,
        at: CellAddress,
        header: &[String],
        body: &[Vec<String>],
        language: &Language,
    ) -> Option<Self> {
        let system = document.project.units;
        let year = |cell: &SheetCell| {
            cell.number().filter(|year| YEAR.fault(*year).is_none()).map(|year| year as i32)
        };
        let own_year = |line: &[String]| year(&SheetColumn::Number(YEAR).read(&line[0], system, None));
        let is_year_heading = [language.write(YEAR.label), Message::from(YEAR.label).written(&English)]
            .iter()
            .any(|label| label.to_lowercase() == header[0].to_lowercase());
        let has_years = at.column == 0 || is_year_heading;
        let (first, end) = (usize::from(has_years), header.iter().rposition(|name| !name.is_empty())? + 1);
        let names = header.get(first..end)?.iter().map(|heading| cell_named(heading, system, language));
        let names: Vec<String> = names.collect::<Option<_>>()?;

        let (sheet, mark) = (document.sheet(TableId::Cells), decimal_mark(body, document.drafts.mark));
        let mut rows = BTreeMap::new();
        for (row, line) in (at.row..).zip(body).filter(|(_, line)| line.iter().any(|text| !text.is_empty())) {
            let year =
                if has_years { own_year(line) } else { year(sheet.cell(CellAddress { row, column: 0 })) };
            let amounts = line.iter().take(end).skip(first);
            let amounts = amounts.map(|text| SheetColumn::Number(AMOUNT).read(text, system, mark)).collect();
            if line.iter().skip(end).any(|text| !text.is_empty()) || rows.insert(year?, amounts).is_some() {
                return None;
            }
        }
        let block = Self { names, rows, has_years };
        let distinct = block.names.iter().collect::<BTreeSet<_>>().len();
        (distinct > 0 && distinct == block.names.len() && !block.has_totals(body, first)).then_some(block)
    }

    /// Whether a column is the sum of the others, or their running sum, to within rounding.
    fn has_totals(&self, body: &[Vec<String>], first: usize) -> bool {
        // Either reading of a doubtful number serves, since a total is written as its parts are.
        let amount = |text: &String| {
            let readings = Readings::of(text);
            readings.point.or(readings.comma).unwrap_or(0.0)
        };
        let rows: Vec<Vec<f64>> =
            body.iter().map(|line| line.iter().skip(first).map(amount).collect()).collect();
        let sums: Vec<f64> = rows.iter().map(|row| row.iter().sum()).collect();
        let is_total = |column: usize, carried: f64| {
            let mut others = 0.0;
            rows.iter().zip(&sums).all(|(row, sum)| {
                let own = row.get(column).copied().unwrap_or(0.0);
                others = others * carried + sum - own;
                (own - others).abs() <= 1e-3 * own
            })
        };
        self.names.len() > 2
            && (0..self.names.len()).any(|column| is_total(column, 0.0) || is_total(column, 1.0))
    }

    /// Puts each pasted column in place of the whole of the column with its name.
    fn put_into(self, sheet: &mut Sheet) {
        let columns: Vec<usize> = (self.names.iter())
            .filter_map(|name| Some(sheet.cell_names.iter().position(|listed| listed == name)? + 1))
            .collect();
        for row in 0..sheet.rows.len() {
            columns.iter().for_each(|&column| sheet.set(CellAddress { row, column }, SheetCell::Empty));
        }
        sheet.rows.retain(|row| row.has_values() || !self.has_years);
        for (year, amounts) in self.rows {
            let year = f64::from(year);
            let row = sheet.rows.iter().position(|row| row.number(0) == Some(year)).unwrap_or_else(|| {
                let later = sheet.rows.iter().position(|row| row.number(0) > Some(year));
                let row = later.unwrap_or(sheet.rows.len());
                sheet.rows.insert(row, SheetRow::of([SheetCell::Number(year)]));
                row
            });
            for (&column, amount) in columns.iter().zip(amounts) {
                sheet.set(CellAddress { row, column }, amount);
            }
        }
    }
}

/// A heading without the table's own unit. `None` if it is empty, may name another unit, or is a total's.
fn cell_named(heading: &str, system: System, language: &Language) -> Option<String> {
    let unit = AMOUNT.unit.symbol(system);
    let mut suffixes =
        [language.write(&unit), unit.written(&English)].into_iter().map(|unit| format!("({unit})"));
    let name = suffixes.find_map(|suffix| heading.strip_suffix(&suffix)).unwrap_or(heading).trim();
    let is_plain = !name.is_empty() && !name.contains(['(', '[']) && !name.eq_ignore_ascii_case("total");
    is_plain.then(|| name.to_owned())
}

impl Document {
    /// A block that names none of the cells is another table, and replaces this one. Any other adds its new
    /// cells and replaces the waste of those that it names. It gives what was done.
    pub fn paste_cells(&mut self, block: CellBlock, language: &Language) -> Result<Message, Message> {
        let mut cells: Vec<Arranged> = self.arrangement(language);
        let is_pasted = |name: &String| block.names.contains(name);
        let replaces =
            block.has_years && block.names.len() > 1 && !cells.iter().any(|(_, name)| is_pasted(name));
        let sheet = self.sheet(TableId::Cells);
        let is_unused = |index: usize| {
            self.project.cells[index].settings.is_empty()
                && sheet.rows.iter().all(|row| *row.cell(index + 1) == SheetCell::Empty)
        };
        cells.retain(|(place, name)| is_pasted(name) || !(replaces || place.is_some_and(is_unused)));
        let new = block.names.iter().filter(|name| cells.iter().all(|(_, listed)| listed != *name));
        cells.extend(new.map(|name| (None, name.clone())).collect::<Vec<_>>());
        check_cell_count(cells.len()).map_err(|error| error.message(self.project.units))?;

        let (mut after, count) = (self.clone(), block.names.len());
        after.arrange_cells(&cells);
        if replaces {
            after.leave_example();
        }
        after.edit_sheet(TableId::Cells, |sheet| block.put_into(sheet));
        if after.sheet(TableId::Cells).rows.len() > Sheet::MOST_ROWS {
            return Err(PasteError::TooLong.cause());
        }
        // A lone cell with faults stays in the cells' table, where they can be mended.
        _ = after.undivide();
        *self = after;
        Ok(if replaces {
            plural!(
                count,
                "The table now holds the {n} pasted cell. Undo brings the earlier one back.",
                "The table now holds the {n} pasted cells. Undo brings the earlier one back."
            )
        } else {
            plural!(count, "Pasted the waste of {n} cell.", "Pasted the waste of {n} cells.")
        })
    }
}
