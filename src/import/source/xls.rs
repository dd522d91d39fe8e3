//! Makes an xls file safe for calamine, which panics on some damaged records and refuses some sound files.
//!
//! Only the records that hold values are left for it to read, and those are checked first.
//! Record numbers and layouts are those of Microsoft's specification, MS-XLS.

use crate::base::error::Result;
use crate::import::faults::{check_unpacked, damaged, protected};
use cfb::CompoundFile;
use std::io::{Cursor, Read, Write};

const FILE_PASS: u16 = 0x002f;
const FORMULA: u16 = 0x0006;
const SHEET: u16 = 0x0085;
const SHARED_TEXTS: u16 = 0x00fc;
const CONTINUE: u16 = 0x003c;
const SHARED_TEXT_CELL: u16 = 0x00fd;
const NUMBER_RUN: u16 = 0x00bd;
/// Starts and ends, code page, date system, formats, and the other kinds of cell.
const HARMLESS: [u16; 13] = [
    0x0809, 0x000a, 0x0042, 0x0022, 0x041e, 0x00e0, 0x0203, 0x0204, 0x00d6, 0x0205, 0x0207, 0x027e, CONTINUE,
];
/// More than the largest allowed file needs; calamine takes the square of this many steps.
const MOST_CONTINUES: usize = 30_000;

// A directory entry of the compound file.
const ENTRY: usize = 128;
const NAME_LENGTH: usize = 64;
const KIND: usize = 66;
const STREAM: u8 = 2;
const SIBLINGS_AND_CHILD: std::ops::Range<usize> = 68..80;
const CHILD: std::ops::Range<usize> = 76..80;

pub fn made_safe(bytes: &[u8], file_name: &str) -> Result<Vec<u8>> {
    let Some(mut stream) = workbook_stream(bytes).or_else(|| workbook_stream(&mended(bytes)?)) else {
        // An encrypted xlsx has the same wrapping.
        let marker = utf16("EncryptedPackage");
        let is_encrypted = bytes.windows(marker.len()).any(|window| window == marker);
        return Err(if is_encrypted { protected(file_name) } else { damaged(file_name) });
    };
    screen(&mut stream, file_name)?;
    let wrap = || {
        let mut file = CompoundFile::create(Cursor::new(Vec::new()))?;
        let mut entry = file.create_stream("Workbook")?;
        entry.write_all(&stream).and_then(|()| entry.flush())?;
        drop(entry);
        file.flush().map(|()| file.into_inner().into_inner())
    };
    wrap().map_err(|_| damaged(file_name))
}

fn workbook_stream(bytes: &[u8]) -> Option<Vec<u8>> {
    let mut file = CompoundFile::open(Cursor::new(bytes)).ok()?;
    let entry = file.open_stream("Workbook").or_else(|_| file.open_stream("Book")).ok()?;
    let mut stream = Vec::new();
    entry.take(bytes.len() as u64).read_to_end(&mut stream).ok()?;
    Some(stream)
}

fn u16_at(bytes: &[u8], at: usize) -> Option<u16> {
    Some(u16::from_le_bytes(*bytes.get(at..)?.first_chunk()?))
}

fn u32_at(bytes: &[u8], at: usize) -> Option<usize> {
    Some(u32::from_le_bytes(*bytes.get(at..)?.first_chunk()?) as usize)
}

/// The kind and data of the record that starts at this offset.
fn record(stream: &[u8], at: usize) -> Option<(u16, &[u8])> {
    Some((u16_at(stream, at)?, stream.get(at + 4..at + 4 + usize::from(u16_at(stream, at + 2)?))?))
}

fn screen(stream: &mut [u8], file_name: &str) -> Result<()> {
    let (mut sheets, broken) = (std::collections::BTreeSet::new(), || damaged(file_name));
    let (mut lengths, mut text_bytes) = (Vec::new(), 0);
    let mut at = 0;
    while let Some((kind, data)) = record(stream, at) {
        let next = at + 4 + data.len();
        sheets.remove(&at);
        match kind {
            FILE_PASS => return Err(protected(file_name)),
            SHEET if u32_at(data, 0).is_some_and(|start| start > at && sheets.insert(start)) => {}
            SHARED_TEXTS => lengths = text_lengths(stream, at).ok_or_else(broken)?,
            SHARED_TEXT_CELL => {
                let length = u32_at(data, 6).and_then(|index| lengths.get(index));
                text_bytes += u64::from(*length.ok_or_else(broken)?);
            }
            NUMBER_RUN => {
                let columns = u16_at(data, 2).zip(u16_at(data, data.len().saturating_sub(2)));
                columns.filter(|(first, last)| first <= last && *last < 256).ok_or_else(broken)?;
            }
            // The result is kept; the formula itself is given a length of nothing.
            FORMULA if data.len() >= 22 => stream[at + 24..at + 26].fill(0),
            SHEET | FORMULA => return Err(broken()),
            _ if HARMLESS.contains(&kind) => {}
            _ => stream[at..at + 2].fill(0),
        }
        at = next;
    }
    // A sheet that starts anywhere but at a record would be read unchecked.
    if sheets.is_empty() { check_unpacked(text_bytes, file_name) } else { Err(broken()) }
}

/// The length of each shared text, if the table that starts at this offset is whole.
fn text_lengths(stream: &[u8], start: usize) -> Option<Vec<u16>> {
    let first = record(stream, start)?.1;
    let mut at = start + 4 + first.len();
    let mut continues = 0;
    let mut next_piece = || {
        let (_, piece) = record(stream, at).filter(|(kind, _)| *kind == CONTINUE)?;
        (at, continues) = (at + 4 + piece.len(), continues + 1);
        Some(piece).filter(|_| continues <= MOST_CONTINUES)
    };
    let mut data = first.get(8..)?;
    let mut lengths = Vec::new();
    loop {
        if data.is_empty() {
            let Some(piece) = next_piece() else { break };
            data = piece;
        }
        let (length, flags) = (u16_at(data, 0)?, *data.get(2)?);
        let (has_runs, has_phonetics) = (flags & 8 != 0, flags & 4 != 0);
        let runs = if has_runs { usize::from(u16_at(data, 3)?) * 4 } else { 0 };
        let phonetics = if has_phonetics { u32_at(data, 3 + 2 * usize::from(has_runs))? } else { 0 };
        data = &data[3 + 2 * usize::from(has_runs) + 4 * usize::from(has_phonetics)..];
        let (mut left, mut width) = (usize::from(length), 1 + usize::from(flags & 1));
        while left > data.len() / width {
            left -= data.len() / width;
            let (flags, piece) = next_piece()?.split_first()?;
            (data, width) = (piece, 1 + usize::from(flags & 1));
        }
        let mut skipped = (left * width + runs).checked_add(phonetics)?;
        while skipped > data.len() {
            skipped -= data.len();
            data = next_piece()?;
        }
        data = &data[skipped..];
        lengths.push(length);
    }
    (continues <= MOST_CONTINUES).then_some(lengths)
}

fn utf16(text: &str) -> Vec<u8> {
    text.encode_utf16().flat_map(u16::to_le_bytes).collect()
}

/// Some libraries that agencies export with leave the directory unsorted, or the last sector short.
/// Excel does not mind. Only the workbook stream is wanted, so it is made the directory's one entry.
fn mended(bytes: &[u8]) -> Option<Vec<u8>> {
    let sector = match bytes.get(30)? {
        9 => 512,
        12 => 4096,
        _ => return None,
    };
    let directory = u32_at(bytes, 48)?.checked_add(1)?.checked_mul(sector)?;
    let (before, after) = bytes.split_at_checked(directory)?;
    let entries = || after.chunks_exact(ENTRY).chain(before.chunks_exact(ENTRY));
    let named = |name: &str| {
        let name = utf16(name);
        entries().find(|entry| {
            entry[..name.len()].eq_ignore_ascii_case(&name)
                && usize::from(entry[NAME_LENGTH]) == name.len() + 2
                && entry[KIND] == STREAM
        })
    };
    let workbook = named("Workbook").or_else(|| named("Book"))?;
    let mut mended = bytes.to_vec();
    mended.resize(bytes.len().next_multiple_of(sector), 0);
    let (root, second) = mended.get_mut(directory..directory + 2 * ENTRY)?.split_at_mut(ENTRY);
    root[CHILD].copy_from_slice(&1_u32.to_le_bytes());
    second.copy_from_slice(workbook);
    second[SIBLINGS_AND_CHILD].fill(0xff);
    Some(mended)
}
