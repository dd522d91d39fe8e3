//! One cell of a sheet, and what it can be read as.

use super::amount::Amount;
use super::calendar::Stamp;
use super::stamp::Hint;
use super::words::Words;

#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Cell<'a> {
    pub text: &'a str,
    /// Whether a workbook stored it as a number.
    pub is_typed: bool,
}

impl<'a> Cell<'a> {
    pub fn text(text: &'a str) -> Self {
        Self { text, is_typed: false }
    }

    pub fn amount(self) -> Amount<'a> {
        Amount::of(self.text, self.is_typed)
    }

    pub fn is_number(self) -> bool {
        matches!(self.amount(), Amount::Number { .. })
    }

    /// Whether it is neither an amount nor a blank.
    pub fn is_wording(self) -> bool {
        self.amount() == Amount::Other
    }

    /// The date that it is, with no header to say so.
    pub fn date(self) -> Option<Stamp> {
        Stamp::of(self.text, Hint::None)
    }

    /// Such as `1000 t`, which heads a column far more often than it stands in one.
    pub fn is_multiplied_unit(self) -> bool {
        self.text.contains("000")
            && self.amount().suffix().is_some_and(|after| !after.is_empty())
            && Words::of(self.text).without(&["1|000|1000"]).iter().all(|word| word.parse::<u32>().is_err())
    }
}
