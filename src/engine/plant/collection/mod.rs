//! Wells, pipes and the blower (Sipatela 2017, section 3.7.5, after the US Army Corps of Engineers).

mod friction;
mod hardware;
mod layout;
mod network;
mod overrides;
mod settings;
mod sizes;
mod typical;
mod wells;

#[cfg(test)]
pub use friction::Friction;
pub use hardware::{CASING_MM, WellSchedule, flare_duty_kw, least_slopes};
pub use layout::{PlanPoint, WellLayout};
pub use network::{Network, Segment};
pub use overrides::{PipeOverrides, SegmentId};
pub use settings::{ExistingWorks, Pipework, WasteGeometry, WellSettings};
pub use sizes::{Fitting, SIZES};
pub use typical::WellRule;
pub use wells::{Coverage, Wells};
