//! One decision about a file, with what it could be instead.

use super::choices::Figure;
use crate::base::message::{Message, verbatim};
use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Alternative {
    pub value: String,
    pub label: Message,
}

impl Alternative {
    pub fn new(value: impl Into<String>, label: impl Into<Message>) -> Self {
        Self { value: value.into(), label: label.into() }
    }

    /// One that the file names.
    pub fn plain(value: &str) -> Self {
        Self::new(value, if value.is_empty() { msg!("(blank)") } else { verbatim(value) })
    }
}

/// Open if it has a question, else settled as `chosen`.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Control {
    pub key: String,
    pub column: Option<String>,
    pub label: Message,
    pub question: Option<Message>,
    pub options: Vec<Alternative>,
    pub chosen: Vec<String>,
    pub takes_many: bool,
}

impl Control {
    pub fn new(key: &str, label: impl Into<Message>, options: impl IntoIterator<Item = Alternative>) -> Self {
        let options = options.into_iter().collect();
        Self { key: key.to_owned(), label: label.into(), options, ..Self::default() }
    }

    pub fn of_figure(figure: &Figure, value: Option<f64>) -> Self {
        let chosen = value.map(crate::base::numbers::editable).into_iter().collect();
        Self { chosen, ..Self::new(figure.key, figure.label, []) }
    }

    pub fn about(self, column: &str) -> Self {
        Self { column: Some(column.to_owned()), ..self }
    }

    pub fn many(self) -> Self {
        Self { takes_many: true, ..self }
    }

    pub fn settled<'a>(self, chosen: impl IntoIterator<Item = &'a str>) -> Self {
        Self { chosen: chosen.into_iter().map(str::to_owned).collect(), ..self }
    }

    pub fn asking_if(self, is_open: bool, question: impl Into<Message>) -> Self {
        Self { question: is_open.then(|| question.into()), ..self }
    }

    pub fn settled_or(self, chosen: Option<&str>, question: impl Into<Message>) -> Self {
        self.settled(chosen).asking_if(chosen.is_none(), question)
    }

    pub fn is_open(&self) -> bool {
        self.question.is_some()
    }

    pub fn id(&self) -> (&str, Option<&str>) {
        (&self.key, self.column.as_deref())
    }
}
