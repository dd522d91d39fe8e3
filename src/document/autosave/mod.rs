//! Autosave: which edits are not stored yet, and how to store them without overwriting another tab's work.
//!
//! Each project is one entry in local storage, which is written at once. Parts that are too large for it are
//! attachments in IndexedDB. `docs/formats.md` describes both.

mod attachments;
mod entry;
mod session;
mod sessions;
mod storage;

pub use entry::Entry;
pub use session::Outcome;
pub use sessions::{Autosave, Listed, OtherTab};
pub use storage::Storage;

#[cfg(test)]
mod tests;
