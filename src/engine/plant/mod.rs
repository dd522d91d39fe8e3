//! From gas to a decision: wells, pipes, energy and money.

mod appraise;
pub mod case;
pub mod collection;
pub mod compare;
pub mod energy;
pub mod money;
pub mod scenarios;
pub mod setup;
pub mod sizing;
pub mod spread;
pub mod supply;
pub mod units;
pub mod warnings;

pub use appraise::{Appraisal, appraise};
pub use energy::engine_kilowatts;

use crate::{
    base::{error::Result, job::Runner},
    project::Project,
};

pub const JOBS: &[Runner] = &[Runner::of::<spread::SpreadJob>()];

/// Refuses an unknown key or a bad value in this module's parts of the project.
pub fn check(project: &Project) -> Result<()> {
    setup::Setup::of(project)?;
    scenarios::check(project)
}
