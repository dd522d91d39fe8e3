//! The engine, tested through its public API.
#![cfg(not(target_arch = "wasm32"))]

mod cells;
mod climate;
mod closed_forms;
mod diversion;
mod laws;
mod limits_and_units;
mod options;
mod published;
mod refusals;
mod support;
mod today;
mod waste_history;
mod wells;
