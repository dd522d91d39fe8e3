use super::{Chart, Diagram, Figure, Plot, Table, Timeline, Tornado};
use crate::{
    base::message::{Message, interned},
    engine::plant::spread::Verdict,
};
use serde::{Deserialize, Deserializer, Serialize};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub enum Block {
    /// A conclusion in a sentence, set apart.
    Verdict(Message),
    /// A conclusion on whether a plant pays. Its sentence starts by naming the verdict.
    Judgement(Verdict, Message),
    Figures(Vec<Figure>),
    Chart(Chart),
    Timeline(Timeline),
    Plot(Plot),
    Tornado(Tornado),
    Diagram(Diagram),
    /// Results that few want. The page folds them away, and the report leaves them out unless it has every detail.
    Folded {
        title: Message,
        /// Whether the user entered something for them, which brings them out in both.
        is_used: bool,
        blocks: Vec<Block>,
    },
    Table(Table),
    /// A long table, which the page folds away.
    Details(Table),
    Notes(Vec<Message>),
    /// Notes on sources and on how to read a result, which the page folds away.
    Explanation(Vec<Message>),
    Warnings(Vec<Message>),
    /// How a result is worked out, which the page folds away: its equations, and the values put into them.
    Method {
        title: Message,
        equations: Vec<Message>,
        notes: Vec<Message>,
        values: Table,
    },
}

impl Block {
    /// The title of a block that the page folds, or whose table it folds.
    pub fn fold_title(&self) -> Option<&Message> {
        match self {
            Self::Chart(Chart { title, .. })
            | Self::Plot(Plot { title, .. })
            | Self::Details(Table { title, .. })
            | Self::Folded { title, .. }
            | Self::Method { title, .. } => Some(title),
            _ => None,
        }
    }
}

/// One titled part of a view or of the report.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Section {
    pub title: Message,
    pub blocks: Vec<Block>,
    /// A key to find the section by, in any language. Most have none.
    #[serde(deserialize_with = "read_anchor")]
    pub anchor: Anchor,
}

/// Under its own name, serde would try to borrow it from the worker's reply.
type Anchor = Option<&'static str>;

fn read_anchor<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Anchor, D::Error> {
    Ok(Option::deserialize(deserializer)?.map(interned))
}

impl Section {
    pub fn new(title: impl Into<Message>, blocks: Vec<Block>) -> Self {
        Self { title: title.into(), blocks, anchor: None }
    }

    pub fn anchor(self, anchor: &'static str) -> Self {
        Self { anchor: Some(anchor), ..self }
    }

    pub fn has_warnings(&self) -> bool {
        self.blocks.iter().any(|block| matches!(block, Block::Warnings(warnings) if !warnings.is_empty()))
    }

    pub fn has_used_fold(&self) -> bool {
        self.blocks.iter().any(|block| matches!(block, Block::Folded { is_used: true, .. }))
    }

    pub fn verdict(&self) -> Option<&Message> {
        self.blocks.iter().find_map(|block| match block {
            Block::Verdict(text) | Block::Judgement(_, text) => Some(text),
            _ => None,
        })
    }
}
