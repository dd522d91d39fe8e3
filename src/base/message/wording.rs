use std::borrow::Cow;

/// What a language supplies to turn a message into a string.
pub trait Wording {
    /// The pattern for an English one, with the same `{names}` in it.
    fn pattern<'a>(&'a self, english: &'a str) -> Cow<'a, str>;

    /// The form that suits `count`, given the English for one and for many.
    fn plural_pattern<'a>(&'a self, english: [&'a str; 2], count: u64) -> Cow<'a, str>;

    /// Takes digits that are grouped by commas and have a decimal point.
    fn number(&self, english: String) -> String;

    /// What stands between the items of a list.
    fn comma(&self) -> &str;

    /// Whether large sums are counted in 10⁴ and 10⁸, as in Chinese.
    fn counts_in_myriads(&self) -> bool;
}

/// The language that messages are written in, and that the public calls give.
pub struct English;

impl Wording for English {
    fn pattern<'a>(&'a self, english: &'a str) -> Cow<'a, str> {
        english.into()
    }

    fn plural_pattern<'a>(&'a self, [one, many]: [&'a str; 2], count: u64) -> Cow<'a, str> {
        if count == 1 { one } else { many }.into()
    }

    fn number(&self, english: String) -> String {
        english
    }

    fn comma(&self) -> &str {
        ", "
    }

    fn counts_in_myriads(&self) -> bool {
        false
    }
}
