//! Gathers every message in the source, as a gettext template.

use crate::files::{each_tail, sources};
use polib::{catalog::Catalog, message::Message, metadata::CatalogMetadata};
use proc_macro2::TokenTree;
use std::collections::{BTreeMap, BTreeSet};

/// Each message's English, with that of its plural if it has one, and the files that use it.
pub fn messages() -> BTreeMap<Vec<String>, BTreeSet<String>> {
    let mut found = BTreeMap::<_, BTreeSet<_>>::new();
    for source in sources() {
        each_tail(&source.tokens(), &mut |tail| {
            let [TokenTree::Ident(name), TokenTree::Punct(bang), TokenTree::Group(arguments), ..] = tail
            else {
                return;
            };
            let forms = match name.to_string().as_str() {
                "text" | "msg" | "tr" if bang.as_char() == '!' => 1,
                "plural" if bang.as_char() == '!' => 2,
                _ => return,
            };
            let literals = arguments
                .stream()
                .into_iter()
                .filter_map(|token| syn::parse2::<syn::LitStr>(token.into()).ok());
            let english: Vec<String> = literals.take(forms).map(|literal| literal.value()).collect();
            if !english.is_empty() {
                found.entry(english).or_default().insert(source.path.clone());
            }
        });
    }
    found
}

/// The text of a .pot file.
pub fn template() -> String {
    let metadata =
        CatalogMetadata { content_type: "text/plain; charset=UTF-8".to_owned(), ..CatalogMetadata::new() };
    let mut catalogue = Catalog::new(metadata);
    for (english, files) in messages() {
        let mut entry = if english.len() == 1 { Message::build_singular() } else { Message::build_plural() };
        entry.with_msgid(english[0].clone()).with_source(Vec::from_iter(files).join(" "));
        if let Some(many) = english.get(1) {
            entry.with_msgid_plural(many.clone()).with_msgstr_plural(vec![String::new(); 2]);
        }
        catalogue.append_or_update(entry.done());
    }
    let mut text = std::io::BufWriter::new(Vec::new());
    polib::po_file::write(&catalogue, &mut text).unwrap();
    String::from_utf8(text.into_inner().unwrap()).unwrap()
}
