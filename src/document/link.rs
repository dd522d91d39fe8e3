//! A project in a URL's fragment, which browsers never send to a server: `#project=` and then the
//! project's JSON, gzipped, in URL-safe base64.

use crate::{
    base::{
        error::{Error, Result},
        message::Text,
    },
    project::Project,
};
use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use flate2::{Compression, read::GzDecoder, write::GzEncoder};
use std::io::{Read, Write};

const PREFIX: &str = "#project=";
const PLACE: Text = text!("The link");
/// Firefox takes URLs of up to a million characters.
const LONGEST: usize = 500_000;
const MOST_UNPACKED: usize = 20_000_000;

pub fn write(project: &Project) -> Result<String> {
    let json = serde_json::to_vec(project).unwrap_or_default();
    let mut packer = GzEncoder::new(Vec::new(), Compression::default());
    // Packing stops once the link is too long, so that a large portfolio does not hold up the page.
    let fits = json.len() <= MOST_UNPACKED
        && json
            .chunks(1 << 16)
            .all(|chunk| packer.write_all(chunk).is_ok() && packer.get_ref().len() <= LONGEST);
    let packed = fits.then(|| packer.finish().ok()).flatten();
    let fragment = packed.map(|bytes| format!("{PREFIX}{}", URL_SAFE_NO_PAD.encode(bytes)));
    fragment.filter(|fragment| fragment.len() <= LONGEST).ok_or_else(|| {
        Error::limit_at(PLACE, text!("this project is too large for a link; send its project file instead"))
    })
}

/// `None` if the fragment is not a share link.
pub fn read(fragment: &str) -> Option<Result<Project>> {
    fragment.strip_prefix(PREFIX).map(|encoded| {
        let damaged = || {
            Error::invalid_at(
                PLACE,
                text!("it is damaged or was cut short; ask for it again, or for the project file"),
            )
        };
        let packed = URL_SAFE_NO_PAD.decode(encoded).map_err(|_| damaged())?;
        let mut json = String::new();
        GzDecoder::new(&packed[..])
            .take(MOST_UNPACKED as u64 + 1)
            .read_to_string(&mut json)
            .map_err(|_| damaged())?;
        if json.len() > MOST_UNPACKED {
            return Err(Error::limit_at(PLACE, text!("it unpacks to more than the limit of 20 MB")));
        }
        Project::from_json(&json)
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::project::examples::EXAMPLES;

    #[test]
    fn a_link_carries_the_whole_project_and_a_cut_one_is_refused() {
        for project in EXAMPLES.iter().map(|example| example.project()) {
            let fragment = write(&project).unwrap();
            assert_eq!(read(&fragment), Some(Ok(project)));
            for cut in PREFIX.len()..fragment.len() {
                assert!(read(&fragment[..cut]).unwrap().unwrap_err().cause().contains("cut short"));
            }
        }
        assert_eq!(read("#methods"), None);
    }

    #[test]
    fn a_format_1_link_still_opens() {
        let project = read(include_str!("../../tests/frozen/link-1.txt").trim()).unwrap().unwrap();
        assert_eq!((project.name.as_str(), project.waste[0].total().0), ("Linked", 49505.0));
    }
}
