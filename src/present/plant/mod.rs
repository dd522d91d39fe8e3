//! The Collection view and the Energy and money view, as sections.

mod amounts;
mod appraisal;
mod cash;
mod collection;
mod comparisons;
mod energy;
mod environment;
mod pipes;
mod plan;
mod sizes;
mod spread;
mod summary;
#[cfg(test)]
mod tests;
mod verdict;

pub use amounts::pipe_size;
pub use appraisal::energy_sections;
pub use collection::{collection_sections, design_warnings};
pub use comparisons::SCENARIOS_ANCHOR;
pub use pipes::own_size_status;
pub use plan::{PipeStyle, PlanSymbol, SitePlan};
