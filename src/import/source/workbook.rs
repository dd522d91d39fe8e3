//! Excel and OpenDocument workbooks.

use super::{markup, xls};
use crate::{
    base::{
        error::{Error, Result},
        limits,
        message::verbatim,
        numbers::exactly,
        progress::Progress,
    },
    import::grid::{Cell, Grid, Limit, too_many},
};
use calamine::{Data, DataRef, Reader, SheetType, SheetVisible, Xls, XlsError, XlsOptions, Xlsx};
use std::{
    fmt::Display,
    io::{BufReader, Cursor, Read},
};
use zip::ZipArchive;

type Bytes<'a> = Cursor<&'a [u8]>;

pub enum Workbook<'a> {
    Xlsx(Box<Xlsx<Bytes<'a>>>),
    Xls(Box<Xls<Cursor<Vec<u8>>>>),
    Parsed(Vec<Grid>),
}

pub struct Sheet {
    pub name: String,
    pub is_visible: bool,
}

fn damaged(file_name: &str, error: impl Display) -> Error {
    let detail: String = error.to_string().chars().take(200).collect();
    Error::invalid_at(
        verbatim(file_name),
        msg!("the workbook is damaged or incomplete ({detail})", detail = verbatim(detail)),
    )
}

fn protected(file_name: &str) -> Error {
    Error::invalid_at(
        verbatim(file_name),
        text!("the workbook is protected by a password; save a copy without one"),
    )
}

impl<'a> Workbook<'a> {
    pub fn zipped(bytes: &'a [u8], file_name: &str, progress: Progress) -> Result<Self> {
        let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(|error| damaged(file_name, error))?;
        check_unpacked_size(&mut archive, file_name)?;
        if archive.index_for_name("content.xml").is_some() {
            let mut manifest = String::new();
            if let Ok(entry) = archive.by_name("META-INF/manifest.xml") {
                entry.take(1_000_000).read_to_string(&mut manifest).ok();
            }
            if manifest.contains("encryption-data") {
                return Err(protected(file_name));
            }
            let content = archive.by_name("content.xml").map_err(|error| damaged(file_name, error))?;
            let size = content.size() as usize;
            return Ok(Self::Parsed(markup::xml(BufReader::new(content), size, file_name, progress)?));
        }
        if archive.index_for_name("encrypted-package").is_some() {
            return Err(protected(file_name));
        }
        if archive.index_for_name("xl/workbook.bin").is_some() {
            return Err(Error::invalid_at(
                verbatim(file_name),
                text!("this is a binary workbook (xlsb); save it as xlsx"),
            ));
        }
        if archive.index_for_name("[Content_Types].xml").is_none()
            && archive.index_for_name("xl/workbook.xml").is_none()
        {
            return Err(Error::invalid_at(
                verbatim(file_name),
                text!("this is a zip archive, not a workbook; unpack it first"),
            ));
        }
        Ok(Self::Xlsx(Box::new(Xlsx::new(Cursor::new(bytes)).map_err(|error| damaged(file_name, error))?)))
    }

    /// An xls workbook, or an encrypted xlsx, which has the same wrapping.
    pub fn compound(bytes: &'a [u8], file_name: &str) -> Result<Self> {
        let mut options = XlsOptions::default();
        // calamine holds every cell of the used area. A real cell takes six bytes of the file or more.
        options.max_cells = (2_000_000 + bytes.len() / 2).min(25_000_000);
        let safe = xls::made_safe(bytes).map_err(|fault| match fault {
            xls::Fault::Password => protected(file_name),
            xls::Fault::Damaged => Error::invalid_at(
                verbatim(file_name),
                text!("the workbook is damaged or incomplete (its records do not fit together)"),
            ),
            xls::Fault::TooLarge => too_many(verbatim(file_name), Limit::Unpacked),
        })?;
        match Xls::new_with_options(Cursor::new(safe), options) {
            Ok(workbook) => Ok(Self::Xls(Box::new(workbook))),

            Err(XlsError::CellLimitExceeded { .. }) => Err(Error::limit_at(
                verbatim(file_name),
                text!("a cell lies too far from the rest for this old format; save the workbook as xlsx"),
            )),
            Err(error) => Err(damaged(file_name, error)),
        }
    }

    pub fn sheets(&self) -> Vec<Sheet> {
        let listed = match self {
            Self::Xlsx(workbook) => workbook.sheets_metadata(),
            Self::Xls(workbook) => workbook.sheets_metadata(),
            Self::Parsed(grids) => {
                return grids
                    .iter()
                    .map(|grid| Sheet { name: grid.sheet.clone(), is_visible: true })
                    .collect();
            }
        };
        let tables = listed.iter().filter(|sheet| sheet.typ == SheetType::WorkSheet);
        tables
            .map(|sheet| Sheet {
                name: sheet.name.clone(),
                is_visible: sheet.visible == SheetVisible::Visible,
            })
            .collect()
    }

    /// Reads a sheet, or only its first `most_rows` rows.
    pub fn grid(
        &mut self,
        file_name: &str,
        sheet: &str,
        most_rows: usize,
        progress: Progress,
    ) -> Result<Grid> {
        let mut grid = Grid::new(file_name, sheet, 0);
        match self {
            Self::Xlsx(workbook) => {
                let mut cells =
                    workbook.worksheet_cells_reader(sheet).map_err(|error| damaged(file_name, error))?;
                let last_row = f64::from(cells.dimensions().end.0);
                while let Some(cell) = cells.next_cell().map_err(|error| damaged(file_name, error))? {
                    let (row, column) = cell.get_position();
                    match cell.get_value() {
                        DataRef::SharedString(text) => {
                            grid.push(row.saturating_add(1), column as usize, Cell::text(text))?
                        }
                        value => push(&mut grid, row, column as usize, &value.clone().into())?,
                    }
                    if grid.len() > most_rows {
                        break;
                    } else if column == 0 && row.is_multiple_of(4096) {
                        progress(f64::from(row) / last_row.max(1.0));
                    }
                }
            }
            Self::Xls(workbook) => {
                let range = workbook.worksheet_range(sheet).map_err(|error| damaged(file_name, error))?;
                let (top, left) = range.start().unwrap_or_default();
                for (row, column, value) in range.used_cells().take_while(|(row, ..)| *row <= most_rows) {
                    push(&mut grid, top + row as u32, left as usize + column, value)?;
                }
            }
            Self::Parsed(grids) => match grids.iter_mut().find(|grid| grid.sheet == sheet) {
                Some(whole) if most_rows == usize::MAX => return Ok(std::mem::take(whole)),
                Some(whole) => {
                    for row in 0..whole.len().min(most_rows) {
                        whole
                            .filled(row)
                            .try_for_each(|(column, cell)| grid.push(whole.line(row), column, cell))?;
                    }
                }
                None => {}
            },
        }
        Ok(grid)
    }
}

fn push(grid: &mut Grid, row: u32, column: usize, value: &Data) -> Result<()> {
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
    let is_number = matches!(value, Data::Int(_) | Data::Float(_));
    grid.push(row.saturating_add(1), column, Cell { text: &text, is_number })
}

/// Goes by the sizes that the archive declares, then holds each entry to its word, as the zip reader does not.
fn check_unpacked_size(archive: &mut ZipArchive<Bytes>, file_name: &str) -> Result<()> {
    let mut unpacked = 0_u64;
    for index in 0..archive.len() {
        let entry = archive.by_index_raw(index).map_err(|error| damaged(file_name, error))?;
        if entry.encrypted() {
            return Err(protected(file_name));
        }
        unpacked = unpacked.saturating_add(entry.size());
    }
    if unpacked > limits::UNPACKED_BYTES {
        let cause = msg!(
            "the file unpacks to {size} MB; the limit is {most} MB",
            size = exactly(unpacked.div_ceil(1_000_000) as f64),
            most = limits::UNPACKED_BYTES as usize / 1_000_000
        );
        return Err(Error::limit_at(verbatim(file_name), cause));
    }
    for index in 0..archive.len() {
        let entry = archive.by_index(index).map_err(|error| damaged(file_name, error))?;
        let declared = entry.size();
        let actual = std::io::copy(&mut entry.take(declared + 1), &mut std::io::sink());
        if actual.map_err(|error| damaged(file_name, error))? > declared {
            return Err(Error::invalid_at(
                verbatim(file_name),
                text!("the workbook is damaged or incomplete (it unpacks to more than it declares)"),
            ));
        }
    }
    Ok(())
}
