//! Editing a site's cells: which there are, their columns of the waste table, and pasted blocks of them.

mod arrange;
mod block;
#[cfg(test)]
mod tests;

pub use block::CellBlock;
