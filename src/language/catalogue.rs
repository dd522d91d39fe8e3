//! The translations of one language, read from a gettext .po file.

use std::collections::BTreeMap;

/// Each English pattern with its translation, or with one for each plural form.
#[derive(Debug, Default)]
pub struct Catalogue(BTreeMap<String, Vec<String>>);

impl Catalogue {
    /// Entries that are empty or marked fuzzy are left out, so that they fall back to English.
    pub fn read(po: &str) -> Option<Self> {
        let file = polib::po_file::parse_from_reader(po.as_bytes()).ok()?;
        let entries =
            file.messages().filter(|entry| entry.is_translated() && !entry.is_fuzzy()).map(|entry| {
                let forms = entry
                    .msgstr_plural()
                    .cloned()
                    .or_else(|_| entry.msgstr().map(|only| vec![only.to_owned()]));
                (entry.msgid().to_owned(), forms.unwrap_or_default())
            });
        Some(Self(entries.collect()))
    }

    pub fn find(&self, english: &str, form: usize) -> Option<&str> {
        self.0.get(english)?.get(form).map(String::as_str)
    }
}
