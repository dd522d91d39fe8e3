//! Worked examples, each from a publication.

use super::Project;

pub struct Example {
    pub name: &'static str,
    pub source: &'static str,
    json: &'static str,
}

impl Example {
    pub fn project(&self) -> Project {
        Project::from_json(self.json).unwrap_or_default()
    }
}

/// The page opens on the first.
pub const EXAMPLES: [Example; 4] = [
    Example { name: "China sample site", source: "US EPA LMOP 2009", json: include_str!("china.json") },
    Example { name: "Chunga, Lusaka", source: "Sipatela 2017", json: include_str!("chunga.json") },
    Example {
        name: "Ambt-Delden, Netherlands",
        source: "Oonk et al. 1994",
        json: include_str!("ambt_delden.json"),
    },
    Example { name: "Bisasar Road, Durban", source: "Liphoto 2001", json: include_str!("bisasar.json") },
];

#[cfg(test)]
mod tests {
    #[test]
    fn every_example_runs_without_a_warning() {
        for example in &super::EXAMPLES {
            let project = example.project();
            assert_eq!(project.name, example.name);
            assert_eq!(crate::estimate(&project).unwrap().warnings, [""; 0]);
        }
    }
}
