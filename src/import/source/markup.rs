//! Tables written as tags: OpenDocument, and the HTML and Excel 2003 XML that are often named `.xls`.
//!
//! calamine reads OpenDocument into a dense range, which one far-off cell blows up to gigabytes.

use super::tags::Tables;
use crate::base::error::Result;
use crate::base::progress::Progress;
use crate::import::faults::damaged;
use crate::import::grid::Grid;
use html5gum::{DefaultEmitter, Token, Tokenizer};
use quick_xml::{Reader, escape::unescape, events::Event, name::LocalName};
use std::io::BufRead;

pub fn xml(text: impl BufRead, size: usize, file_name: &str, progress: Progress) -> Result<Vec<Grid>> {
    let mut reader = Reader::from_reader(text);
    let config = reader.config_mut();
    (config.check_end_names, config.allow_unmatched_ends) = (false, true);
    (config.allow_dangling_amp, config.expand_empty_elements) = (true, true);
    let (mut tables, mut buffer) = (Tables::new(file_name), Vec::new());
    let plain = |text: &str| unescape(text).map_or_else(|_| text.to_owned(), String::from);
    let lower = |name: LocalName| name.as_ref().to_ascii_lowercase();
    for count in 0_u64.. {
        buffer.clear();
        match reader.read_event_into(&mut buffer).map_err(|_| damaged(file_name))? {
            Event::Eof => break,
            Event::Start(tag) => {
                let mut all = tag.html_attributes();
                let all = all.with_checks(false).map_while(|attribute| attribute.ok());
                let all = all.map(|found| (lower(found.key.local_name()), plain(&found.value)));
                tables.open(&lower(tag.local_name()), all.collect())?;
            }
            Event::End(tag) => tables.close(&lower(tag.local_name()))?,
            Event::Text(text) => tables.write(&text.xml10_content()),
            Event::CData(text) => tables.write(&text.xml10_content()),
            Event::GeneralRef(entity) => tables.write(&plain(&format!("&{};", entity.xml10_content()))),
            _ => {}
        }
        if count.is_multiple_of(65_536) {
            progress(reader.buffer_position() as f64 / size.max(1) as f64);
        }
    }
    tables.finish()
}

pub fn html(text: &str, file_name: &str) -> Result<Vec<Grid>> {
    let (mut tables, mut emitter) = (Tables::new(file_name), DefaultEmitter::default());
    // So that `i<n` in a script opens no tag.
    emitter.naively_switch_states(true);
    let plain = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
    let local = |name: &[u8]| plain(name.rsplit(|&byte| byte == b':').next().unwrap_or_default());
    for Ok(token) in Tokenizer::new_with_emitter(text, emitter) {
        match token {
            Token::StartTag(tag) => {
                let all = tag.attributes.iter().map(|(name, value)| (local(name), plain(value)));
                tables.open(&plain(&tag.name), all.collect())?;
            }
            Token::EndTag(tag) => tables.close(&plain(&tag.name))?,
            Token::String(text) => tables.write(&plain(&text)),
            _ => {}
        }
    }
    tables.finish()
}
