//! Links the library's exports into the WebAssembly module. Cargo optimises across crates only in a target that is
//! not also a Rust library.

use midden as _;

fn main() {}
