//! The public calls, for Rust and for JavaScript.

pub mod appraise;
pub mod calibration;
pub mod calls;
pub mod compare;
pub mod compliance;
pub mod design;
pub mod engineering;
pub mod estimate;
pub mod forecast;
pub mod import;
#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
pub mod jobs;
pub mod new_site;
pub mod portfolio;
pub mod schema;
#[cfg(target_arch = "wasm32")]
pub mod wasm;
