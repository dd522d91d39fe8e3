//! Every catalogue in `locales/` has each of the source's messages, no other, and the same arguments.

use crate::template::messages;
use polib::{catalog::Catalog, message::MessageView};
use std::{collections::BTreeSet, fs, path::Path};

fn catalogues() -> Vec<(String, Catalog)> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("locales");
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let found: Vec<_> = paths
        .filter(|path| path.extension().is_some_and(|extension| extension == "po"))
        .map(|path| {
            (path.file_stem().unwrap().to_string_lossy().into_owned(), polib::po_file::parse(&path).unwrap())
        })
        .collect();
    assert!(found.len() >= 4);
    found
}

fn english(entry: &dyn MessageView) -> Vec<String> {
    [entry.msgid()].into_iter().chain(entry.msgid_plural().ok()).map(str::to_owned).collect()
}

fn translations(entry: &dyn MessageView) -> Vec<String> {
    entry.msgstr_plural().cloned().unwrap_or_else(|_| vec![entry.msgstr().unwrap().to_owned()])
}

/// A brace that is never closed gives a name that no English has.
fn arguments(pattern: &str) -> BTreeSet<&str> {
    pattern.split('{').skip(1).map(|rest| rest.split_once('}').map_or("{", |(name, _)| name)).collect()
}

#[test]
fn no_entry_is_missing_or_stale() {
    let wanted: BTreeSet<Vec<String>> = messages().into_keys().collect();
    for (tag, catalogue) in catalogues() {
        let listed: BTreeSet<_> = catalogue.messages().map(english).collect();
        let finished = catalogue.messages().filter(|entry| entry.is_translated() && !entry.is_fuzzy());
        let finished: BTreeSet<_> = finished.map(english).collect();
        let (missing, stale) =
            (Vec::from_iter(wanted.difference(&finished)), Vec::from_iter(listed.difference(&wanted)));
        assert!(
            missing.is_empty() && stale.is_empty(),
            "locales/{tag}.po lacks {missing:#?} and must lose {stale:#?}"
        );
    }
}

#[test]
fn a_translation_has_the_arguments_of_its_english_and_every_plural_form() {
    let mut faults = Vec::new();
    for (tag, catalogue) in catalogues() {
        for entry in catalogue.messages() {
            let (english, forms) = (english(entry), translations(entry));
            let wanted = arguments(english.last().unwrap());
            // The first of several forms is for one thing, and may say so in a word.
            let is_right = |(place, form): (usize, &String)| {
                let mut found = arguments(form);
                if place == 0 && forms.len() > 1 && wanted.contains("n") {
                    found.insert("n");
                }
                found == wanted
            };
            let count = if entry.is_plural() { catalogue.metadata.plural_rules.nplurals } else { 1 };
            if forms.len() != count || !forms.iter().enumerate().all(is_right) {
                faults.push(format!("locales/{tag}.po: {english:?} is {forms:?}"));
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn every_catalogue_is_offered() {
    let locales =
        fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join("src/language/locales.rs")).unwrap();
    for (tag, _) in catalogues() {
        assert!(locales.contains(&format!("locale!(\"{tag}\"")), "src/language/locales.rs lacks {tag}");
    }
}
