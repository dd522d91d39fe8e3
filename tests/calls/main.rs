//! Building a project in Rust, and the calls that read files, fit models and design wells.
#![cfg(not(target_arch = "wasm32"))]

mod builders;
mod calibrate;
mod compliance;
mod design;
mod engineering;
mod new_site;
mod readers;
#[allow(dead_code, reason = "the engine's tests use the rest")]
#[path = "../engine/support.rs"]
mod support;

use midden::{Model, Project, Tonnes, WasteYear};

/// A site that takes 200,000 t a year from 2000 to 2019.
fn site() -> Project {
    Project::new((2000..2020).map(|year| WasteYear::new(year, Tonnes(2e5))), [Model::new("landgem")])
}
