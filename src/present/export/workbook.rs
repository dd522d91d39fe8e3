use crate::{
    base::{
        error::{Error, Result},
        message::{Message, Text, verbatim},
        units::System,
    },
    language::Language,
    present::{Exact, Table},
};
use rust_xlsxwriter::{Format, Workbook, Worksheet, XlsxError};

/// Excel's limit on the characters in a cell.
const LONGEST_TEXT: usize = 32_767;
/// Excel's limit on the characters in a sheet's name.
const LONGEST_NAME: usize = 31;
const WIDEST_COLUMN: usize = 60;

/// A workbook with one sheet for each name. A sheet with several tables stacks them under their titles.
pub fn xlsx(sheets: &[(Text, Vec<Table>)], system: System, language: &Language) -> Result<Vec<u8>> {
    let build = || {
        let mut workbook = Workbook::new();
        for (name, tables) in sheets.iter().filter(|(_, tables)| !tables.is_empty()) {
            write_sheet(
                workbook.add_worksheet().set_name(sheet_name(&language.write(name)))?,
                tables,
                system,
                language,
            )?;
        }
        workbook.save_to_buffer()
    };
    build().map_err(|error| Error::invalid_at(text!("The workbook"), verbatim(error.to_string())))
}

/// A translated name may be longer than Excel allows, or hold a sign that it refuses.
fn sheet_name(name: &str) -> String {
    name.chars().filter(|&symbol| !r"*?:[]\/".contains(symbol)).take(LONGEST_NAME).collect()
}

fn write_sheet(
    sheet: &mut Worksheet,
    tables: &[Table],
    system: System,
    language: &Language,
) -> std::result::Result<(), XlsxError> {
    let (title, heading) =
        (Format::new().set_bold().set_font_size(13), Format::new().set_bold().set_text_wrap());
    let clipped = |text: &Message| language.write(text).chars().take(LONGEST_TEXT).collect::<String>();
    let mut widths = Vec::new();
    let mut top = 0;
    for table in tables {
        if tables.len() > 1 {
            sheet.write_string_with_format(top, 0, clipped(&table.title), &title)?;
            top += 1;
        }
        widths.resize(widths.len().max(table.columns.len()), 16);
        for ((index, column), width) in (0..).zip(&table.columns).zip(&mut widths) {
            sheet.write_string_with_format(top, index, clipped(&column.heading(system)), &heading)?;
            for (row, cell) in (top + 1..).zip(0..column.len()) {
                match column.exact(cell, system) {
                    Some(Exact::Number(number)) => _ = sheet.write_number(row, index, number)?,
                    Some(Exact::Text(text)) => {
                        let text = clipped(text);
                        sheet.write_string(row, index, &text)?;
                        // A table of sentences overflows into its empty neighbours instead.
                        if table.columns.len() > 1 {
                            *width = text.chars().count().clamp(*width, WIDEST_COLUMN);
                        }
                    }
                    None => {}
                }
            }
        }
        top += table.rows() as u32 + 2;
    }
    for (index, width) in (0..).zip(widths) {
        sheet.set_column_width(index, width as f64)?;
    }
    if tables.len() == 1 {
        sheet.set_freeze_panes(1, 1)?;
    }
    Ok(())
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
