//! Sums the amounts of a table to tonnes a year, by site and stream.

mod amounts;
mod deposits;
mod entries;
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

pub use steps::{many_sites, one_site};

pub use deposits::Deposits;
pub use periods::decide_repeats;
pub use register::Register;
