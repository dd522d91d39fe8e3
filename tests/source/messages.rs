use crate::{
    files::{each_tail, sources},
    template::{messages, template},
};
use proc_macro2::TokenTree;
use std::collections::BTreeSet;

#[test]
fn messages_are_whole_and_their_arguments_have_plain_names() {
    let is_name =
        |name: &str| name.starts_with(|first: char| first.is_ascii_lowercase()) && !name.contains([':', ' ']);
    let is_good = |english: &String| {
        let mut names = english.split('{').skip(1).map(|rest| rest.split_once('}').map(|(name, _)| name));
        !english.is_empty() && english.trim() == english && names.all(|name| name.is_some_and(is_name))
    };
    let bad: Vec<_> = messages().into_iter().filter(|(forms, _)| !forms.iter().all(is_good)).collect();
    assert!(bad.is_empty(), "{bad:#?}");
}

#[test]
fn the_template_reads_back_as_a_gettext_file_with_every_message() {
    let catalogue = polib::po_file::parse_from_reader(template().as_bytes()).unwrap();
    let read: BTreeSet<String> = catalogue.messages().map(|entry| entry.msgid().to_owned()).collect();
    assert_eq!(read, messages().into_keys().map(|mut forms| forms.remove(0)).collect());
    assert!(read.contains("Decay rate k"));
}

#[test]
fn only_the_public_calls_take_a_message_as_english() {
    let allowed = [
        "src/base/",
        "src/api/",
        // A listed compound's English name is its key in a project.
        "src/engine/emissions/listed.rs",
        // This reads what a person wrote: a stream's name in a heading.
        "src/import/text/streams.rs",
    ];
    let mut found = BTreeSet::new();
    for source in
        sources().iter().filter(|source| !allowed.iter().any(|start| source.path.starts_with(start)))
    {
        each_tail(&source.tokens(), &mut |tail| {
            if let [TokenTree::Punct(before), TokenTree::Ident(name), ..] = tail
                && ".:".contains(before.as_char())
                && (name == "marked" || (name == "english" && !source.path.starts_with("src/language/")))
            {
                found.insert(source.path.clone());
            }
        });
    }
    assert!(found.is_empty(), "{found:#?}");
}
