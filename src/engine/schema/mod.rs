//! Every key of a project, gathered from the forms that read them.

mod defaults;
mod keys;
mod sections;
mod tables;
#[cfg(test)]
mod tests;
mod unknown;

pub use keys::project_keys;
pub use tables::cell_changes;
pub use unknown::refuse_unknown_keys;
