//! Finds the encoding of a text file.

use crate::{
    base::{
        error::{Error, Result},
        message::{Text, verbatim},
    },
    import::{
        control::{Alternative, Control},
        dialogue::Dialogue,
        quoting::quoted,
    },
};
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

/// The text, and the name of its encoding.
pub fn decode<'a>(
    bytes: &'a [u8],
    file_name: &str,
    dialogue: &mut Dialogue,
) -> Result<(Cow<'a, str>, &'static str)> {
    let (marked, bytes) = match Encoding::for_bom(bytes) {
        Some((encoding, length)) => (Some(encoding), &bytes[length..]),
        None => (None, bytes),
    };
    let chosen = dialogue.choices.text("encoding").map(|label| {
        let unknown = || {
            Error::invalid_at(
                verbatim("choices.encoding"),
                msg!("{label} is not an encoding", label = quoted(&label)),
            )
        };
        Encoding::for_label_no_replacement(label.as_bytes()).ok_or_else(unknown)
    });
    let chosen = chosen.transpose()?;
    let evident = marked.or_else(|| unmarked_unicode(bytes));
    let encoding = chosen.or(evident).unwrap_or_else(|| code_page(bytes));
    if chosen.is_some() || evident.is_none() {
        let other = Some(encoding.name()).filter(|name| OFFERED.iter().all(|(offered, _)| offered != name));
        let options = OFFERED
            .map(|(name, label)| Alternative::new(name, label))
            .into_iter()
            .chain(other.map(Alternative::plain));
        dialogue.offer(Control::new("encoding", text!("Encoding"), options).settled([encoding.name()]));
    }
    let head = encoding.decode_without_bom_handling(&bytes[..bytes.len().min(HEAD_BYTES)]).0.into_owned();
    let controls = head.chars().filter(|symbol| symbol.is_control() && !symbol.is_whitespace()).count();
    if controls > 4 && controls * 20 > head.len() {
        return Err(Error::invalid_at(
            verbatim(file_name),
            text!("this is not a table: it is neither text nor a workbook"),
        ));
    }
    Ok((encoding.decode_without_bom_handling(bytes).0, encoding.name()))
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
