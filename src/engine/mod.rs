//! The calculations. Each is a pure function of a project.

pub mod calibration;
pub mod countries;
pub mod decay;
pub mod emissions;
pub mod forecast;
pub mod models;
pub mod new_site;
pub mod options;
pub mod plant;
pub mod portfolio;
pub mod pressure_test;
pub mod rules;
pub mod run;
pub mod schema;
pub mod site;
pub mod study;
pub mod waste;
