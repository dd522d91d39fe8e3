//! The one error type. Every error has a place and a cause.

mod cause;
mod public;

pub use cause::{Cause, Reader};
pub use public::{Detail, Error, Result};
