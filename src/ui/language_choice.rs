//! Which language a calculator speaks: its host's choice, the user's, or the browser's.

use super::options::{AUTO, Options};
use crate::language::Language;
use leptos::prelude::window;

/// Where the user's choice is remembered.
pub const PREFERENCE: &str = "language";

/// The browser's tags, such as `es-MX`, that Midden can speak, the most wanted first.
fn browser_tags() -> impl Iterator<Item = (String, Language)> {
    let navigator = window().navigator();
    let listed = navigator.languages().to_vec().into_iter().filter_map(|tag| tag.as_string());
    navigator
        .language()
        .into_iter()
        .chain(listed)
        .filter_map(|tag| Language::find(&tag).map(|found| (tag, found)))
}

/// A language's tag with the browser's region for it, if it names one, since regions differ in dates and numbers.
pub fn with_region(tag: &str) -> String {
    browser_tags().find(|(_, language)| language.tag() == tag).map_or_else(|| tag.to_owned(), |(own, _)| own)
}

/// A calculator in someone else's page stays English unless that page asks otherwise.
pub fn chosen(options: &Options, preference: Option<String>) -> Language {
    let remembered = preference.filter(|tag| options.standalone && Language::find(tag).is_some());
    let otherwise = if options.standalone { AUTO } else { "en" };
    match options.language.as_deref().or(remembered.as_deref()).unwrap_or(otherwise) {
        AUTO => browser_tags().next().map_or(Language::of("en"), |(_, language)| language),
        tag => Language::of(&with_region(tag)),
    }
}
