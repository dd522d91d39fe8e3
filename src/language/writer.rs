use super::{
    catalogue::Catalogue,
    locales::{ENGLISH, LOCALES, Locale, Words},
    pseudo::accented,
};
use crate::base::{
    message::{English, Message, Wording},
    numbers::Rounding,
};
use std::borrow::Cow;

/// A locale with its catalogue read.
#[derive(Debug)]
pub struct Language {
    locale: &'static Locale,
    catalogue: Catalogue,
}

impl Language {
    /// The closest language to a tag such as `pt-BR`, or else English.
    pub fn of(tag: &str) -> Self {
        let find = |tag: &str| LOCALES.into_iter().find(|locale| locale.tag.eq_ignore_ascii_case(tag));
        Self::read(find(tag).or_else(|| find(tag.split('-').next()?)).unwrap_or(&ENGLISH))
    }

    pub fn tag(&self) -> &'static str {
        self.locale.tag
    }

    fn read(locale: &'static Locale) -> Self {
        let catalogue = match locale.words {
            Words::Catalogue(po) if !po.is_empty() => Catalogue::read(po),
            _ => None,
        };
        Self { locale, catalogue: catalogue.unwrap_or_default() }
    }

    pub fn write(&self, message: impl Into<Message>) -> String {
        message.into().written(self)
    }

    pub fn digits(&self, value: f64, rounding: Rounding) -> String {
        self.number(rounding.digits(value))
    }

    fn untranslated<'a>(&self, english: Cow<'a, str>) -> Cow<'a, str> {
        if self.locale.words == Words::Pseudo { accented(&english).into() } else { english }
    }
}

impl Wording for Language {
    fn pattern<'a>(&'a self, english: &'a str) -> Cow<'a, str> {
        self.catalogue.find(english, 0).map_or_else(|| self.untranslated(english.into()), Cow::from)
    }

    fn plural_pattern<'a>(&'a self, english: [&'a str; 2], count: u64) -> Cow<'a, str> {
        let translated = self.catalogue.find(english[0], (self.locale.plural_form)(count));
        translated.map_or_else(|| self.untranslated(English.plural_pattern(english, count)), Cow::from)
    }

    fn number(&self, english: String) -> String {
        let Locale { decimal_mark, thousands_mark, .. } = *self.locale;
        if (decimal_mark, thousands_mark) == (ENGLISH.decimal_mark, ENGLISH.thousands_mark) {
            return english;
        }
        let swap = |symbol| match symbol {
            '.' => decimal_mark,
            ',' => thousands_mark,
            digit => digit,
        };
        english.chars().map(swap).collect()
    }

    fn separators(&self) -> [&str; 2] {
        self.locale.separators
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::{message::verbatim, numbers::grouped};

    const FRENCH: Locale = Locale {
        tag: "fr",
        words: Words::Catalogue(
            r#"msgid ""
msgstr ""
"Content-Type: text/plain; charset=UTF-8\n"
"Language: fr\n"
"Plural-Forms: nplurals=2; plural=(n > 1);\n"

msgid "{site} took {amount}."
msgstr "{amount} reçues à {site}."

msgid "{n} row"
msgid_plural "{n} rows"
msgstr[0] "{n} ligne"
msgstr[1] "{n} lignes"

#, fuzzy
msgid "Waste"
msgstr "Gaspillage"
"#,
        ),
        plural_form: |count| usize::from(count > 1),
        decimal_mark: ',',
        thousands_mark: ' ',
        ..ENGLISH
    };

    #[test]
    fn a_catalogue_reorders_arguments_and_picks_its_own_plurals() {
        let french = Language::read(&FRENCH);
        let took = msg!("{site} took {amount}.", site = verbatim("A.1"), amount = grouped(1234.5, 1));
        assert_eq!(french.write(took), "1 234,5 reçues à A.1.");
        let rows = [0, 2].map(|count| french.write(plural!(count, "{n} row", "{n} rows")));
        assert_eq!(rows, ["0 ligne", "2 lignes"]);
        assert_eq!(french.write(msg!("Waste")), "Waste");
    }

    #[test]
    fn the_pseudo_language_changes_all_but_the_users_text() {
        let message = msg!("Waste at {site}", site = verbatim("North"));
        assert_eq!(Language::of("en-XA").write(&message), "Ŵášţé áţ North");
        assert_eq!(Language::of("en-GB").write(&message), "Waste at North");
    }
}
