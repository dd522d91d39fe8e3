//! The translations of one language, as `build.rs` compiled them from its .po file.

use super::message_id::{ENTRY_END, FORM_END, message_id};
use std::sync::OnceLock;

/// Four bytes for each entry, in the order that every catalogue has them.
const IDS: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/message_ids"));

#[derive(Debug)]
pub struct Catalogue {
    compiled: &'static str,
    /// Sorted by id on first use, so that a language costs nothing until it is spoken.
    entries: OnceLock<Vec<(u32, &'static str)>>,
}

impl Catalogue {
    pub const fn new(compiled: &'static str) -> Self {
        Self { compiled, entries: OnceLock::new() }
    }

    pub fn find(&self, english: &str, form: usize) -> Option<&'static str> {
        let entries = self.entries.get_or_init(|| {
            let ids = IDS.as_chunks().0.iter().map(|bytes| u32::from_le_bytes(*bytes));
            let mut entries: Vec<_> = ids.zip(self.compiled.split(ENTRY_END)).collect();
            entries.sort_unstable_by_key(|(id, _)| *id);
            entries
        });
        let place = entries.binary_search_by_key(&message_id(english), |(id, _)| *id).ok()?;
        entries[place].1.split(FORM_END).nth(form).filter(|translation| !translation.is_empty())
    }
}
