//! The WebAssembly exports behind the JavaScript interface.

mod calls;
mod worker;

pub use calls::thrown;
