//! Tells the kinds of file apart, and keeps what has been read from each for the next choice.

use super::workbook::Workbook;
use super::{delimited, encoding, markup, sheets};
use crate::base::error::{Error, Result};
use crate::base::limits;
use crate::base::message::{Text, verbatim};
use crate::base::numbers::grouped;
use crate::base::progress::Progress;
use crate::import::dialogue::{Choices, Dialogue};
use crate::import::faults::{ROWS, bad_file};
use crate::import::grid::Grid;
use encoding_rs::Encoding;

const NOT_TABLES: [(&[u8], Text); 5] = [
    (b"%PDF", text!("this is a PDF, not a table; copy its table and paste it here")),
    (b"\x89PNG", text!("this is a picture, not a table")),
    (b"\xff\xd8\xff", text!("this is a picture, not a table")),
    (b"\x1f\x8b", text!("this is an archive, not a table; unpack it first")),
    (b"PAR1", text!("this is a Parquet file; save it as CSV")),
];

pub struct File {
    name: String,
    workbook: Result<Workbook>,
    /// The bytes of a text whose encoding is in doubt, with the likeliest encoding and the one in use.
    undecoded: Option<(Vec<u8>, [&'static Encoding; 2])>,
}

/// Refuses what is too large. The page calls it before it reads anything.
pub fn check_size(file_name: &str, bytes: f64) -> Result<()> {
    let (size, most) = (grouped(bytes / 1e6, 1), limits::FILE_BYTES / 1_000_000);
    let cause = msg!("the file is {size} MB; the limit is {most} MB", size, most);
    if bytes > limits::FILE_BYTES as f64 { Err(Error::limit_at(verbatim(file_name), cause)) } else { Ok(()) }
}

/// `all` has the name and size of each file, whose bytes come one after another.
pub fn open(
    bytes: &[u8],
    all: &[(String, usize)],
    choices: &Choices,
    progress: Progress,
) -> Result<Vec<File>> {
    let (mut files, mut rest) = (Vec::new(), bytes);
    for (done, (name, size)) in all.iter().enumerate() {
        let name = if name.trim().is_empty() { "file" } else { name };
        check_size(name, bytes.len() as f64)?;
        let (own, mut undecoded) = (rest.split_off(..*size).unwrap_or_default(), None);
        let progress = &mut |share: f64| progress((done as f64 + share.min(1.0)) / all.len() as f64);
        let workbook = match NOT_TABLES.iter().find(|(signature, _)| own.starts_with(signature)) {
            Some((_, cause)) => Err(bad_file(name, *cause)),
            None if own.starts_with(b"PK\x03\x04") => Workbook::zipped(own, name, progress),
            None if own.starts_with(b"\xd0\xcf\x11\xe0") => Workbook::compound(own, name),
            None => {
                let (likeliest, is_proved) = encoding::detect(own);
                let used = encoding::chosen(choices)?.unwrap_or(likeliest);
                let workbook = read_text(own, used, name, progress);
                undecoded = (!is_proved || used != likeliest).then(|| (own.to_vec(), [likeliest, used]));
                workbook
            }
        };
        files.push(File { name: name.to_owned(), workbook, undecoded });
    }
    Ok(files)
}

/// The sheets that are to be read, of all the files.
pub fn grids<'a>(files: &'a mut [File], dialogue: &mut Dialogue) -> Result<Vec<&'a Grid>> {
    let (mut grids, are_many) = (Vec::<&Grid>::new(), files.len() > 1);
    for File { name, workbook, undecoded } in files {
        if let Some((bytes, [likeliest, used])) = undecoded {
            let wanted = encoding::chosen(dialogue.choices)?.unwrap_or(likeliest);
            dialogue.offer(encoding::control(wanted));
            if std::mem::replace(used, wanted) != wanted {
                // The old cells go first, so that both are never held.
                *workbook = Ok(Workbook::of(Vec::new()));
                *workbook = read_text(bytes, wanted, name, &mut |_| ());
            }
        }
        let workbook = workbook.as_mut().map_err(|error| error.clone())?;
        dialogue.preview.format.clone_from(&workbook.format);
        let chosen = sheets::choose(&workbook.sheets, name, dialogue)?;
        for &sheet in &chosen {
            workbook.complete(sheet, dialogue.progress)?;
            workbook.sheets[sheet].grid.is_one_of_many = are_many;
        }
        grids.extend(chosen.into_iter().map(|sheet| &workbook.sheets[sheet].grid));
        // Each may have a header.
        ROWS.check(grids.iter().map(|grid| grid.len()).sum::<usize>().saturating_sub(grids.len()), name)?;
    }
    Ok(grids)
}

fn read_text(bytes: &[u8], encoding: &'static Encoding, name: &str, progress: Progress) -> Result<Workbook> {
    let text = encoding::decode(bytes, encoding, name)?;
    let head = text.trim_start().chars().take(100_000).collect::<String>().to_ascii_lowercase();
    let has_tag = |tags: &[&str]| head.starts_with('<') && tags.iter().any(|tag| head.contains(tag));
    if has_tag(&["<workbook", ":workbook", "<office:document"]) && !has_tag(&["<html"]) {
        return markup::xml(text.as_bytes(), text.len(), name, progress).map(Workbook::of);
    } else if has_tag(&["<table", "<html", "<?xml", "<!doctype"]) {
        return markup::html(&text, name).map(Workbook::of);
    }
    let (grid, separated) = delimited::read(&text, name, progress)?;
    let mut workbook = Workbook::of(vec![grid]);
    workbook.format = msg!("{encoding} text, {separated}", encoding = verbatim(encoding.name()), separated);
    Ok(workbook)
}
