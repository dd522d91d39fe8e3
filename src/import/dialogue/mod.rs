//! What the caller chooses, and what the reader asks and tells in return.

mod choices;
mod control;
mod exchange;
mod preview;
mod quoting;
mod rules;
mod topics;

pub use choices::{ALL, Choices};
pub use control::Control;
pub use exchange::{Decided, Dialogue, asked};
pub use preview::*;
pub use quoting::*;
pub use rules::Rule;
pub use topics::*;
