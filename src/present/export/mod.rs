//! Tables as CSV and as xlsx workbooks, at full precision.

mod csv_file;
mod workbook;

pub use csv_file::csv;
pub use workbook::xlsx;

use super::{Column, Precision, Table};
use crate::{
    base::units::System,
    document::{Cell, Document, Sheet, SheetColumn, TableId},
    project::Project,
};

/// The waste as entered, in the shape that imports again unchanged.
pub fn waste_table(project: &Project) -> Table {
    entered_table(project, TableId::Waste)
}

/// One of the project's editable tables.
pub fn entered_table(project: &Project, table: TableId) -> Table {
    sheet_table(&table.read(&Document::new(String::new(), project.clone())), project.units)
}

pub fn sheet_table(sheet: &Sheet, system: System) -> Table {
    let table = sheet.table;
    let column = |(index, kind): (usize, &SheetColumn)| {
        let cells = sheet.rows.iter().map(|row| row.cell(index));
        match kind {
            SheetColumn::Number(param) if param.is_year() => {
                Column::years(param.label, cells.map(|cell| cell.number().map(|year| year as i32)))
            }
            SheetColumn::Number(param) => {
                let precision =
                    if table == TableId::Waste { Precision::Decimals(0) } else { Precision::Each };
                Column::numbers(param.label, param.unit, cells.map(Cell::number)).precision(precision)
            }
            SheetColumn::Text(label) => Column::text(*label, cells.map(|cell| kind.editable(cell, system))),
        }
    };
    Table::new(table.title(), sheet.columns().iter().enumerate().map(column).collect())
}

/// A file name made of the project's name and a title, safe on every system.
pub fn file_name(project: &Project, title: &str, extension: &str) -> String {
    let words = format!("{} {title}", project.name).to_lowercase().replace('₂', "2");
    let words: Vec<&str> =
        words.split(|symbol: char| !symbol.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    let stem: String = words.join("-").chars().take(80).collect();
    format!("{}.{extension}", if stem.is_empty() { "midden" } else { &stem })
}
