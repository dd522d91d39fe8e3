//! Parameters, described once.
//!
//! Code that needs a parameter reads it through a [`Form`], giving its default and source. The form
//! checks the entered value and records a [`Field`]. That record draws the page's inputs, lists the
//! report's assumptions, tells calibration what it may fit and makes the schema, so none of them is written twice.

mod conform;
mod field;
mod param;
mod reader;
mod settings;
mod shape;

pub use field::{Control, Field};
pub use param::{Param, Role};
pub use reader::{Form, Opt};
pub use settings::Settings;
pub use shape::{IfAbsent, Key, Shape};
