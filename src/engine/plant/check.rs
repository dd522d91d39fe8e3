//! Checks the settings of wells, plant, finance and scenarios without running a model.

use super::{scenarios, settings::PlantSettings};
use crate::{base::error::Result, project::Project};

/// Refuses an unknown key, a bad value, or more wells or scenarios than the limit.
pub fn check(project: &Project) -> Result<()> {
    PlantSettings::of(project)?;
    scenarios::check(project)
}
