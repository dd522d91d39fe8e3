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
mod spread;
#[cfg(test)]
mod tests;
mod verdict;

pub use amounts::pipe_size;
pub use appraisal::{after_spread, before_spread, energy_sections, with_spread};
pub use collection::{collection_sections, design_warnings};
pub use comparisons::SCENARIOS_ANCHOR;
pub use pipes::own_size_status;
pub use plan::{PipeStyle, PlanSymbol, SitePlan};
pub use spread::spread_section;
