//! Marks a document that began as one of Midden's examples.

use crate::{
    base::message::Message,
    engine::new_site::made_up_site,
    project::{Project, examples::EXAMPLES},
};
use serde::{Deserialize, Serialize};

/// Which example it was. Only the page's own examples get one: never a file, a link or a host's project.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct ExampleMark {
    /// The name that it opened with. That of a publication's case says which one it is.
    name: String,
    pub(super) opened_in: i32,
}

impl ExampleMark {
    pub fn new(name: String, opened_in: i32) -> Self {
        Self { name, opened_in }
    }

    fn published(&self) -> Option<Project> {
        EXAMPLES.iter().map(|example| example.project()).find(|project| project.name == self.name)
    }

    pub(super) fn project(&self) -> Project {
        self.published().unwrap_or_else(|| made_up_site(self.opened_in).with_name(&self.name))
    }

    pub fn note(&self) -> Message {
        match self.published() {
            Some(_) => msg!("The site now shown is an example from a publication."),
            None => msg!("The site now shown is a made-up example."),
        }
    }
}
