//! Builds grids from tags. OpenDocument, HTML and Excel 2003 XML differ only in their names for them.

use crate::base::error::Result;
use crate::import::faults::{COLUMNS, SHEETS, WIDEST, check_unpacked};
use crate::import::grid::Grid;
use crate::import::text::Cell;

struct Held {
    column: usize,
    text: String,
    is_typed: bool,
    /// Whether an attribute gave the value, so that the text on show is not wanted.
    is_given: bool,
    repeats: usize,
    width: usize,
    height: usize,
}

#[derive(Default)]
pub struct Tables {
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
    /// What repeated and spanning cells have come to, over all sheets.
    bytes: u64,
    /// The tag, such as `script`, whose content is not wanted.
    hidden_in: Option<String>,
    is_raised: bool,
}

impl Tables {
    pub fn new(file_name: &str) -> Self {
        Self { file_name: file_name.to_owned(), ..Self::default() }
    }

    pub fn finish(mut self) -> Result<Vec<Grid>> {
        self.end_row().map(|()| self.grids)
    }

    pub fn open(&mut self, name: &str, attributes: Vec<(String, String)>) -> Result<()> {
        let find = |key: &str| attributes.iter().find(|(name, value)| name == key && !value.is_empty());
        let text = |key: &str| find(key).map(|(_, value)| value.clone());
        let count = |key: &str| Some(find(key)?.1.parse::<u32>().ok()?.min(1 << 24) as usize);
        let is_number = find("type").is_some_and(|(_, kind)| kind == "Number");
        match name {
            _ if self.hidden_in.is_some() => {}
            "annotation" | "comment" | "script" | "style" => self.hidden_in = Some(name.to_owned()),
            "sup" => self.is_raised = true,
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
                    is_typed: number.is_some(),
                    is_given: given.is_some(),
                    text: given.unwrap_or_default(),
                    repeats: count("number-columns-repeated").unwrap_or(1).max(1),
                    width: count("colspan").or(count("mergeacross").map(|more| more + 1)).unwrap_or(1).max(1),
                    height: count("rowspan").unwrap_or(1),
                });
            }
            "data" => self.cell.iter_mut().for_each(|cell| cell.is_typed = is_number),
            "p" | "br" | "s" | "div" | "tab" | "line-break" => self.write(" "),
            _ => {}
        }
        Ok(())
    }

    pub fn close(&mut self, name: &str) -> Result<()> {
        self.is_raised &= !["sup", "td", "th"].contains(&name);
        self.hidden_in.take_if(|hidden| hidden == name);
        match name {
            _ if self.hidden_in.is_some() => Ok(()),
            "td" | "th" | "cell" | "table-cell" | "covered-table-cell" => self.end_cell(),
            "tr" | "row" | "table-row" | "table" => self.end_row(),
            _ => Ok(()),
        }
    }

    pub fn write(&mut self, text: &str) {
        let target = match &mut self.cell {
            _ if self.hidden_in.is_some() => return,
            Some(cell) if cell.is_given => return,
            Some(cell) => &mut cell.text,
            None => &mut self.outside,
        };
        // A raised digit stays raised, since it makes `10⁴` a multiple and `520¹` a footnote.
        let shown = |symbol: char| match symbol.to_digit(10).filter(|_| self.is_raised) {
            Some(digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(digit as usize).unwrap_or(symbol),
            None if symbol.is_ascii_whitespace() => ' ',
            None => symbol,
        };
        for symbol in text.chars().map(shown) {
            if target.len() < 1000 && !(symbol == ' ' && target.ends_with(' ')) {
                target.push(symbol);
            }
        }
    }

    fn start_table(&mut self, name: Option<String>) -> Result<()> {
        self.end_row()?;
        SHEETS.check(self.grids.len() + 1, &self.file_name)?;
        let name = name.or(self.sheet_name.take());
        let title = Some(std::mem::take(&mut self.outside)).filter(|_| name.is_none()).unwrap_or_default();
        let name = name.unwrap_or_else(|| format!("Table {}", self.grids.len() + 1));
        let mut grid = Grid::new(&self.file_name, &name, 0);
        grid.push(1, 0, Cell::text(&title))?;
        self.line = grid.line(0);
        self.covered.clear();
        self.grids.push(grid);
        Ok(())
    }

    fn spend(&mut self, bytes: usize) -> Result<()> {
        self.bytes = self.bytes.saturating_add(bytes as u64);
        check_unpacked(self.bytes, &self.file_name)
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
            COLUMNS.check(cell.column + cell.repeats, &self.file_name)?;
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
        let lines = self.line..=self.line.saturating_add(repeats as u32 - 1);
        self.line = *lines.end();
        let Some(grid) = self.grids.last_mut().filter(|_| !row.is_empty()) else { return Ok(()) };
        for (line, held) in lines.flat_map(|line| row.iter().map(move |held| (line, held))) {
            let cell = Cell { text: &held.text, is_typed: held.is_typed };
            (held.column..held.column + held.repeats).try_for_each(|column| grid.push(line, column, cell))?;
        }
        Ok(())
    }
}
