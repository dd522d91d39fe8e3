//! What the reader tells and asks as it goes.

use super::choices::Choices;
use super::control::Control;
use super::preview::{Aspect, Evidence, Preview, YearRow};
use super::quoting::{row_list, sentences};
use super::rules::Rule;
use super::topics::{Figure, Topic};
use crate::base::error::{Error, Result};
use crate::base::message::{Message, Text};
use crate::import::grid::Grid;

const MOST_YEAR_ROWS: usize = 500;

/// Ends the reading at a question. Nobody sees it, since no error is shown while a question is open.
pub fn asked() -> Error {
    Error::invalid_at(Text::EMPTY, Text::EMPTY)
}

/// The value of one of a topic's options, or nothing while it is open.
pub type Decided = Option<&'static str>;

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

    /// Notes what was done with some rows, if there are any. `note` has `{rows}` in it.
    pub fn note_rows(&mut self, note: Text, lines: &[u32]) {
        if !lines.is_empty() {
            self.note(Message::naming(note, "rows", row_list(lines)));
        }
    }

    /// Notes that a year is incomplete, and what was done about it.
    pub fn note_part_year(&mut self, fact: Message, fate: Text) {
        let note = sentences(&fact, fate);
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

    pub fn note_totals(&mut self, names: Message) {
        self.explain(Rule::NamedTotal, msg!("Totals were not counted a second time: {names}.", names));
    }

    /// Records a part of the reading, with the cell that it came from.
    pub fn cite(&mut self, aspect: Aspect, value: Message, rule: Rule, cell: Option<(u32, usize)>) {
        self.apply(rule);
        let evidence = &mut self.preview.evidence;
        let is_known = evidence.iter().any(|known| known.aspect == aspect && known.value == value);
        if evidence.len() < 100 && !is_known {
            evidence.push(Evidence { aspect, value, rule, cell });
        }
    }

    /// Says what a column was read as.
    pub fn mark(&mut self, column: impl Into<Option<usize>>, usage: Text) {
        if let Some(slot) = column.into().and_then(|column| self.preview.uses.get_mut(column)) {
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
    pub fn wait(&self) -> Result<()> {
        if self.has_questions() { Err(asked()) } else { Ok(()) }
    }

    /// The caller's choice, else what the file shows. Failing both it asks.
    pub fn decide(&mut self, topic: &Topic, evident: Decided, question: impl Into<Message>) -> Decided {
        let decided = self.choices.option(topic).or(evident);
        let control = Control::new(topic.key, topic.label).options(topic.options.iter().copied());
        self.offer(control.settled(decided).asking(question));
        decided
    }

    /// Decides what to do about a fact, and notes the fact with what was done.
    pub fn settle(&mut self, topic: &Topic, evident: Decided, fact: &Message) -> Decided {
        let decided = self.decide(topic, evident, sentences(fact, text!("What should be done?")))?;
        self.note_choice(fact, topic.options.iter().find(|(value, _)| *value == decided)?.1);
        Some(decided)
    }

    pub fn note_choice(&mut self, fact: &Message, choice: Text) {
        self.note(sentences(fact, msg!("The choice “{choice}” was used.", choice)));
    }

    /// The caller's number, else it asks.
    pub fn figure(&mut self, figure: &Figure, question: impl Into<Message>) -> Option<f64> {
        let given = self.choices.figure(figure);
        self.offer(Control::of_figure(figure, given).asking(question));
        given
    }
}
