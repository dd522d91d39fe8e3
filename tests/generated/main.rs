//! The files that are generated from the schema. `scripts/generate.sh` writes them, and these tests fail if they
//! are stale.
#![cfg(not(target_arch = "wasm32"))]

mod keys_page;
mod node;
mod typescript;

use std::{env, fs, path::Path};

fn keep_fresh(path: &str, fresh: &str) {
    let file = Path::new(env!("CARGO_MANIFEST_DIR")).join(path);
    if env::var_os("MIDDEN_GENERATE").is_some() {
        fs::write(&file, fresh).unwrap();
    }
    let kept = fs::read_to_string(&file).unwrap_or_default();
    assert!(kept.lines().eq(fresh.lines()), "{path} is stale. Run scripts/generate.sh.");
}

#[test]
fn the_typescript_types_are_fresh() {
    keep_fresh("web/types/project.d.ts", &typescript::write(&midden::schema()));
}

#[test]
fn the_page_of_keys_is_fresh() {
    keep_fresh("docs/keys.md", &keys_page::write(&midden::schema()));
}
