use super::{Chart, Figure, Table, Timeline};
use crate::base::message::Message;

#[derive(Debug, Clone, PartialEq)]
pub enum Block {
    /// A conclusion in a sentence, set apart.
    Verdict(Message),
    Figures(Vec<Figure>),
    Chart(Chart),
    Timeline(Timeline),
    Table(Table),
    /// A long table, which the page folds away.
    Details(Table),
    Notes(Vec<Message>),
    Warnings(Vec<Message>),
    /// How a result is worked out, which the page folds away: its equations, and the values put into them.
    Method {
        title: Message,
        equations: Vec<Message>,
        notes: Vec<Message>,
        values: Table,
    },
}

/// One titled part of a view or of the report.
#[derive(Debug, Clone, PartialEq)]
pub struct Section {
    pub title: Message,
    pub blocks: Vec<Block>,
    /// A key to find the section by, in any language. Most have none.
    pub anchor: Option<&'static str>,
}

impl Section {
    pub fn new(title: impl Into<Message>, blocks: Vec<Block>) -> Self {
        Self { title: title.into(), blocks, anchor: None }
    }

    pub fn anchor(self, anchor: &'static str) -> Self {
        Self { anchor: Some(anchor), ..self }
    }

    pub fn verdict(&self) -> Option<&Message> {
        self.blocks.iter().find_map(|block| if let Block::Verdict(text) = block { Some(text) } else { None })
    }
}
