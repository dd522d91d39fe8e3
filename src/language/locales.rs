//! The languages that Midden speaks, and what sets each apart beside its words.

use super::catalogue::Catalogue;

#[derive(Debug)]
pub struct Locale {
    /// BCP 47, and the name of its file in `locales/`.
    pub tag: &'static str,
    /// In the language itself.
    pub name: &'static str,
    pub words: Words,
    /// Which of a catalogue's plural forms a count takes.
    pub plural_form: fn(u64) -> usize,
    pub marks: Marks,
    /// Regions that write numbers as English does, whatever `marks` says.
    pub point_regions: &'static [&'static str],
    /// Between the items of a list.
    pub comma: &'static str,
    /// Whether large sums are counted in 10⁴ and 10⁸, and not in millions.
    pub counts_in_myriads: bool,
}

#[derive(Debug)]
pub enum Words {
    English,
    /// What it lacks stays English.
    Translated(&'static Catalogue),
    Pseudo,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Marks {
    pub decimal: char,
    pub thousands: char,
}

macro_rules! locale {
    ($tag:literal, $name:literal) => {{
        static CATALOGUE: Catalogue = Catalogue::new(include_str!(concat!(env!("OUT_DIR"), "/", $tag)));
        Locale { tag: $tag, name: $name, words: Words::Translated(&CATALOGUE), ..ENGLISH }
    }};
}

pub const ENGLISH: Locale = Locale {
    tag: "en",
    name: "English",
    words: Words::English,
    plural_form: |count| usize::from(count != 1),
    marks: Marks { decimal: '.', thousands: ',' },
    point_regions: &[],
    comma: ", ",
    counts_in_myriads: false,
};

const DECIMAL_COMMA: Marks = Marks { decimal: ',', thousands: '.' };

/// The marks, regions and plural rules are those of Unicode's CLDR.
pub static LOCALES: [Locale; 5] = [
    ENGLISH,
    Locale {
        marks: DECIMAL_COMMA,
        point_regions: &["419", "CU", "DO", "GT", "HN", "MX", "NI", "PA", "PE", "PR", "SV", "US"],
        ..locale!("es", "Español")
    },
    Locale {
        plural_form: |count| usize::from(count > 1),
        marks: Marks { decimal: ',', thousands: '\u{202f}' },
        ..locale!("fr", "Français")
    },
    Locale {
        plural_form: |count| usize::from(count > 1),
        marks: DECIMAL_COMMA,
        ..locale!("pt", "Português")
    },
    Locale { plural_form: |_| 0, comma: "、", counts_in_myriads: true, ..locale!("zh", "简体中文") },
];

/// `en-XA` is the usual tag of an accented pseudo-language. It is for tests, and is not offered.
pub static PSEUDO: Locale = Locale { tag: "en-XA", words: Words::Pseudo, ..ENGLISH };
