use super::{
    locales::{ENGLISH, LOCALES, Locale, Marks, PSEUDO, Words},
    pseudo::accented,
};
use crate::base::{
    message::{English, Message, Wording},
    numbers::{DecimalMark, Rounding},
};
use std::borrow::Cow;

/// A locale, as one region writes it.
#[derive(Debug, Clone, Copy)]
pub struct Language {
    locale: &'static Locale,
    marks: Marks,
}

impl Language {
    /// The language of a tag such as `pt-BR`, if Midden speaks it.
    pub fn find(tag: &str) -> Option<Self> {
        let mut parts = tag.split(['-', '_']);
        let primary = parts.next()?;
        let pseudo = Some(&PSEUDO).filter(|pseudo| pseudo.tag == tag);
        let locale =
            pseudo.or_else(|| LOCALES.iter().find(|locale| locale.tag.eq_ignore_ascii_case(primary)))?;
        let has_point =
            parts.any(|part| locale.point_regions.iter().any(|own| own.eq_ignore_ascii_case(part)));
        Some(Self { locale, marks: if has_point { ENGLISH.marks } else { locale.marks } })
    }

    /// The same, or else English.
    pub fn of(tag: &str) -> Self {
        Self::find(tag).unwrap_or(Self { locale: &LOCALES[0], marks: ENGLISH.marks })
    }

    /// Those that the page offers, English first.
    pub fn all() -> impl Iterator<Item = Self> {
        LOCALES.iter().map(|locale| Self { locale, marks: locale.marks })
    }

    pub fn tag(&self) -> &'static str {
        self.locale.tag
    }

    pub fn name(&self) -> &'static str {
        self.locale.name
    }

    pub fn is_translation(&self) -> bool {
        !matches!(self.locale.words, Words::English)
    }

    pub fn decimal_mark(&self) -> DecimalMark {
        if self.marks.decimal == ',' { DecimalMark::Comma } else { DecimalMark::Point }
    }

    pub fn write(&self, message: impl Into<Message>) -> String {
        message.into().written(self)
    }

    pub fn digits(&self, value: f64, rounding: Rounding) -> String {
        self.number(rounding.digits(value))
    }

    /// A number that it wrote, without the marks between thousands.
    pub fn ungrouped(&self, number: &str) -> String {
        number.replace(self.marks.thousands, "")
    }

    fn translate<'a>(&self, id: &str, form: usize, english: Cow<'a, str>) -> Cow<'a, str> {
        match self.locale.words {
            Words::English => english,
            Words::Translated(catalogue) => catalogue.find(id, form).map_or(english, Cow::from),
            Words::Pseudo => accented(&english).into(),
        }
    }
}

impl Wording for Language {
    fn pattern<'a>(&'a self, english: &'a str) -> Cow<'a, str> {
        self.translate(english, 0, english.into())
    }

    fn plural_pattern<'a>(&'a self, english: [&'a str; 2], count: u64) -> Cow<'a, str> {
        self.translate(english[0], (self.locale.plural_form)(count), English.plural_pattern(english, count))
    }

    fn number(&self, english: String) -> String {
        if self.marks == ENGLISH.marks {
            return english;
        }
        let swap = |symbol| match symbol {
            '.' => self.marks.decimal,
            ',' => self.marks.thousands,
            digit => digit,
        };
        english.chars().map(swap).collect()
    }

    fn comma(&self) -> &str {
        self.locale.comma
    }

    fn counts_in_myriads(&self) -> bool {
        self.locale.counts_in_myriads
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::{
        currency::Currency,
        message::{Joint, verbatim},
        numbers::{grouped, money},
    };

    #[test]
    fn a_tag_finds_its_language_whatever_its_region_or_case() {
        let found = ["pt-BR", "ZH-Hans-CN", "fr_CA", "en-GB", "de", "", "est"]
            .map(|tag| Language::find(tag).map(|language| language.tag()));
        assert_eq!(found, [Some("pt"), Some("zh"), Some("fr"), Some("en"), None, None, None]);
    }

    #[test]
    fn numbers_take_the_marks_of_the_language_and_its_region() {
        let written = ["en", "es", "es-MX", "fr", "pt-BR", "zh"]
            .map(|tag| Language::of(tag).write(grouped(12345.6, 1)));
        assert_eq!(written, ["12,345.6", "12.345,6", "12,345.6", "12\u{202f}345,6", "12.345,6", "12,345.6"]);
        assert_eq!(Language::of("es").ungrouped("12.345,6"), "12345,6");
    }

    #[test]
    fn each_language_picks_its_own_plural_forms() {
        let is_singular = |tag: &str| {
            let years = |count: usize| Language::of(tag).write(plural!(count, "{n} year", "{n} years"));
            [0, 2].map(|count| years(count)[1..] == years(1)[1..])
        };
        assert_eq!(
            ["es", "fr", "pt", "zh"].map(is_singular),
            [[false, false], [true, false], [true, false], [true, true]]
        );
    }

    #[test]
    fn chinese_counts_money_in_myriads_and_puts_no_space_between_sentences() {
        let chinese = Language::of("zh");
        let sums =
            [9_000.0, 1.25e6, 1.63e9].map(|sum| chinese.write(money(sum, Currency::USD)).replace(' ', ""));
        assert_eq!(sums, ["9,000美元", "125万美元", "16.3亿美元"]);
        assert_eq!(
            chinese.write(Message::list(Joint::Space, ["一。", "二", "三"].map(verbatim))),
            "一。二 三"
        );
    }

    #[test]
    fn what_a_catalogue_lacks_stays_english() {
        assert_eq!(Language::of("fr").write(msg!("In no catalogue")), "In no catalogue");
    }

    #[test]
    fn the_pseudo_language_changes_all_but_the_users_text() {
        let message = msg!("Waste at {site}", site = verbatim("North"));
        assert_eq!(Language::of("en-XA").write(&message), "Ŵášţé áţ North");
        assert_eq!(Language::of("en-GB").write(&message), "Waste at North");
    }
}
