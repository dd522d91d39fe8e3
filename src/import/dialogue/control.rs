//! One decision about a file, with what it could be instead.

use super::topics::Figure;
use crate::base::message::{Message, verbatim};
use crate::base::numbers::editable;
use serde::{Deserialize, Serialize};

/// Open if it has a question, else settled as `chosen`.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Control {
    pub key: String,
    pub column: Option<String>,
    pub label: Message,
    pub question: Option<Message>,
    /// Each value, with its label.
    pub options: Vec<(String, Message)>,
    pub chosen: Vec<String>,
    pub takes_many: bool,
}

impl Control {
    pub fn new(key: &str, label: impl Into<Message>) -> Self {
        Self { key: key.to_owned(), label: label.into(), ..Self::default() }
    }

    pub fn of_figure(figure: &Figure, value: Option<f64>) -> Self {
        Self::new(figure.key, figure.label).settled(value.map(editable))
    }

    pub fn options(mut self, all: impl IntoIterator<Item = (impl Into<String>, impl Into<Message>)>) -> Self {
        self.options.extend(all.into_iter().map(|(value, label)| (value.into(), label.into())));
        self
    }

    /// Adds options that the file names.
    pub fn names(self, names: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        let label = |name: &str| if name.is_empty() { msg!("(blank)") } else { verbatim(name) };
        self.options(names.into_iter().map(|name| (name.as_ref().to_owned(), label(name.as_ref()))))
    }

    pub fn about(self, column: &str) -> Self {
        Self { column: Some(column.to_owned()), ..self }
    }

    pub fn many(self) -> Self {
        Self { takes_many: true, ..self }
    }

    pub fn settled(self, chosen: impl IntoIterator<Item = impl Into<String>>) -> Self {
        Self { chosen: chosen.into_iter().map(Into::into).collect(), ..self }
    }

    /// Asks, unless something is chosen.
    pub fn asking(self, question: impl Into<Message>) -> Self {
        Self { question: self.chosen.is_empty().then(|| question.into()), ..self }
    }

    pub fn is_open(&self) -> bool {
        self.question.is_some()
    }

    pub fn id(&self) -> (&str, Option<&str>) {
        (&self.key, self.column.as_deref())
    }
}
