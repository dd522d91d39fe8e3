//! Messages as strings in the page's language. Each calculator has a WebAssembly instance of its own, so
//! one language per thread is one language per calculator.

use crate::{base::message::Message, language::Language};
use std::rc::Rc;

/// A message, written in the page's language. It takes the arguments of [`msg!`].
macro_rules! tr {
    ($($message:tt)+) => {
        $crate::ui::words::words(msg!($($message)+))
    };
}

thread_local! {
    static LANGUAGE: Rc<Language> =
        Rc::new(Language::of(&leptos::prelude::window().navigator().language().unwrap_or_default()));
}

/// The closest language to the browser's own.
pub fn language() -> Rc<Language> {
    LANGUAGE.with(Rc::clone)
}

/// Writes a message that was made elsewhere.
pub fn words(message: impl Into<Message>) -> String {
    language().write(message)
}
