//! Many landfills, run with one project's settings and added up.

mod members;
mod totals;
mod warnings;

pub use members::{Members, check_count};
pub use totals::{PortfolioTotals, SiteTotals};
pub use warnings::SiteWarnings;
