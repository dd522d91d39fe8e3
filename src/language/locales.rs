//! The languages that Midden speaks, and what sets each apart beside its words.

#[derive(Debug)]
pub struct Locale {
    /// BCP 47.
    pub tag: &'static str,
    pub words: Words,
    /// Which of a catalogue's plural forms a count takes.
    pub plural_form: fn(u64) -> usize,
    pub decimal_mark: char,
    pub thousands_mark: char,
    /// Between the items of a list, and between sentences.
    pub separators: [&'static str; 2],
}

#[derive(Debug, PartialEq, Eq)]
pub enum Words {
    /// The text of a .po file. What it lacks stays English.
    Catalogue(&'static str),
    Pseudo,
}

pub const ENGLISH: Locale = Locale {
    tag: "en",
    words: Words::Catalogue(""),
    plural_form: |count| usize::from(count != 1),
    decimal_mark: '.',
    thousands_mark: ',',
    separators: [", ", " "],
};

/// `en-XA` is the usual tag of an accented pseudo-language.
pub const LOCALES: [&Locale; 2] = [&ENGLISH, &Locale { tag: "en-XA", words: Words::Pseudo, ..ENGLISH }];
