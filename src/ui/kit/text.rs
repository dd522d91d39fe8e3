//! Ways of writing that several controls share.

use crate::{
    base::{error::Error, message::Message},
    ui::{store::Store, words::words},
};
use leptos::prelude::*;

/// An error for the page, in the units that are shown.
pub fn in_words(error: &Error) -> String {
    let system = use_context::<Store>().map(|store| store.system.get_untracked());
    words(error.message(system.unwrap_or_default()))
}

/// A panel's status, such as `3 years`, or nothing if there are none.
pub fn counted(count: usize, phrase: fn(usize) -> Message) -> String {
    if count == 0 { String::new() } else { words(phrase(count)) }
}

/// Keeps a line from ending between a minus and its dollars, or between a temperature and its unit.
pub fn unbroken(text: &str) -> String {
    text.replace("−$", "−\u{2060}$").replace(" °", "\u{a0}°")
}
