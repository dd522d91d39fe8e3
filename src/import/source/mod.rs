//! Turns a file's bytes into the cells of one sheet. The content decides the format, never the name.

mod delimited;
mod encoding;
mod line_ends;
mod markup;
mod sheets;
mod workbook;
mod xls;

use super::{
    dialogue::{Dialogue, Step},
    grid::Grid,
};
use crate::base::{
    error::{Error, Result},
    limits,
    message::{Text, verbatim},
    numbers::grouped,
    progress::Progress,
};
use encoding::Decoded;
use workbook::Workbook;

const ZIP: &[u8] = b"PK\x03\x04";
const COMPOUND_FILE: &[u8] = b"\xd0\xcf\x11\xe0";
const NOT_TABLES: [(&[u8], Text); 5] = [
    (b"%PDF", text!("this is not a table but a PDF; copy its table and paste it")),
    (b"\x89PNG", text!("this is not a table but a picture")),
    (b"\xff\xd8\xff", text!("this is not a table but a picture")),
    (b"\x1f\x8b", text!("this is not a table but a gzip archive; unpack it first")),
    (b"PAR1", text!("this is not a table but a Parquet file; save it as CSV")),
];

/// Refuses a file that is too large. The page calls it before it reads the file at all.
pub fn check_size(file_name: &str, bytes: f64) -> Result<()> {
    if bytes > limits::FILE_BYTES as f64 {
        let cause = msg!(
            "the file is {size} MB; the limit is {most} MB",
            size = grouped(bytes / 1e6, 1),
            most = limits::FILE_BYTES / 1_000_000
        );
        return Err(Error::limit_at(verbatim(file_name), cause));
    }
    Ok(())
}

pub fn read(bytes: &[u8], file_name: &str, dialogue: &mut Dialogue, progress: Progress) -> Step<Grid> {
    check_size(file_name, bytes.len() as f64)?;
    if let Some((_, kind)) = NOT_TABLES.iter().find(|(signature, _)| bytes.starts_with(signature)) {
        return Err(Error::invalid_at(verbatim(file_name), kind).into());
    }
    let workbook = if bytes.starts_with(ZIP) {
        Workbook::zipped(bytes, file_name, progress)?
    } else if bytes.starts_with(COMPOUND_FILE) {
        Workbook::compound(bytes, file_name)?
    } else {
        let text = Decoded::detect(bytes, file_name, dialogue)?;
        if !markup::is_markup(&text.head) {
            return Ok(delimited::read(&text, file_name, dialogue, progress)?);
        }
        Workbook::Parsed(markup::read(text.reader(), text.decoded_bytes(), file_name, progress)?)
    };
    dialogue.preview.format = msg!("Workbook");
    sheets::choose(workbook, file_name, dialogue, progress)
}
