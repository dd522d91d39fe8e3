//! Many landfills, run with one project's settings and added up.

pub mod members;
pub mod totals;
pub mod warnings;
