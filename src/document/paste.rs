//! Pasting a block of cells from a spreadsheet or a text file.

use super::{CellAddress, CellRange, Sheet};
use crate::{
    base::{
        message::{English, Message},
        numbers::{DecimalMark, Readings},
        units::System,
    },
    engine::waste::AMOUNT,
    language::Language,
    present::entered::SheetColumn,
};

/// Why a block was not pasted. The table is then unchanged.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum PasteError {
    TooLong,
    TooWide,
    /// Its headings are not this table's, so its columns or units may not be either.
    OtherHeadings,
}

impl PasteError {
    pub fn cause(self) -> Message {
        match self {
            Self::TooLong => plural!(
                Sheet::MOST_ROWS,
                "Nothing was pasted: a table holds at most {n} row.",
                "Nothing was pasted: a table holds at most {n} rows."
            ),
            Self::TooWide => {
                msg!("Nothing was pasted: the block has more columns than fit from the selected cell.")
            }
            Self::OtherHeadings => msg!(
                "Nothing was pasted: the block's headings differ from this table's. Copy it without them."
            ),
        }
    }
}

/// Pastes at the selection and gives the cells that were filled. One value fills the whole selection.
pub fn paste(
    sheet: &mut Sheet,
    selection: CellRange,
    text: &str,
    system: System,
    known: Option<DecimalMark>,
    language: &Language,
) -> Result<CellRange, PasteError> {
    let (all_columns, first) = (sheet.columns(), selection.first());
    let columns = all_columns.get(first.column..).unwrap_or_default();
    let mut block = split(text, columns.first().is_some_and(SheetColumn::is_year));
    let width = block
        .iter()
        .map(|row| row.iter().rposition(|cell| !cell.trim().is_empty()).map_or(1, |last| last + 1))
        .max()
        .unwrap_or(1);
    if width > columns.len() {
        return Err(PasteError::TooWide);
    }
    if block.len() > 1 && is_heading(&block[0], columns) {
        if !block
            .remove(0)
            .iter()
            .zip(columns)
            .all(|(heading, column)| is_heading_of(column, heading, system, language))
        {
            return Err(PasteError::OtherHeadings);
        }
    } else if block.len() == 1 && width == 1 {
        block = vec![vec![block[0][0].clone(); selection.columns().count()]; selection.rows().count()];
    }
    if first.row + block.len() > Sheet::MOST_ROWS {
        return Err(PasteError::TooLong);
    }

    let mark = decimal_mark(&block, known);
    let mut corner = first;
    for (row, cells) in (first.row..).zip(&block) {
        for ((column, kind), text) in (first.column..).zip(columns).zip(cells) {
            sheet.set(CellAddress { row, column }, kind.read(text, system, mark));
            corner = CellAddress { row, column: corner.column.max(column) };
        }
    }
    Ok(CellRange { active: first, corner })
}

/// The mark that a block's own numbers agree on, or the `known` one if they show none.
pub(super) fn decimal_mark(block: &[Vec<String>], known: Option<DecimalMark>) -> Option<DecimalMark> {
    let mut evidence = block.iter().flatten().filter_map(|cell| Readings::of(cell).evidence());
    evidence.next().map_or(known, |mark| evidence.all(|other| other == mark).then_some(mark))
}

pub(super) fn split(text: &str, starts_with_year: bool) -> Vec<Vec<String>> {
    let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n");
    let separator = ['\t', ';'].into_iter().find(|&separator| text.contains(separator));
    let cells = |line: &str| -> Vec<String> {
        let parts: Vec<&str> = match separator {
            Some(separator) => line.split(separator).collect(),
            // A year never holds a comma or a space, so the first one must end it.
            None if starts_with_year => line.trim().splitn(2, [',', ' ']).collect(),
            None => vec![line],
        };
        parts.iter().map(|cell| cell.trim().trim_matches('"').to_owned()).collect()
    };
    text.trim_end_matches('\n').split('\n').take(Sheet::MOST_ROWS + 2).map(cells).collect()
}

fn is_heading(row: &[String], columns: &[SheetColumn]) -> bool {
    let mut texts = row
        .iter()
        .zip(columns)
        .filter(|(_, column)| matches!(column, SheetColumn::Number(_)))
        .map(|(text, _)| text);
    texts.clone().any(|text| text.contains(char::is_alphabetic))
        && texts.all(|text| !text.starts_with(|c: char| c.is_ascii_digit()))
}

/// Whether a pasted heading is the column's own, with or without its unit, in the page's language or English.
fn is_heading_of(column: &SheetColumn, heading: &str, system: System, language: &Language) -> bool {
    let heading = heading.to_lowercase();
    let is_tonnes = system == System::Metric && *column == SheetColumn::Number(AMOUNT);
    let (label, unit) = (column.label(), column.symbol(system));
    (is_tonnes && ["tonnes", "waste_t"].contains(&heading.as_str()))
        || [label.into(), msg!("{label} ({unit})", label, unit)]
            .iter()
            .flat_map(|name| [language.write(name), name.written(&English)])
            .any(|name| name.to_lowercase() == heading)
}
