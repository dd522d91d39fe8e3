//! Compiles `locales/*.po` into the form that `src/language/catalogue.rs` reads.
//!
//! The English is in the program already, so each entry is filed under a hash of it, and the page stays small.

#[path = "src/language/message_id.rs"]
mod message_id;

use message_id::{ENTRY_END, FORM_END, message_id};
use polib::{catalog::Catalog, message::MessageView};
use std::{collections::HashMap, env, error::Error, fs, path::PathBuf};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=locales");
    let mut paths: Vec<PathBuf> = fs::read_dir("locales")?.flatten().map(|entry| entry.path()).collect();
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "po"));
    paths.sort();
    let read =
        |path: &PathBuf| polib::po_file::parse(path).map_err(|error| format!("{}: {error}", path.display()));
    let catalogues: Vec<Catalog> = paths.iter().map(read).collect::<Result<_, _>>()?;

    // The files' own order keeps like sentences together, which packs best.
    let (mut ids, mut english) = (Vec::new(), HashMap::new());
    for entry in catalogues.iter().flat_map(Catalog::messages) {
        match english.insert(message_id(entry.msgid()), entry.msgid()) {
            None => ids.push(message_id(entry.msgid())),
            Some(same) if same == entry.msgid() => {}
            Some(other) => Err(format!("{other:?} and {:?} have one hash; reword one", entry.msgid()))?,
        }
    }
    let folder = PathBuf::from(env::var("OUT_DIR")?);
    fs::write(folder.join("message_ids"), Vec::from_iter(ids.iter().flat_map(|id| id.to_le_bytes())))?;
    for (path, catalogue) in paths.iter().zip(&catalogues) {
        let mut entries: HashMap<u32, String> =
            catalogue.messages().map(|entry| (message_id(entry.msgid()), translation(entry))).collect();
        let text: String = ids.iter().map(|id| entries.remove(id).unwrap_or_default() + ENTRY_END).collect();
        fs::write(folder.join(path.file_stem().unwrap_or_default()), text)?;
    }
    Ok(())
}

/// Empty where the English stands: the entry is unfinished, or says the same.
fn translation(entry: &dyn MessageView) -> String {
    match (entry.msgstr(), entry.msgstr_plural()) {
        _ if entry.is_fuzzy() || !entry.is_translated() => String::new(),
        (Ok(only), _) if only != entry.msgid() => only.to_owned(),
        (_, Ok(forms)) => forms.join(FORM_END),
        _ => String::new(),
    }
}
