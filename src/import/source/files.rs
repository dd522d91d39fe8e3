//! Tells the kinds of file apart.

use super::{delimited, encoding, markup, sheets, workbook::Workbook};
use crate::{
    base::{
        error::{Error, Result},
        limits,
        message::{Text, verbatim},
        numbers::grouped,
        progress::Progress,
    },
    import::{
        dialogue::Dialogue,
        grid::{Grid, Limit, too_many},
    },
};

const ZIP: &[u8] = b"PK\x03\x04";
const COMPOUND_FILE: &[u8] = b"\xd0\xcf\x11\xe0";
const NOT_TABLES: [(&[u8], Text); 5] = [
    (b"%PDF", text!("this is not a table but a PDF; copy its table and paste it")),
    (b"\x89PNG", text!("this is not a table but a picture")),
    (b"\xff\xd8\xff", text!("this is not a table but a picture")),
    (b"\x1f\x8b", text!("this is not a table but a gzip archive; unpack it first")),
    (b"PAR1", text!("this is not a table but a Parquet file; save it as CSV")),
];

/// Refuses what is too large. The page calls it before it reads anything.
pub fn check_size(file_name: &str, bytes: f64) -> Result<()> {
    let (size, most) = (grouped(bytes / 1e6, 1), limits::FILE_BYTES / 1_000_000);
    let cause = msg!("the file is {size} MB; the limit is {most} MB", size, most);
    if bytes > limits::FILE_BYTES as f64 { Err(Error::limit_at(verbatim(file_name), cause)) } else { Ok(()) }
}

pub fn read(
    bytes: &[u8],
    files: &[(String, usize)],
    dialogue: &mut Dialogue,
    progress: Progress,
) -> Result<Vec<Grid>> {
    let (mut grids, mut rest) = (Vec::new(), bytes);
    for (done, (name, size)) in files.iter().enumerate() {
        let name = if name.trim().is_empty() { "file" } else { name };
        check_size(name, bytes.len() as f64)?;
        let own = rest.split_off(..*size).unwrap_or_default();
        let progress = &mut |share| progress((done as f64 + share) / files.len() as f64);
        for mut grid in read_file(own, name, dialogue, progress)? {
            grid.is_one_of_many = files.len() > 1;
            grids.push(grid);
        }
        // Each may have a header.
        if grids.iter().map(Grid::len).sum::<usize>() > limits::FILE_ROWS + grids.len() {
            return Err(too_many(verbatim(name), Limit::Rows));
        }
    }
    Ok(grids)
}

fn read_file(bytes: &[u8], name: &str, dialogue: &mut Dialogue, progress: Progress) -> Result<Vec<Grid>> {
    if let Some((_, cause)) = NOT_TABLES.iter().find(|(signature, _)| bytes.starts_with(signature)) {
        return Err(Error::invalid_at(verbatim(name), cause));
    }
    let workbook = if bytes.starts_with(ZIP) {
        Workbook::zipped(bytes, name, progress)?
    } else if bytes.starts_with(COMPOUND_FILE) {
        Workbook::compound(bytes, name)?
    } else {
        let (text, encoding) = encoding::decode(bytes, name, dialogue)?;
        let head = text.trim_start().chars().take(100_000).collect::<String>().to_ascii_lowercase();
        let has_tag = |tags: &[&str]| head.starts_with('<') && tags.iter().any(|tag| head.contains(tag));
        if has_tag(&["<workbook", ":workbook", "<office:document"]) && !has_tag(&["<html"]) {
            Workbook::Parsed(markup::xml(text.as_bytes(), text.len(), name, progress)?)
        } else if has_tag(&["<table", "<html", "<?xml", "<!doctype"]) {
            Workbook::Parsed(markup::html(&text, name)?)
        } else {
            let (grid, separated) = delimited::read(&text, name, progress)?;
            dialogue.preview.format =
                msg!("{encoding} text, {separated}", encoding = verbatim(encoding), separated);
            return Ok(vec![grid]);
        }
    };
    dialogue.preview.format = msg!("Workbook");
    sheets::choose(workbook, name, dialogue, progress)
}
