//! Worked examples, each from a publication.

mod dutch_sites;

pub use dutch_sites::dutch_sites;

use super::Project;
use crate::base::message::Text;

pub struct Example {
    pub name: Text,
    pub source: Text,
    json: &'static str,
}

impl Example {
    pub fn project(&self) -> Project {
        Project::from_json(self.json).unwrap_or_default()
    }
}

pub const EXAMPLES: [Example; 5] = [
    Example {
        name: text!("China sample site"),
        source: text!("US EPA LMOP 2009"),
        json: include_str!("china.json"),
    },
    Example {
        name: text!("Chunga, Lusaka"),
        source: text!("Sipatela 2017"),
        json: include_str!("chunga.json"),
    },
    Example {
        name: text!("Ambt-Delden, Netherlands"),
        source: text!("Oonk et al. 1994"),
        json: include_str!("ambt_delden.json"),
    },
    Example {
        name: text!("Bisasar Road, Durban"),
        source: text!("Liphoto 2001"),
        json: include_str!("bisasar.json"),
    },
    Example {
        name: text!("Ylivieska, Finland"),
        source: text!("Momo 2009"),
        json: include_str!("ylivieska.json"),
    },
];

#[cfg(test)]
mod tests {
    #[test]
    fn every_example_runs_without_a_warning() {
        for example in &super::EXAMPLES {
            let project = example.project();
            assert_eq!(project.name, example.name.english());
            assert_eq!(crate::estimate(&project).unwrap().warnings, [""; 0]);
        }
    }
}
