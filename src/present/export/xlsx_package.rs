//! The parts of an .xlsx file (ECMA-376), as far as sheets of numbers and text need them.
//!
//! A general writer of workbooks would add a twentieth to the size of the page.

use std::io::{Cursor, Write};
use zip::{CompressionMethod, ZipWriter, result::ZipResult, write::SimpleFileOptions};

const MAIN: &str = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
const PACKAGE: &str = "http://schemas.openxmlformats.org/package/2006";
const RELATIONS: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const MEDIA: &str = "application/vnd.openxmlformats-officedocument.spreadsheetml";

/// Its cell formats are in the order of [`TextStyle`].
const STYLES: &str = r#"<fonts count="3"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="13"/><name val="Calibri"/></font></fonts><fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills><borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders><cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs><cellXfs count="3"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/><xf numFmtId="0" fontId="1" fillId="0" borderId="0" xfId="0" applyFont="1" applyAlignment="1"><alignment wrapText="1"/></xf><xf numFmtId="0" fontId="2" fillId="0" borderId="0" xfId="0" applyFont="1"/></cellXfs><cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>"#;

#[derive(Clone, Copy)]
pub enum TextStyle {
    Plain,
    Heading,
    Title,
}

#[derive(Default)]
pub struct Worksheet {
    pub name: String,
    /// In characters.
    pub widths: Vec<usize>,
    /// Whether the first row and column stay in view.
    pub is_frozen: bool,
    rows: Vec<String>,
}

impl Worksheet {
    /// The cells of one row must come from left to right.
    pub fn number(&mut self, row: usize, column: usize, value: f64) {
        if value.is_finite() {
            self.cell(row, column, &format!("><v>{value:?}</v>"));
        }
    }

    /// Text is stored as text, so it can never be a formula.
    pub fn text(&mut self, row: usize, column: usize, text: &str, style: TextStyle) {
        if !text.is_empty() {
            let (style, text) = (style as u8, escaped(text));
            self.cell(
                row,
                column,
                &format!(r#" s="{style}" t="inlineStr"><is><t xml:space="preserve">{text}</t></is>"#),
            );
        }
    }

    fn cell(&mut self, row: usize, column: usize, rest: &str) {
        self.rows.resize(self.rows.len().max(row + 1), String::new());
        self.rows[row] += &format!(r#"<c r="{}{}"{rest}</c>"#, column_letters(column), row + 1);
    }

    fn xml(&self) -> String {
        let pane =
            r#"<pane xSplit="1" ySplit="1" topLeftCell="B2" activePane="bottomRight" state="frozen"/>"#;
        let pane = if self.is_frozen { pane } else { "" };
        let widths = numbered(&self.widths, |n, width| {
            format!(r#"<col min="{n}" max="{n}" width="{}" customWidth="1"/>"#, width + 1)
        });
        let columns = if widths.is_empty() { widths } else { format!("<cols>{widths}</cols>") };
        let rows = numbered(&self.rows, |n, cells| format!(r#"<row r="{n}">{cells}</row>"#));
        format!(
            r#"<worksheet xmlns="{MAIN}"><sheetViews><sheetView workbookViewId="0">{pane}</sheetView></sheetViews>{columns}<sheetData>{rows}</sheetData></worksheet>"#
        )
    }
}

pub fn package(sheets: &[Worksheet]) -> ZipResult<Vec<u8>> {
    let part = |name: &str, kind: &str| {
        format!(r#"<Override PartName="/xl/{name}.xml" ContentType="{MEDIA}.{kind}+xml"/>"#)
    };
    let link = |id: usize, kind: &str, target: &str| {
        format!(r#"<Relationship Id="rId{id}" Type="{RELATIONS}/{kind}" Target="{target}.xml"/>"#)
    };
    let links =
        |links: String| format!(r#"<Relationships xmlns="{PACKAGE}/relationships">{links}</Relationships>"#);
    let types = part("workbook", "sheet.main")
        + &part("styles", "styles")
        + &numbered(sheets, |n, _| part(&format!("worksheets/sheet{n}"), "worksheet"));
    let names = numbered(sheets, |n, sheet| {
        format!(r#"<sheet name="{}" sheetId="{n}" r:id="rId{n}"/>"#, escaped(&sheet.name))
    });
    let sheet_links = numbered(sheets, |n, _| link(n, "worksheet", &format!("worksheets/sheet{n}")));

    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    let mut add = |path: &str, xml: String| -> ZipResult<()> {
        zip.start_file(path, SimpleFileOptions::default().compression_method(CompressionMethod::Deflated))?;
        Ok(write!(zip, "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n{xml}")?)
    };
    add(
        "[Content_Types].xml",
        format!(
            r#"<Types xmlns="{PACKAGE}/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>{types}</Types>"#
        ),
    )?;
    add("_rels/.rels", links(link(1, "officeDocument", "xl/workbook")))?;
    add(
        "xl/workbook.xml",
        format!(
            r#"<workbook xmlns="{MAIN}" xmlns:r="{RELATIONS}"><bookViews><workbookView/></bookViews><sheets>{names}</sheets></workbook>"#
        ),
    )?;
    add("xl/_rels/workbook.xml.rels", links(sheet_links + &link(sheets.len() + 1, "styles", "styles")))?;
    add("xl/styles.xml", format!(r#"<styleSheet xmlns="{MAIN}">{STYLES}</styleSheet>"#))?;
    for (number, sheet) in (1..).zip(sheets) {
        add(&format!("xl/worksheets/sheet{number}.xml"), sheet.xml())?;
    }
    Ok(zip.finish()?.into_inner())
}

fn numbered<T>(items: &[T], write: impl Fn(usize, &T) -> String) -> String {
    (1..).zip(items).map(|(number, item)| write(number, item)).collect()
}

/// 0 is `A`, and 26 is `AA`.
fn column_letters(column: usize) -> String {
    let before = if column < 26 { String::new() } else { column_letters(column / 26 - 1) };
    format!("{before}{}", char::from(b'A' + (column % 26) as u8))
}

/// XML cannot hold most control characters, so Excel writes them as `_x0001_`, and guards text that looks so.
fn escaped(text: &str) -> String {
    let looks_escaped = |at: usize| matches!(text.as_bytes().get(at + 1..at + 7), Some([b'x', digits @ .., b'_']) if digits.iter().all(u8::is_ascii_hexdigit));
    let mut xml = String::with_capacity(text.len());
    for (at, symbol) in text.char_indices() {
        match symbol {
            '&' | '<' | '>' | '"' => xml += &format!("&#{};", u32::from(symbol)),
            '\t' | '\n' => xml.push(symbol),
            '_' if !looks_escaped(at) => xml.push(symbol),
            '_' | '\0'..='\x1f' | '\u{fffe}' | '\u{ffff}' => xml += &format!("_x{:04X}_", u32::from(symbol)),
            _ => xml.push(symbol),
        }
    }
    xml
}

#[cfg(test)]
mod tests {
    use super::*;
    use calamine::{Data, Reader, Xlsx};

    #[test]
    fn any_text_and_number_reads_back_from_its_own_cell() {
        let texts = ["<a> & \"b\"", " padded ", "two\nlines", "bell\x07", "_x0041_", "北京_x"];
        let mut sheet = Worksheet { name: "R&D".to_owned(), ..Worksheet::default() };
        for (row, text) in texts.iter().enumerate() {
            sheet.text(row, 0, text, TextStyle::Plain);
        }
        [(25, 1e-300), (26, -2.5e22), (702, 0.1 + 0.2)]
            .iter()
            .for_each(|&(column, value)| sheet.number(0, column, value));
        let cells =
            Xlsx::new(Cursor::new(package(&[sheet]).unwrap())).unwrap().worksheet_range("R&D").unwrap();
        assert_eq!(cells.rows().map(|row| row[0].to_string()).collect::<Vec<_>>(), texts);
        assert_eq!(
            [25, 26, 702].map(|column| cells[(0, column)].clone()),
            [1e-300, -2.5e22, 0.1 + 0.2].map(Data::Float)
        );
    }
}
