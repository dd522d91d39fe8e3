use super::xlsx_package::{TextStyle, Worksheet, package};
use crate::{
    base::{
        error::{Error, Result},
        message::{Message, Text, verbatim},
        units::System,
    },
    language::Language,
    present::{Exact, Table},
};

/// Excel's limit on the characters in a cell.
const LONGEST_TEXT: usize = 32_767;
/// Excel's limit on the characters in a sheet's name.
const LONGEST_NAME: usize = 31;
const WIDEST_COLUMN: usize = 60;

/// A workbook with one sheet for each name. A sheet with several tables stacks them under their titles.
pub fn xlsx(sheets: &[(Text, Vec<Table>)], system: System, language: &Language) -> Result<Vec<u8>> {
    let filled = sheets.iter().filter(|(_, tables)| !tables.is_empty());
    let sheets: Vec<Worksheet> =
        filled.map(|(name, tables)| worksheet(*name, tables, system, language)).collect();
    package(&sheets).map_err(|error| Error::invalid_at(text!("The workbook"), verbatim(error.to_string())))
}

/// A translated name may be longer than Excel allows, or hold a sign that it refuses.
fn sheet_name(name: &str) -> String {
    name.chars().filter(|&symbol| !r"*?:[]\/".contains(symbol)).take(LONGEST_NAME).collect()
}

fn worksheet(name: Text, tables: &[Table], system: System, language: &Language) -> Worksheet {
    let clipped = |text: &Message| language.write(text).chars().take(LONGEST_TEXT).collect::<String>();
    let mut sheet = Worksheet::default();
    (sheet.name, sheet.is_frozen) = (sheet_name(&language.write(name)), tables.len() == 1);
    let mut top = 0;
    for table in tables {
        if tables.len() > 1 {
            sheet.text(top, 0, &clipped(&table.title), TextStyle::Title);
            top += 1;
        }
        sheet.widths.resize(sheet.widths.len().max(table.columns.len()), 16);
        for (index, column) in table.columns.iter().enumerate() {
            sheet.text(top, index, &clipped(&column.heading(system)), TextStyle::Heading);
            for (row, cell) in (top + 1..).zip(0..column.len()) {
                match column.exact(cell, system) {
                    Some(Exact::Number(number)) => sheet.number(row, index, number),
                    Some(Exact::Text(text)) => {
                        let text = clipped(text);
                        sheet.text(row, index, &text, TextStyle::Plain);
                        // A table of sentences overflows into its empty neighbours instead.
                        if table.columns.len() > 1 {
                            sheet.widths[index] =
                                text.chars().count().clamp(sheet.widths[index], WIDEST_COLUMN);
                        }
                    }
                    None => {}
                }
            }
        }
        top += table.rows() + 2;
    }
    sheet
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{base::units, present::Column};
    use calamine::{Data, Reader, Xlsx};

    #[test]
    fn numbers_are_numbers_and_names_are_never_formulas() {
        let table = Table::new(
            Text::EMPTY,
            vec![
                Column::text(text!("Site"), [verbatim("=1+1")]),
                Column::numbers(text!("Waste"), units::TONNES, [0.1 + 0.2]),
            ],
        );
        let bytes = xlsx(&[(text!("Sites"), vec![table])], System::Metric, &Language::of("en")).unwrap();
        let mut workbook = Xlsx::new(std::io::Cursor::new(bytes)).unwrap();
        let cells = workbook.worksheet_range("Sites").unwrap();
        assert_eq!(cells.rows().nth(1).unwrap(), [Data::String("=1+1".to_owned()), Data::Float(0.1 + 0.2)]);
        assert!(workbook.worksheet_formula("Sites").unwrap().is_empty());
    }
}
