//! The page's own examples, as documents.

use super::{
    host::{fresh_id, this_year},
    words::words,
};
use crate::{
    base::{message::Text, units::System},
    document::{Document, ExampleMark},
};

pub const MADE_UP_SITE: Text = text!("Example landfill");

/// The publication's case of this name, or with `None` the made-up site.
pub fn example(name: Option<String>, units: System) -> Document {
    let name = name.unwrap_or_else(|| words(MADE_UP_SITE));
    Document::of_example(fresh_id(), ExampleMark::new(name, this_year()), units)
}
