//! Messages as strings in the page's language. Each calculator has a WebAssembly instance of its own, so
//! one language per thread is one language per calculator.

use crate::{
    base::message::{Message, Text},
    language::Language,
};
use std::cell::Cell;

/// A message, written in the page's language. It takes the arguments of [`msg!`].
macro_rules! tr {
    ($($message:tt)+) => {
        $crate::ui::words::words(msg!($($message)+))
    };
}

pub const MODEL_MADE: Text =
    text!("This translation was made by a language model, and native speakers have not yet reviewed it.");

thread_local! {
    static LANGUAGE: Cell<Language> = Cell::new(Language::of("en"));
}

pub fn language() -> Language {
    LANGUAGE.get()
}

/// What is drawn already keeps its words, so the calculator must then be drawn again.
pub fn set_language(language: Language) {
    LANGUAGE.set(language);
}

/// Writes a message that was made elsewhere.
pub fn words(message: impl Into<Message>) -> String {
    language().write(message)
}
