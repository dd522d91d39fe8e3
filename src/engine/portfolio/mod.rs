//! Many landfills, run with one project's settings and added up.

mod changes;
mod members;
mod totals;
mod warnings;

#[cfg_attr(not(target_arch = "wasm32"), allow(unused_imports))]
pub use changes::SiteChanges;
pub use members::{Members, check_count};
pub use totals::{PortfolioTotals, SiteTotals};
pub use warnings::SiteWarnings;
