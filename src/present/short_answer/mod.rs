//! What the Site view leads with: the answer in plain sentences, and the assumptions most worth replacing.

mod assumptions;
mod sentences;
#[cfg(test)]
mod tests;

pub use assumptions::{Assumption, Input, assumptions};
pub use sentences::{blocks, meter, on_collection};
