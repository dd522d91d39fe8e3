//! Sums the amounts of a table to tonnes a year, by site and stream.

mod amounts;
mod entries;
mod periods;
mod qualifiers;
mod series;
mod steps;
mod streams;
mod subtotals;
mod totals;
mod units;
mod weighings;
mod wholes;
mod years;

pub use steps::waste;
