//! What release 0.1.0 promised: its keys and their results, its Rust items and its stored files.
#![cfg(not(target_arch = "wasm32"))]

mod digest;
mod items;
mod results;
mod stored;
