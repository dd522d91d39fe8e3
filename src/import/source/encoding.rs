//! Finds the encoding of a text file.

use crate::base::error::Result;
use crate::base::message::Text;
use crate::import::dialogue::{Choices, Control, quoted};
use crate::import::faults::{bad_choice, bad_file};
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, GBK, UTF_8, UTF_16BE, UTF_16LE};
use std::borrow::Cow;

const HEAD_BYTES: usize = 100_000;
const OFFERED: [(&str, Text); 8] = [
    ("UTF-8", text!("UTF-8")),
    ("windows-1252", text!("Western European")),
    ("windows-1250", text!("Central European")),
    ("windows-1251", text!("Cyrillic")),
    ("windows-1254", text!("Turkish")),
    ("macintosh", text!("Classic Mac")),
    ("GBK", text!("Simplified Chinese")),
    ("Big5", text!("Traditional Chinese")),
];

/// The encoding of some bytes, and whether they prove it. A legacy code page is only likely.
pub fn detect(bytes: &[u8]) -> (&'static Encoding, bool) {
    let proved = Encoding::for_bom(bytes).map(|(marked, _)| marked).or_else(|| unmarked_unicode(bytes));
    (proved.unwrap_or_else(|| code_page(bytes)), proved.is_some())
}

pub fn chosen(choices: &Choices) -> Result<Option<&'static Encoding>> {
    let Some(label) = choices.text("encoding") else { return Ok(None) };
    let unknown = || bad_choice("encoding", msg!("{label} is not an encoding", label = quoted(&label)));
    Encoding::for_label_no_replacement(label.as_bytes()).ok_or_else(unknown).map(Some)
}

pub fn control(used: &'static Encoding) -> Control {
    let other = Some(used.name()).filter(|name| OFFERED.iter().all(|(offered, _)| offered != name));
    Control::new("encoding", text!("Encoding")).options(OFFERED).names(other).settled([used.name()])
}

pub fn decode<'a>(bytes: &'a [u8], encoding: &'static Encoding, file_name: &str) -> Result<Cow<'a, str>> {
    let bytes = &bytes[Encoding::for_bom(bytes).map_or(0, |(_, length)| length)..];
    let (head, _) = encoding.decode_without_bom_handling(&bytes[..bytes.len().min(HEAD_BYTES)]);
    let controls = head.chars().filter(|symbol| symbol.is_control() && !symbol.is_whitespace()).count();
    if controls > 4 && controls * 20 > head.len() {
        return Err(bad_file(file_name, text!("this is not a table: it is neither text nor a workbook")));
    }
    Ok(encoding.decode_without_bom_handling(bytes).0)
}

fn unmarked_unicode(bytes: &[u8]) -> Option<&'static Encoding> {
    let head = &bytes[..bytes.len().min(4000)];
    let zeros = |offset| head.iter().skip(offset).step_by(2).filter(|&&byte| byte == 0).count();
    let (even, odd) = (zeros(0), zeros(1));
    if even.max(odd) * 6 > head.len() {
        return Some(if odd > even { UTF_16LE } else { UTF_16BE });
    }
    if Encoding::utf8_valid_up_to(bytes) == bytes.len() {
        return Some(UTF_8);
    }
    // A stray byte does not make a UTF-8 file a legacy one.
    let (mut sound, mut stray) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        sound += chunk.valid().bytes().filter(|&byte| byte >= 0xc2).count();
        stray += usize::from(!chunk.invalid().is_empty());
    }
    (sound >= 2 * stray).then_some(UTF_8)
}

fn code_page(bytes: &[u8]) -> &'static Encoding {
    let lines = bytes.split_inclusive(|&byte| byte == b'\n' || byte == b'\r').filter(|line| !line.is_ascii());
    let sample: Vec<u8> = lines.flatten().copied().take(HEAD_BYTES).collect();
    // A header of four characters is too little for statistics, but its words give it away.
    let (as_gbk, _) = GBK.decode_without_bom_handling(&sample);
    if ["年", "吨", "日期", "垃圾", "重量"].iter().any(|word| as_gbk.contains(word)) {
        return GBK;
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&sample, false);
    detector.guess(None, Utf8Detection::Deny)
}
