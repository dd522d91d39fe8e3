//! An example of many sites.

use crate::project::Project;

/// The Dutch landfills to which Oonk and others fitted their models. They observed the gas formed, so all of
/// it counts as collected.
pub fn dutch_sites() -> Project {
    let mut project = Project::from_json(include_str!("dutch_sites.json")).unwrap_or_default();
    // The other views show the first site.
    if let Some(first) = project.sites.first().cloned() {
        (project.waste, project.measured) = (first.waste, first.measured);
    }
    project
}
