//! The sheets of a file: of an Excel or OpenDocument workbook, of a web page, or the one of a text.

use super::{markup, xls};
use crate::base::error::{Error, Result};
use crate::base::message::{Message, verbatim};
use crate::base::progress::Progress;
use crate::import::faults::{bad_file, check_unpacked, damaged, protected};
use crate::import::grid::Grid;
use crate::import::text::Cell;
use calamine::{Data, DataRef, Reader, SheetType, SheetVisible, Xls, XlsError, XlsOptions, Xlsx};
use std::io::{BufReader, Cursor, Read};
use zip::ZipArchive;

/// The share of an import's time that goes on turning bytes into cells.
pub const SHARE_OF_TIME: f64 = 0.5;
/// Enough rows to tell whether a sheet holds a table.
const GLANCE_ROWS: usize = 80;
/// No more sheets than this are searched for a table.
pub const MOST_GLANCES: usize = 400;

type Bytes = Cursor<Vec<u8>>;

pub struct Workbook {
    /// The kind of file, in words.
    pub format: Message,
    pub sheets: Vec<Sheet>,
    /// An xlsx is unpacked a sheet at a time, as each is chosen.
    xlsx: Option<Box<Xlsx<Bytes>>>,
}

pub struct Sheet {
    /// Only its first rows, until it is whole.
    pub grid: Grid,
    pub is_visible: bool,
    is_whole: bool,
}

impl Workbook {
    pub fn of(grids: Vec<Grid>) -> Self {
        let sheets = grids.into_iter().map(|grid| Sheet { grid, is_visible: true, is_whole: true });
        Self { format: msg!("Workbook"), sheets: sheets.collect(), xlsx: None }
    }

    pub fn zipped(bytes: &[u8], name: &str, progress: Progress) -> Result<Self> {
        let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(|_| damaged(name))?;
        check_unpacked_size(&mut archive, name)?;
        let mut manifest = String::new();
        if let Ok(entry) = archive.by_name("META-INF/manifest.xml") {
            entry.take(1_000_000).read_to_string(&mut manifest).ok();
        }
        let has = |entry| archive.index_for_name(entry).is_some();
        if manifest.contains("encryption-data") || has("encrypted-package") {
            Err(protected(name))
        } else if has("content.xml") {
            let content = archive.by_name("content.xml").map_err(|_| damaged(name))?;
            let size = content.size() as usize;
            markup::xml(BufReader::new(content), size, name, progress).map(Self::of)
        } else if has("xl/workbook.bin") {
            Err(bad_file(name, text!("this is a binary workbook (xlsb); save it as xlsx")))
        } else if has("[Content_Types].xml") || has("xl/workbook.xml") {
            let mut xlsx = Xlsx::new(Cursor::new(bytes.to_vec())).map_err(|_| damaged(name))?;
            let mut sheets = empty_sheets(&xlsx, name);
            for sheet in sheets.iter_mut().filter(|sheet| sheet.is_visible).take(MOST_GLANCES) {
                // A fault matters only if the sheet is chosen, and is met again then.
                read_xlsx(&mut xlsx, sheet, GLANCE_ROWS, &|_| ()).ok();
            }
            Ok(Self { sheets, xlsx: Some(Box::new(xlsx)), ..Self::of(Vec::new()) })
        } else {
            Err(bad_file(name, text!("this is an archive, not a table; unpack it first")))
        }
    }

    /// An xls workbook, or an encrypted xlsx, which has the same wrapping.
    pub fn compound(bytes: &[u8], name: &str) -> Result<Self> {
        let mut options = XlsOptions::default();
        // calamine holds every cell of the used area. A real cell takes six bytes of the file or more.
        options.max_cells = (2_000_000 + bytes.len() / 2).min(25_000_000);
        let too_far =
            text!("a cell is too far from the others for this old format; save the workbook as xlsx");
        let mut xls = match Xls::new_with_options(Cursor::new(xls::made_safe(bytes, name)?), options) {
            Err(XlsError::CellLimitExceeded { .. }) => Err(Error::limit_at(verbatim(name), too_far)),
            opened => opened.map_err(|_| damaged(name)),
        }?;
        let mut sheets = empty_sheets(&xls, name);
        for Sheet { grid, .. } in &mut sheets {
            let range = xls.worksheet_range(&grid.sheet).map_err(|_| damaged(name))?;
            let (top, left) = range.start().unwrap_or_default();
            for (row, column, value) in range.used_cells() {
                push(grid, top + row as u32 + 1, left as usize + column, value)?;
            }
        }
        Ok(Self { sheets, ..Self::of(Vec::new()) })
    }

    /// Reads the rest of a sheet, once.
    pub fn complete(&mut self, sheet: usize, progress: &dyn Fn(f64)) -> Result<()> {
        match (&mut self.xlsx, &mut self.sheets[sheet]) {
            (Some(xlsx), sheet) if !sheet.is_whole => read_xlsx(xlsx, sheet, usize::MAX, progress),
            _ => Ok(()),
        }
    }
}

fn empty_sheets(workbook: &impl Reader<Bytes>, file_name: &str) -> Vec<Sheet> {
    let sheet = |listed: &calamine::Sheet| Sheet {
        grid: Grid::new(file_name, &listed.name, 0),
        is_visible: listed.visible == SheetVisible::Visible,
        is_whole: false,
    };
    workbook.sheets_metadata().iter().filter(|listed| listed.typ == SheetType::WorkSheet).map(sheet).collect()
}

fn read_xlsx(xlsx: &mut Xlsx<Bytes>, sheet: &mut Sheet, most: usize, progress: &dyn Fn(f64)) -> Result<()> {
    let (name, grid) = (&sheet.grid.file_name.clone(), &mut sheet.grid);
    *grid = Grid::new(name, &grid.sheet, 0);
    let mut cells = xlsx.worksheet_cells_reader(&grid.sheet).map_err(|_| damaged(name))?;
    let last_row = f64::from(cells.dimensions().end.0).max(1.0);
    while let Some(cell) = cells.next_cell().map_err(|_| damaged(name))? {
        let (row, column) = cell.get_position();
        let (line, column) = (row.saturating_add(1), column as usize);
        match cell.get_value() {
            DataRef::SharedString(text) => grid.push(line, column, Cell::text(text)),
            value => push(grid, line, column, &value.clone().into()),
        }?;
        if grid.len() > most {
            return Ok(());
        } else if column == 0 && row.is_multiple_of(4096) {
            progress((f64::from(row) / last_row).min(1.0) * SHARE_OF_TIME);
        }
    }
    sheet.is_whole = true;
    Ok(())
}

fn push(grid: &mut Grid, line: u32, column: usize, value: &Data) -> Result<()> {
    let text = match value {
        Data::Empty => return Ok(()),
        Data::DateTime(moment) if moment.is_datetime() && moment.as_f64() >= 1.0 => {
            let (year, month, day, hour, minute, second, _) = moment.to_ymd_hms_milli();
            format!("{year}-{month:02}-{day:02} {hour:02}:{minute:02}:{second:02}").replace(" 00:00:00", "")
        }
        Data::DateTime(moment) => {
            let seconds = (moment.as_f64() * 86_400.0).round() as u64;
            format!("{}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60)
        }
        other => other.to_string(),
    };
    let is_typed = matches!(value, Data::Int(_) | Data::Float(_));
    grid.push(line, column, Cell { text: &text, is_typed })
}

/// Goes by the sizes that the archive declares, then holds each entry to its word, as the zip reader does not.
fn check_unpacked_size(archive: &mut ZipArchive<Cursor<&[u8]>>, name: &str) -> Result<()> {
    let mut unpacked = 0_u64;
    for index in 0..archive.len() {
        let entry = archive.by_index_raw(index).map_err(|_| damaged(name))?;
        unpacked = unpacked.saturating_add(entry.size());
        if entry.encrypted() {
            return Err(protected(name));
        }
        check_unpacked(unpacked, name)?;
    }
    for index in 0..archive.len() {
        let entry = archive.by_index(index).map_err(|_| damaged(name))?;
        let declared = entry.size();
        let actual = std::io::copy(&mut entry.take(declared + 1), &mut std::io::sink());
        actual.ok().filter(|&actual| actual <= declared).ok_or_else(|| damaged(name))?;
    }
    Ok(())
}
