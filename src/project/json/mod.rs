//! JSON in and out: faults that name a path and a cause, and a readable layout.

mod entries;
mod fault;
mod layout;
mod read;
mod trace;

pub use entries::Entries;
pub use fault::{expecting, refusal};
pub use layout::readable;
pub use read::{from_json, year};
