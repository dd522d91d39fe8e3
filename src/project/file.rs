//! Reading and writing project files.

use super::{Project, json, migration::migrated};
use crate::base::{error::Result, message::Message};

impl Project {
    /// Reads a project file of any format up to the current one.
    ///
    /// # Errors
    /// If the text is not a project, or was written in a newer format. The error names the place.
    pub fn from_json(text: &str) -> Result<Self> {
        json::from_json("project", &migrated(text.trim_start_matches('\u{feff}'))?)
    }

    /// Reads a project file that an editor may have saved again as UTF-16 or in a Windows code page.
    /// Nothing marks a code page, so that case comes with a warning.
    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
    pub(crate) fn from_file(bytes: &[u8]) -> Result<(Self, Option<Message>)> {
        let (text, _, is_malformed) = encoding_rs::UTF_8.decode(bytes);
        let text = if is_malformed { encoding_rs::WINDOWS_1252.decode(bytes).0 } else { text };
        let warning = msg!(
            "The file is not UTF-8, so its names and notes were read as Western European text. If they look wrong, save it as UTF-8 and open it again."
        );
        Ok((Self::from_json(&text)?, is_malformed.then_some(warning)))
    }

    /// Writes a project file, one table row to a line.
    pub fn to_json(&self) -> String {
        json::readable(&serde_json::to_string(self).unwrap_or_default())
    }
}
