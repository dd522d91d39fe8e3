//! The Options view, as sections.

mod appraisals;
mod descriptions;
mod sections;
#[cfg(test)]
mod tests;
mod verdict;

pub use appraisals::Appraisals;
pub use descriptions::diversion;
pub use sections::sections;
