//! The public calls, for Rust and for JavaScript.

pub mod calls;
pub mod estimate;
#[cfg(target_arch = "wasm32")]
pub mod wasm;
