//! Sums the amounts of a table to tonnes a year, by site and stream.

mod amounts;
mod deposits;
mod periods;
mod register;
mod series;
mod site_history;
mod stated_unit;
mod steps;
mod stream_names;
mod subtotals;
mod totals;
mod units;
mod years;

pub use deposits::Site;
pub use stated_unit::UnitSource;
pub use steps::waste;
