//! Tables written as tags: OpenDocument, and the HTML and Excel 2003 XML that are often named `.xls`.
//!
//! calamine reads OpenDocument into a dense range, which one far-off cell blows up to gigabytes.
//! The three formats differ only in their names, so one streaming reader serves them all.

use crate::{
    base::{
        error::{Error, Result},
        limits,
        message::verbatim,
        progress::Progress,
    },
    import::grid::{Cell, Grid, Limit, MOST_SHEETS, WIDEST, too_many},
};
use quick_xml::{
    Reader,
    escape::{resolve_predefined_entity, unescape},
    events::{BytesStart, Event},
};
use std::io::{BufReader, Read};

/// What repeated and spanning cells may come to, over all sheets.
const MOST_BYTES: usize = limits::UNPACKED_BYTES as usize;

const ENTITIES: [(&str, &str); 4] = [("nbsp", " "), ("ndash", "-"), ("minus", "-"), ("sup3", "³")];

pub fn is_markup(head: &str) -> bool {
    let head = head.trim_start().to_ascii_lowercase();
    head.starts_with('<') && ["<table", "<html", "<?xml", "<!doctype"].iter().any(|tag| head.contains(tag))
}

#[derive(Default, Clone)]
struct Held {
    column: usize,
    text: String,
    is_number: bool,
    /// Whether an attribute gave the value, so that the text on show is not wanted.
    is_given: bool,
    repeats: usize,
    width: usize,
    height: usize,
}

#[derive(Default)]
struct Tables {
    file_name: String,
    grids: Vec<Grid>,
    sheet_name: Option<String>,
    /// Text outside any cell, which becomes the title of the next table.
    outside: String,
    line: u32,
    row_repeats: usize,
    row: Vec<Held>,
    cell: Option<Held>,
    column: usize,
    /// For each column, the last line that a cell from above covers.
    covered: Vec<u32>,
    bytes: usize,
}

pub fn read(text: Box<dyn Read + '_>, size: usize, file_name: &str, progress: Progress) -> Result<Vec<Grid>> {
    let mut reader = Reader::from_reader(BufReader::new(text));
    let config = reader.config_mut();
    (config.check_end_names, config.allow_unmatched_ends) = (false, true);
    (config.allow_dangling_amp, config.expand_empty_elements) = (true, true);
    let mut tables = Tables { file_name: file_name.to_owned(), ..Tables::default() };
    let mut hidden_in = None;
    let mut buffer = Vec::new();
    for count in 0_u64.. {
        buffer.clear();
        let damaged = |error: quick_xml::Error| {
            Error::invalid_at(
                verbatim(file_name),
                msg!("the file is damaged ({detail})", detail = verbatim(error.to_string())),
            )
        };
        match reader.read_event_into(&mut buffer).map_err(damaged)? {
            Event::Eof => break,
            Event::End(tag) if hidden_in.is_some() => {
                hidden_in.take_if(|name: &mut String| name.eq_ignore_ascii_case(tag.local_name().as_ref()));
            }
            _ if hidden_in.is_some() => {}
            Event::Start(tag) => match tag.local_name().as_ref().to_ascii_lowercase().as_str() {
                name @ ("annotation" | "comment" | "script" | "style" | "sup") => {
                    hidden_in = Some(name.to_owned())
                }
                name => tables.open(name, &tag)?,
            },
            Event::End(tag) => tables.close(&tag.local_name().as_ref().to_ascii_lowercase())?,
            Event::Text(text) => tables.write(&text.xml10_content()),
            Event::CData(text) => tables.write(&text.xml10_content()),
            Event::GeneralRef(entity) => match entity.resolve_char_ref() {
                Ok(Some(symbol)) => tables.write(&symbol.to_string()),
                _ => tables.write(named_entity(&entity.xml10_content())),
            },
            _ => {}
        }
        if count.is_multiple_of(65_536) {
            progress(reader.buffer_position() as f64 / size.max(1) as f64);
        }
    }
    tables.end_row()?;
    Ok(tables.grids)
}

/// An accented letter such as `eacute` gives its plain letter.
fn named_entity(name: &str) -> &str {
    let listed = ENTITIES.iter().find(|(listed, _)| *listed == name).map(|(_, text)| *text);
    let accents = ["acute", "grave", "circ", "tilde", "uml", "cedil"];
    let plain = || accents.iter().find_map(|accent| name.strip_suffix(accent));
    listed.or_else(|| resolve_predefined_entity(name)).or_else(plain).unwrap_or(" ")
}

/// The tag's attributes, by their names without a prefix.
fn attributes(tag: &BytesStart) -> Vec<(String, String)> {
    let mut all = tag.html_attributes();
    let named = all.with_checks(false).map_while(|attribute| attribute.ok()).map(|attribute| {
        let value = unescape(&attribute.value).map_or_else(|_| attribute.value.to_string(), String::from);
        (attribute.key.local_name().as_ref().to_ascii_lowercase(), value)
    });
    named.collect()
}

impl Tables {
    fn open(&mut self, name: &str, tag: &BytesStart) -> Result<()> {
        let attributes = attributes(tag);
        let text = |key: &str| {
            attributes
                .iter()
                .find(|(name, value)| name == key && !value.is_empty())
                .map(|(_, value)| value.clone())
        };
        let count = |key: &str| {
            text(key).and_then(|text| text.parse::<u32>().ok()).map(|count| count.min(1 << 24) as usize)
        };
        match name {
            "worksheet" => self.sheet_name = text("name"),
            "table" => self.start_table(text("name"))?,
            "tr" | "row" | "table-row" => {
                self.end_row()?;
                self.line = self.line.saturating_add(1).max(count("index").unwrap_or(0) as u32);
                self.row_repeats = count("number-rows-repeated").unwrap_or(1).max(1);
            }
            "td" | "th" | "cell" | "table-cell" | "covered-table-cell" => {
                self.end_cell()?;
                self.column = self.column.max(count("index").unwrap_or(0).saturating_sub(1));
                while self.covered.get(self.column).is_some_and(|&last| last >= self.line) {
                    self.column += 1;
                }
                let number = text("value").or_else(|| text("num"));
                let given = text("date-value").or(number.clone());
                self.cell = Some(Held {
                    column: self.column,
                    is_number: number.is_some(),
                    is_given: given.is_some(),
                    text: given.unwrap_or_default(),
                    repeats: count("number-columns-repeated").unwrap_or(1).max(1),
                    width: count("colspan").or(count("mergeacross").map(|more| more + 1)).unwrap_or(1).max(1),
                    height: count("rowspan").unwrap_or(1),
                });
            }
            "data" => self
                .cell
                .iter_mut()
                .for_each(|cell| cell.is_number = text("type").as_deref() == Some("Number")),
            "p" | "br" | "s" | "div" | "tab" | "line-break" => self.write(" "),
            _ => {}
        }
        Ok(())
    }

    fn close(&mut self, name: &str) -> Result<()> {
        match name {
            "td" | "th" | "cell" | "table-cell" | "covered-table-cell" => self.end_cell(),
            "tr" | "row" | "table-row" | "table" => self.end_row(),
            _ => Ok(()),
        }
    }

    fn write(&mut self, text: &str) {
        let target = match &mut self.cell {
            Some(cell) if cell.is_given => return,
            Some(cell) => &mut cell.text,
            None => &mut self.outside,
        };
        for symbol in text.chars().map(|symbol| if symbol.is_ascii_whitespace() { ' ' } else { symbol }) {
            if target.len() < 1000 && !(symbol == ' ' && target.ends_with(' ')) {
                target.push(symbol);
            }
        }
    }

    fn start_table(&mut self, name: Option<String>) -> Result<()> {
        self.end_row()?;
        if self.grids.len() >= MOST_SHEETS {
            return Err(too_many(verbatim(&self.file_name), Limit::Sheets));
        }
        let name = name.or(self.sheet_name.take());
        let title = Some(std::mem::take(&mut self.outside)).filter(|_| name.is_none()).unwrap_or_default();
        let name = name.unwrap_or_else(|| format!("Table {}", self.grids.len() + 1));
        let mut grid = Grid::new(&self.file_name, &name, 0);
        grid.push(1, 0, Cell::text(&title))?;
        self.line = grid.last_line();
        self.covered.clear();
        self.grids.push(grid);
        Ok(())
    }

    fn spend(&mut self, bytes: usize) -> Result<()> {
        self.bytes = self.bytes.saturating_add(bytes);
        if self.bytes > MOST_BYTES {
            Err(too_many(verbatim(&self.file_name), Limit::Unpacked))
        } else {
            Ok(())
        }
    }

    fn end_cell(&mut self) -> Result<()> {
        let Some(cell) = self.cell.take() else { return Ok(()) };
        self.column = (cell.column + cell.repeats.max(cell.width)).min(WIDEST);
        if cell.height > 1 {
            self.spend(self.column - cell.column.min(self.column))?;
            self.covered.resize(self.covered.len().max(self.column), 0);
            let last = self.line.saturating_add(cell.height as u32 - 1);
            self.covered.iter_mut().take(self.column).skip(cell.column).for_each(|covered| *covered = last);
        }
        if !cell.text.trim().is_empty() {
            self.spend(size_of::<u32>())?;
            if cell.column + cell.repeats > WIDEST {
                return Err(too_many(verbatim(&self.file_name), Limit::Columns));
            }
            self.row.push(cell);
        }
        Ok(())
    }

    fn end_row(&mut self) -> Result<()> {
        self.end_cell()?;
        let (row, repeats) = (std::mem::take(&mut self.row), std::mem::take(&mut self.row_repeats).max(1));
        self.column = 0;
        let width = row.last().map_or(0, |cell| cell.column + cell.repeats);
        let text: usize = row.iter().map(|cell| cell.text.len() * cell.repeats).sum();
        self.spend((text + width * size_of::<u32>()).saturating_mul(repeats))?;
        let last_line = self.line.saturating_add(repeats as u32 - 1);
        if let Some(grid) = self.grids.last_mut().filter(|_| !row.is_empty()) {
            for line in self.line..=last_line {
                for cell in &row {
                    for column in cell.column..cell.column + cell.repeats {
                        grid.push(line, column, Cell { text: &cell.text, is_number: cell.is_number })?;
                    }
                }
            }
        }
        self.line = last_line;
        Ok(())
    }
}
