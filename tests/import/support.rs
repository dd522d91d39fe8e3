use midden::{
    Choices, Error, GasReading, Question, SiteRecord, Stream, WasteReading, read_gas, read_sites, read_waste,
};
use rust_xlsxwriter::{Workbook, Worksheet};
use serde_json::Value;
use std::io::{Cursor, Write};
use zip::{ZipWriter, write::SimpleFileOptions};

pub const SHORT_TON: f64 = 0.907_184_74;
pub const POUND: f64 = 0.000_453_592_37;
pub const STATISTICS_XLS: &[u8] = include_bytes!("files/statistics.xls");

pub struct File {
    bytes: Vec<u8>,
    choices: Choices,
}

pub fn file(bytes: impl AsRef<[u8]>) -> File {
    File { bytes: bytes.as_ref().to_vec(), choices: Choices::new() }
}

impl File {
    pub fn with(&self, key: &str, value: impl Into<Value>) -> Self {
        Self { bytes: self.bytes.clone(), choices: self.choices.clone().with(key, value) }
    }

    pub fn only(&self, column: &str, value: impl Into<Value>) -> Self {
        Self { bytes: self.bytes.clone(), choices: self.choices.clone().only(column, value) }
    }

    fn text(&self) -> String {
        String::from_utf8_lossy(&self.bytes).chars().take(400).collect()
    }

    #[track_caller]
    pub fn read(&self) -> WasteReading {
        match read_waste(&self.bytes, "test", &self.choices) {
            Ok(reading) => reading,
            Err(error) => panic!("{error}\n{}", self.text()),
        }
    }

    #[track_caller]
    pub fn gas(&self) -> GasReading {
        read_gas(&self.bytes, "test", &self.choices).unwrap()
    }

    /// Each year's tonnes of methane, to two decimals.
    #[track_caller]
    pub fn methane(&self) -> Vec<(i32, f64)> {
        let measured = self.gas().measured.unwrap();
        measured
            .iter()
            .map(|row| (row.year(), (row.methane_t().unwrap().0 * 100.0).round() / 100.0))
            .collect()
    }

    #[track_caller]
    pub fn sites(&self) -> Vec<SiteRecord> {
        let reading = read_sites(&self.bytes, "test", &self.choices).unwrap();
        reading.sites.unwrap_or_else(|| panic!("{:?}\n{}", reading.questions, self.text()))
    }

    /// Asserts that these are all the years, with their total tonnes.
    #[track_caller]
    pub fn gives(&self, expected: &[(i32, f64)]) -> &Self {
        let reading = self.read();
        let found: Vec<_> = reading.waste.iter().flatten().map(|row| (row.year(), row.total().0)).collect();
        let agrees = |(found, expected): (&(i32, f64), &(i32, f64))| {
            found.0 == expected.0 && (found.1 - expected.1).abs() <= 1e-12 * expected.1
        };
        let is_right = found.len() == expected.len() && found.iter().zip(expected).all(agrees);
        assert!(
            is_right,
            "found {found:?}, expected {expected:?}\n{:?}\n{:?}\n{}",
            reading.questions,
            reading.notes,
            self.text()
        );
        self
    }

    /// Asserts the streams of the first year.
    #[track_caller]
    pub fn splits(&self, expected: &[(Stream, f64)]) -> &Self {
        let reading = self.read();
        let first = reading.waste.iter().flatten().take(1);
        let found: Vec<_> =
            first.flat_map(|row| row.streams()).map(|(stream, tonnes)| (stream, tonnes.0)).collect();
        assert_eq!(found, expected, "{reading:?}");
        self
    }

    #[track_caller]
    pub fn notes(&self, words: &str) -> &Self {
        let notes = self.read().notes;
        assert!(notes.iter().any(|note| note.contains(words)), "no note has “{words}”: {notes:?}");
        self
    }

    /// Asserts that there is these questions, set apart by spaces, and no result.
    #[track_caller]
    pub fn asks(&self, key: &str) -> Question {
        let reading = self.read();
        let keys: Vec<&str> = reading.questions.iter().map(|question| question.key.as_str()).collect();
        assert!(
            keys.join(" ") == key && reading.waste.is_none(),
            "expected a question on {key}: {reading:?}\n{}",
            self.text()
        );
        reading.questions[0].clone()
    }

    #[track_caller]
    pub fn fails(&self, words: &str) -> Error {
        match read_waste(&self.bytes, "test", &self.choices) {
            Err(error) if error.to_string().contains(words) => error,
            other => panic!("expected an error with “{words}”: {other:?}\n{}", self.text()),
        }
    }
}

/// Writes rows such as `year|tonnes`, with numbers as numbers.
pub fn write_rows(sheet: &mut Worksheet, first_row: u32, rows: &str) {
    for (row, line) in (first_row..).zip(rows.lines()) {
        for (column, cell) in (0..).zip(line.split('|')).filter(|(_, cell)| !cell.is_empty()) {
            match cell.parse::<f64>() {
                Ok(number) => sheet.write(row, column, number).unwrap(),
                Err(_) => sheet.write(row, column, cell).unwrap(),
            };
        }
    }
}

pub fn xlsx(sheets: &[(&str, &str)]) -> Vec<u8> {
    let mut workbook = Workbook::new();
    for (name, rows) in sheets {
        write_rows(workbook.add_worksheet().set_name(*name).unwrap(), 0, rows);
    }
    workbook.save_to_buffer().unwrap()
}

pub fn zipped<'a>(entries: impl IntoIterator<Item = (&'a str, &'a [u8])>) -> Vec<u8> {
    let mut writer = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in entries {
        writer
            .start_file(name, SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored))
            .unwrap();
        writer.write_all(bytes).unwrap();
    }
    writer.finish().unwrap().into_inner()
}

/// An OpenDocument spreadsheet with one row of loads, and then these rows.
pub fn ods(more_rows: &str) -> Vec<u8> {
    let content = format!(
        r#"<?xml version="1.0"?><office:document-content><office:body><office:spreadsheet>
        <table:table table:name="Loads"><table:table-row>
          <table:table-cell table:number-columns-repeated="2"/>
          <table:table-cell office:value-type="string"><text:p>Date</text:p></table:table-cell>
          <table:table-cell office:value-type="string"><office:annotation><text:p>kg</text:p></office:annotation>
            <text:p>Net<text:s/>tonnes</text:p></table:table-cell>
        </table:table-row><table:table-row table:number-rows-repeated="2">
          <table:table-cell table:number-columns-repeated="2"/>
          <table:table-cell office:value-type="date" office:date-value="2020-03-04"><text:p>04.03.20</text:p></table:table-cell>
          <table:table-cell office:value-type="float" office:value="12.345"><text:p>12,3</text:p></table:table-cell>
          <table:table-cell table:number-columns-repeated="16380"/>
        </table:table-row>{more_rows}</table:table></office:spreadsheet></office:body></office:document-content>"#
    );
    zipped([
        ("mimetype", &b"application/vnd.oasis.opendocument.spreadsheet"[..]),
        ("content.xml", content.as_bytes()),
    ])
}
