//! The Collection view and the Energy and money view, as sections.

mod amounts;
mod appraisal;
mod cash;
mod collection;
mod comparisons;
mod cycle;
mod energy;
mod environment;
mod gas_quality;
mod hardware;
mod pipes;
mod plan;
mod sizes;
mod spread;
mod summary;
#[cfg(test)]
mod tests;
mod verdict;

pub use amounts::{large_sums_in, pipe_size, price};
pub use appraisal::energy_sections;
pub use collection::{collection_sections, design_warnings};
pub use comparisons::plants_side_by_side;
pub use pipes::own_size_status;
pub use plan::{PipeStyle, PlanSymbol, SitePlan};
