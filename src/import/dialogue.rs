//! What the reader tells and asks as it goes.

use super::{
    choices::{Choices, Figure, Topic},
    control::{Alternative, Control},
    preview::Preview,
    text::find_named,
};
use crate::base::{
    error::Error,
    message::{Joint, Message, verbatim},
    numbers::exactly,
};

/// Why the reading ended early.
pub enum Stop {
    Asked,
    Failed(Error),
}

impl From<Error> for Stop {
    fn from(error: Error) -> Self {
        Self::Failed(error)
    }
}

pub type Step<T> = Result<T, Stop>;

pub struct Dialogue<'a> {
    pub choices: &'a Choices,
    pub preview: Preview,
    /// Told the share of the work that is done.
    pub progress: &'a dyn Fn(f64),
}

impl<'a> Dialogue<'a> {
    pub fn new(choices: &'a Choices) -> Self {
        Self { choices, preview: Preview::default(), progress: &|_| () }
    }

    pub fn note(&mut self, note: impl Into<Message>) {
        let note = note.into();
        if !self.preview.notes.contains(&note) {
            self.preview.notes.push(note);
        }
    }

    /// Shows a decision so that it can be changed, or asks for it if the control holds a question.
    pub fn offer(&mut self, control: Control) {
        let controls = &mut self.preview.controls;
        match controls.iter_mut().find(|earlier| earlier.id() == control.id()) {
            Some(earlier) if control.is_open() && !earlier.is_open() => *earlier = control,
            Some(_) => {}
            None => controls.push(control),
        }
    }

    pub fn has_questions(&self) -> bool {
        self.preview.controls.iter().any(Control::is_open)
    }

    /// The caller's choice, else what the file shows. Failing both it asks, and goes on with the first
    /// option, so that later questions are found in the same reading.
    pub fn decide(
        &mut self,
        topic: &Topic,
        evident: Option<&'static str>,
        question: impl Into<Message>,
    ) -> &'static str {
        let decided = self.choices.option(topic).or(evident);
        let options = topic.options.iter().map(|(value, label)| Alternative::new(*value, *label));
        self.offer(Control::new(topic.key, topic.label, options).settled_or(decided, question));
        decided.unwrap_or(topic.options[0].0)
    }

    /// The caller's number, else it asks.
    pub fn figure(&mut self, figure: &Figure, question: impl Into<Message>) -> Option<f64> {
        let given = self.choices.figure(figure);
        let written = given.map(crate::base::numbers::editable);
        self.offer(Control::new(figure.key, figure.label, []).settled_or(written.as_deref(), question));
        given
    }
}

/// The one name that `wanted` means, or that stands at that position, counting from 1.
pub fn pick(wanted: &str, names: &[&str]) -> Option<usize> {
    let exact = names.iter().position(|name| *name == wanted);
    let named = || find_named(wanted, names.iter().copied()).first().copied();
    let numbered =
        || wanted.trim().parse::<usize>().ok()?.checked_sub(1).filter(|&index| index < names.len());
    exact.or_else(named).or_else(numbered)
}

/// The error for a choice that names nothing in the file.
pub fn not_found(key: &str, cause: Message) -> Error {
    Error::invalid_at(verbatim(format!("choices.{key}")), cause)
}

/// A user's text inside a sentence.
pub fn quoted(text: &str) -> Message {
    let short: String = text.chars().take(70).collect();
    msg!("“{text}”", text = verbatim(if short.len() < text.len() { short + "…" } else { short }))
}

/// `a, b and c`, or `a, b and 7 more`.
pub fn listed(items: impl IntoIterator<Item = Message>, most: usize) -> Message {
    let mut items = items.into_iter();
    let shown: Vec<Message> = items.by_ref().take(most).collect();
    match items.count() {
        0 if shown.is_empty() => msg!("none"),
        0 => Message::and(shown),
        more => plural!(
            more,
            "{items} and {n} more",
            "{items} and {n} more",
            items = Message::list(Joint::Comma, shown)
        ),
    }
}

/// A row's number, which is never grouped.
pub fn row_number(line: u32) -> Message {
    exactly(line.into())
}

/// Rows that share a fate, for a note.
#[derive(Default)]
pub struct Lines {
    pub count: usize,
    first: Vec<u32>,
    last: u32,
}

impl Lines {
    pub fn add(&mut self, line: u32) {
        self.count += 1;
        if self.first.len() < 6 && !self.first.contains(&line) {
            self.first.push(line);
        }
        self.last = line;
    }

    /// Counts a row once, however many of its cells are met.
    pub fn add_once(&mut self, line: u32) {
        if self.last != line {
            self.add(line);
        }
    }

    /// `rows 4, 9 and 12`, or nothing if there are none.
    pub fn rows(&self) -> Option<Message> {
        let numbers = self.first.iter().take(5).map(|&line| row_number(line));
        match self.first.len() {
            0 => None,
            1 => Some(msg!("row {row}", row = row_number(self.first[0]))),
            2..=5 => Some(msg!("rows {rows}", rows = Message::and(numbers))),
            _ => Some(msg!("rows {rows} and others", rows = Message::list(Joint::Comma, numbers))),
        }
    }
}
