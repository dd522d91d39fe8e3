//! What the reader tells and asks as it goes.

use super::{
    choices::{Choices, Figure, Topic},
    control::{Alternative, Control},
    grid::Grid,
    preview::{Aspect, Evidence, Preview, YearRow},
    rules::Rule,
    text::find_named,
};
use crate::base::{
    error::Error,
    message::{Message, Text, verbatim},
};

const MOST_YEAR_ROWS: usize = 500;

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

pub type Step<T> = std::result::Result<T, Stop>;

pub struct Dialogue<'a> {
    pub choices: &'a Choices,
    pub preview: Preview,
    /// The year whose rows are to be listed.
    pub shown_year: Option<i16>,
    /// Told the share of the work that is done.
    pub progress: &'a dyn Fn(f64),
}

impl<'a> Dialogue<'a> {
    pub fn new(choices: &'a Choices) -> Self {
        Self { choices, preview: Preview::default(), shown_year: None, progress: &|_| () }
    }

    pub fn note(&mut self, note: impl Into<Message>) {
        let note = note.into();
        if !self.preview.notes.contains(&note) {
            self.preview.notes.push(note);
        }
    }

    pub fn note_part_year(&mut self, note: Message) {
        self.preview.part_year.get_or_insert_with(|| note.clone());
        self.note(note);
    }

    pub fn apply(&mut self, rule: Rule) {
        self.preview.rules.insert(rule);
    }

    pub fn explain(&mut self, rule: Rule, note: impl Into<Message>) {
        self.apply(rule);
        self.note(note);
    }

    /// Records a part of the reading, with the cell that it came from.
    pub fn cite(&mut self, aspect: Aspect, value: Message, rule: Rule, cell: Option<(u32, usize)>) {
        self.apply(rule);
        let evidence = &mut self.preview.evidence;
        if evidence.len() < 100
            && !evidence.iter().any(|known| known.aspect == aspect && known.value == value)
        {
            evidence.push(Evidence { aspect, value, rule, cell });
        }
    }

    /// Says what a column was read as.
    pub fn mark(&mut self, column: usize, usage: Text) {
        if let Some(slot) = self.preview.uses.get_mut(column) {
            *slot = usage.into();
        }
    }

    /// Lists a row if it belongs to the year that is shown.
    pub fn show_row(&mut self, year: i16, grid: &Grid, row: u32, tonnes: f64) {
        if self.shown_year == Some(year) {
            let ((rows, count), row) = (&mut self.preview.year_rows, row as usize);
            *count += 1;
            let shown = || YearRow { place: grid.short_place(row), text: grid.sentence(row), tonnes };
            rows.extend((*count <= MOST_YEAR_ROWS).then(shown));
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

    /// Ends the reading here if a question is open, since what follows would rest on its answer.
    pub fn wait(&self) -> Step<()> {
        if self.has_questions() { Err(Stop::Asked) } else { Ok(()) }
    }

    /// The caller's choice, else what the file shows. Failing both it asks.
    pub fn decide(
        &mut self,
        topic: &Topic,
        evident: Option<&'static str>,
        question: impl Into<Message>,
    ) -> Option<&'static str> {
        let decided = self.choices.option(topic).or(evident);
        let options = topic.options.iter().map(|(value, label)| Alternative::new(*value, *label));
        self.offer(Control::new(topic.key, topic.label, options).settled_or(decided, question));
        decided
    }

    /// The caller's number, else it asks.
    pub fn figure(&mut self, figure: &Figure, question: impl Into<Message>) -> Option<f64> {
        let given = self.choices.figure(figure);
        self.offer(Control::of_figure(figure, given).asking_if(given.is_none(), question));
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
