//! The core that all models share: yield curves, and the one function that applies them to waste.

mod apply;
mod curve;

pub use apply::{Speedup, add_yield};
pub use curve::{Phase, Timing, YieldCurve};

#[cfg(test)]
mod tests;
