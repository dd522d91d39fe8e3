//! What opens the import dialog.

use crate::import::Target;

#[derive(Clone)]
pub struct ImportRequest {
    pub target: Target,
    /// What was dropped or pasted. Without it, the dialog asks for a file.
    pub file: Option<web_sys::File>,
}

/// Pasted text as a file, for the importer. The ending tells it the kind of file.
pub fn pasted_file(text: &str) -> Option<web_sys::File> {
    let name = format!("{}.txt", tr!("Pasted table"));
    web_sys::File::new_with_str_sequence(&js_sys::Array::of1(&text.into()), &name).ok()
}
