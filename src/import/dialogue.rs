//! What the reader tells and asks as it goes.

use super::{
    choices::{Choices, Figure, Topic},
    preview::{Control, Preview},
    text::find_named,
};
use crate::base::{error::Error, numbers::grouped};
use serde::{Deserialize, Serialize};

/// Something that a file leaves open. Answer it with [`Choices::answer`] and read the file again.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Question {
    /// The question, in plain words.
    pub text: String,
    /// The key of the choice that answers it.
    pub key: String,
    /// For the key `where`, the column that the answer filters.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub column: Option<String>,
    /// The possible answers. There are none if the answer is a number.
    pub options: Vec<Answer>,
}

/// One possible answer to a [`Question`].
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Answer {
    /// What to set the choice to.
    pub value: String,
    /// What to show a person.
    pub label: String,
}

impl Answer {
    pub(crate) fn new(value: impl Into<String>, label: impl Into<String>) -> Self {
        Self { value: value.into(), label: label.into() }
    }

    pub(crate) fn plain(value: &str) -> Self {
        Self::new(value, if value.is_empty() { "(blank)" } else { value })
    }
}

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

    pub fn note(&mut self, note: impl Into<String>) {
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
    pub fn decide(&mut self, topic: &Topic, evident: Option<&'static str>, question: &str) -> &'static str {
        let decided = self.choices.option(topic).or(evident);
        let options = topic.options.iter().map(|(value, label)| Answer::new(*value, *label));
        self.offer(Control::new(topic.key, topic.label, options).settled_or(decided, question));
        decided.unwrap_or(topic.options[0].0)
    }

    /// The caller's number, else it asks.
    pub fn figure(&mut self, figure: &Figure, question: &str) -> Option<f64> {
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
pub fn not_found<'a>(
    key: &str,
    wanted: &str,
    thing: &str,
    names: impl IntoIterator<Item = &'a str>,
) -> Error {
    let names = listed(names.into_iter().map(quoted), 12);
    Error::invalid(
        format!("choices.{key}"),
        format!("there is no {thing} {}; the file has {names}", quoted(wanted)),
    )
}

/// A user's text inside a sentence.
pub fn quoted(text: &str) -> String {
    let short: String = text.chars().take(70).collect();
    format!("“{short}{}”", if short.len() < text.len() { "…" } else { "" })
}

/// `a, b and c`, or `a, b and 7 more`.
pub fn listed(items: impl IntoIterator<Item = String>, most: usize) -> String {
    let mut items = items.into_iter();
    let mut shown: Vec<String> = items.by_ref().take(most).collect();
    let last = match items.count() {
        0 => shown.pop().unwrap_or_else(|| "none".to_owned()),
        more => format!("{} more", grouped(more as f64, 0)),
    };
    if shown.is_empty() { last } else { format!("{} and {last}", shown.join(", ")) }
}

/// `1 row` or `2,000 rows`.
pub fn counted(count: usize, thing: &str) -> String {
    format!("{} {thing}{}", grouped(count as f64, 0), if count == 1 { "" } else { "s" })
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

    /// `3 blank amounts (rows 4, 9 and 12)`, or nothing if there are none.
    pub fn describe(&self, thing: &str) -> Option<String> {
        let mut lines: Vec<String> = self.first.iter().map(u32::to_string).collect();
        let rows = if lines.len() == 1 { "row" } else { "rows" };
        lines.iter_mut().skip(5).for_each(|line| "others".clone_into(line));
        (self.count > 0).then(|| format!("{} ({rows} {})", counted(self.count, thing), listed(lines, 6)))
    }
}
