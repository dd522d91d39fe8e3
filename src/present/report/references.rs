//! The publications that Midden cites, in full. They are never translated.
//!
//! A line of `publications.txt` is `citations | authors | year | title | publisher`, in the order of the list. It ends
//! in `| †` if some values were not read in the publication itself. A citation, such as `Sipatela 2017`, is the key by
//! which a message refers to it, and `;` divides several. `tests/source` fails on a citation that has no line.

use super::messages::each_message;
use crate::{
    base::message::{Joint, Message, Text},
    present::Block,
};

pub const SECOND_HAND: Text = text!(
    "† Some values from this publication come from a second-hand copy, or were not checked against it."
);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Publication {
    citations: &'static str,
    pub authors: &'static str,
    pub year: &'static str,
    pub title: &'static str,
    pub publisher: &'static str,
    pub is_second_hand: bool,
}

impl Publication {
    fn all() -> impl Iterator<Item = Self> {
        include_str!("publications.txt").lines().filter_map(|line| {
            let mut parts = line.split(" | ");
            Some(Self {
                citations: parts.next()?,
                authors: parts.next()?,
                year: parts.next()?,
                title: parts.next()?,
                publisher: parts.next()?,
                is_second_hand: parts.next().is_some(),
            })
        })
    }

    pub fn is_cited_in(&self, message: &Message) -> bool {
        self.citations.split("; ").any(|citation| message.cites(citation))
    }
}

/// The publications that these blocks cite.
pub fn cited<'a>(blocks: impl Iterator<Item = &'a mut Block>) -> Vec<Publication> {
    let mut messages = Vec::new();
    blocks.for_each(|block| each_message(block, &mut |message| messages.push(message.clone())));
    let all = Message::list(Joint::Space, messages);
    Publication::all().filter(|publication| publication.is_cited_in(&all)).collect()
}
