//! The crate's source files, without their unit tests.

use proc_macro2::{TokenStream, TokenTree};
use std::{fs, path::Path};

pub struct Source {
    /// From the crate's folder, such as `src/base/units.rs`.
    pub path: String,
    pub text: String,
}

impl Source {
    pub fn tokens(&self) -> Vec<TokenTree> {
        self.text.parse::<TokenStream>().unwrap().into_iter().collect()
    }
}

pub fn sources() -> Vec<Source> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let (mut folders, mut found) = (vec![root.join("src")], Vec::new());
    while let Some(folder) = folders.pop() {
        for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
            if path.file_stem().is_some_and(|stem| stem == "tests") {
                continue;
            } else if path.is_dir() {
                folders.push(path);
            } else if path.extension().is_some_and(|extension| extension == "rs") {
                let whole = fs::read_to_string(&path).unwrap().replace("\r\n", "\n");
                let text = whole.split("#[cfg(test)]\nmod tests {").next().unwrap().to_owned();
                let path = path.strip_prefix(root).unwrap().to_string_lossy().replace('\\', "/");
                found.push(Source { path, text });
            }
        }
    }
    found.sort_by(|a, b| a.path.cmp(&b.path));
    found
}

/// Calls `visit` with every tail of the tokens, at every depth of brackets.
pub fn each_tail(tokens: &[TokenTree], visit: &mut impl FnMut(&[TokenTree])) {
    for (index, token) in tokens.iter().enumerate() {
        visit(&tokens[index..]);
        if let TokenTree::Group(group) = token {
            each_tail(&group.stream().into_iter().collect::<Vec<_>>(), visit);
        }
    }
}
