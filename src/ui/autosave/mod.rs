//! Joins `document::autosave` to the browser: its storage, its events and its timers.

mod browser_storage;
mod saved_projects;
mod saver;

pub use saved_projects::display_name;
pub use saver::{Autosaver, autosaver};
