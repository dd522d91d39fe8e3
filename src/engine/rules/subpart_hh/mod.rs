//! The US greenhouse gas report of a municipal landfill: 40 CFR 98.343, equations HH-1 to HH-8.

mod monitoring;
mod report;

pub use monitoring::Monitoring;
pub use report::{Equation, HhReport, Reported};
