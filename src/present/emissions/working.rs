//! What the rules' sections share.

use crate::{
    base::{
        message::{Message, Text},
        units::Unit,
    },
    present::{Block, Figure, Table},
};

/// A rule's own unit, which does not follow the page's.
pub const METRIC_TONNES: Unit = Unit::of(text!("t"));

/// A rule's equations, and the values put into them.
pub fn working(title: Text, equations: &[Text], notes: Vec<Message>, values: &[Figure]) -> Block {
    Block::Method {
        title: title.into(),
        equations: equations.iter().map(Message::from).collect(),
        notes,
        values: Table::of_figures(text!("Values used"), values),
    }
}

pub fn follows(edition: Text) -> Message {
    msg!("This follows {edition}. It is a first check, not legal advice.", edition)
}
