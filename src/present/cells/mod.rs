//! A site's cells: what stands on each, and its share of the gas and the emissions.

mod results;
mod settings;
#[cfg(test)]
mod tests;
mod timeline;

pub use results::{emissions, gas, overview};
pub use settings::FromSite;
