//! What opens the import dialog.

use crate::import::Target;

#[derive(Clone)]
pub struct ImportRequest {
    pub target: Target,
    /// What was dropped or pasted. Without any, the dialog asks for a file.
    pub files: Vec<web_sys::File>,
}

/// Pasted text as a file, for the importer. The ending tells it the kind of file.
pub fn pasted_file(text: &str) -> Option<web_sys::File> {
    let name = format!("{}.txt", tr!("Pasted table"));
    web_sys::File::new_with_str_sequence(&js_sys::Array::of1(&text.into()), &name).ok()
}

pub fn files_of(list: Option<web_sys::FileList>) -> Vec<web_sys::File> {
    list.iter().flat_map(|list| (0..list.length()).filter_map(|index| list.get(index))).collect()
}
