use super::Figure;
use crate::{
    base::{
        message::{Joint, Message, Text},
        numbers::Rounding,
        units::{self, System, Unit},
    },
    language::Language,
    project::form::Field,
};
use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Table {
    pub title: Message,
    /// The first column names the rows.
    pub columns: Vec<Column>,
    /// Whether its rows go on in further runs of the same columns, to the right.
    pub is_side_by_side: bool,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Column {
    pub label: Message,
    pub unit: Unit,
    pub cells: Cells,
    /// For a text column of values that each have their own unit: those that are numbers, in full.
    behind_text: Vec<Option<f64>>,
    /// For a column of sources: only whether each value is a default.
    origins: Vec<Text>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub enum Cells {
    Numbers(Vec<Option<f64>>, Precision),
    Years(Vec<Option<i32>>),
    Text(Vec<Message>),
}

/// A cell at full precision.
pub enum Exact<'a> {
    Number(f64),
    Text(&'a Message),
}

/// How a column is rounded for reading. Exports are never rounded.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Precision {
    /// Three significant digits of the largest value, so that decimals line up.
    Aligned,
    /// Three significant digits of each value, for a column that spans many magnitudes.
    Each,
    Decimals(u8),
}

impl Column {
    fn new(label: Message, unit: Unit, cells: Cells) -> Self {
        Self { label, unit, cells, behind_text: Vec::new(), origins: Vec::new() }
    }

    /// Takes plain numbers, or optional ones where some cells are empty.
    pub fn numbers<T: Into<Option<f64>>>(
        label: impl Into<Message>,
        unit: Unit,
        values: impl IntoIterator<Item = T>,
    ) -> Self {
        let values =
            values.into_iter().map(|value| value.into().filter(|number| number.is_finite())).collect();
        Self::new(label.into(), unit, Cells::Numbers(values, Precision::Aligned))
    }

    pub fn years<T: Into<Option<i32>>>(
        label: impl Into<Message>,
        years: impl IntoIterator<Item = T>,
    ) -> Self {
        Self::new(label.into(), units::NONE, Cells::Years(years.into_iter().map(Into::into).collect()))
    }

    pub fn text<T: Into<Message>>(label: impl Into<Message>, texts: impl IntoIterator<Item = T>) -> Self {
        Self::new(label.into(), units::NONE, Cells::Text(texts.into_iter().map(Into::into).collect()))
    }

    pub fn precision(mut self, wanted: Precision) -> Self {
        if let Cells::Numbers(_, precision) = &mut self.cells {
            *precision = wanted;
        }
        self
    }

    pub fn whole(self) -> Self {
        self.precision(Precision::Decimals(0))
    }

    pub fn len(&self) -> usize {
        match &self.cells {
            Cells::Numbers(values, _) => values.len(),
            Cells::Years(years) => years.len(),
            Cells::Text(texts) => texts.len(),
        }
    }

    pub(super) fn truncate(&mut self, rows: usize) {
        self.behind_text.truncate(rows);
        match &mut self.cells {
            Cells::Numbers(values, _) => values.truncate(rows),
            Cells::Years(years) => years.truncate(rows),
            Cells::Text(texts) => texts.truncate(rows),
        }
    }

    /// At most `count` rows, from the one at `first`.
    pub fn part(&self, first: usize, count: usize) -> Self {
        let (mut part, first) = (self.clone(), first.min(self.len()));
        part.behind_text.drain(..first.min(self.behind_text.len()));
        match &mut part.cells {
            Cells::Numbers(values, _) => drop(values.drain(..first)),
            Cells::Years(years) => drop(years.drain(..first)),
            Cells::Text(texts) => drop(texts.drain(..first)),
        }
        part.truncate(count);
        part
    }

    /// Whether it holds values, each with a unit of its own, rather than names.
    pub fn is_mixed(&self) -> bool {
        !self.behind_text.is_empty()
    }

    /// Whether some cell is long enough to need wrapping.
    pub fn holds_sentences(&self, language: &Language) -> bool {
        matches!(&self.cells, Cells::Text(texts) if texts.iter().any(|text| language.write(text).len() > 45))
    }

    pub fn is_text(&self) -> bool {
        matches!(self.cells, Cells::Text(_))
    }

    pub fn heading(&self, system: System) -> Message {
        self.unit.heading(&self.label, system)
    }

    fn mixed(values: impl Iterator<Item = (Message, Option<f64>)>) -> Self {
        let (written, behind_text): (Vec<Message>, _) = values.unzip();
        Self { behind_text, ..Self::text(text!("Value"), written) }
    }

    /// A cell at full precision, for export.
    pub fn exact(&self, row: usize, system: System) -> Option<Exact<'_>> {
        Some(match &self.cells {
            Cells::Numbers(values, _) => Exact::Number(self.unit.shown((*values.get(row)?)?, system)),
            Cells::Years(years) => Exact::Number((*years.get(row)?)?.into()),
            Cells::Text(texts) => self
                .behind_text
                .get(row)
                .copied()
                .flatten()
                .map_or(Exact::Text(texts.get(row)?), Exact::Number),
        })
    }

    /// Every cell as a reader sees it.
    pub fn written(&self, system: System, language: &Language) -> Vec<String> {
        match &self.cells {
            Cells::Text(texts) => texts.iter().map(|text| language.write(text)).collect(),
            Cells::Years(years) => {
                years.iter().map(|year| year.map(|year| year.to_string()).unwrap_or_default()).collect()
            }
            Cells::Numbers(values, precision) => {
                let shown = |value: f64| self.unit.shown(value, system);
                let largest = values.iter().flatten().map(|&value| shown(value).abs()).fold(0.0, f64::max);
                let rounding = match *precision {
                    Precision::Aligned => Rounding::beside(largest),
                    Precision::Each => Rounding::Significant,
                    Precision::Decimals(decimals) => Rounding::Decimals(decimals),
                };
                let write = |value: f64| language.digits(value, rounding);
                values.iter().map(|value| value.map(shown).map(write).unwrap_or_default()).collect()
            }
        }
    }
}

impl Table {
    pub fn new(title: impl Into<Message>, columns: Vec<Column>) -> Self {
        Self { title: title.into(), columns, is_side_by_side: false }
    }

    /// The values in force in a form, and where each comes from.
    pub fn of_fields(title: impl Into<Message>, fields: &[Field], system: System) -> Self {
        let given: Vec<_> = fields.iter().filter_map(|field| Some((field, field.written(system)?))).collect();
        let source = |field: &Field| match field.written_default(system) {
            _ if !field.entered => Message::list(Joint::Space, [text!("Default."), field.source]),
            Some(default) => msg!("Entered; the default is {default}", default),
            None => msg!("Entered"),
        };
        let columns = vec![
            Column::text(text!("Input"), given.iter().map(|(field, _)| field.label)),
            Column::mixed(given.iter().map(|(field, written)| match field.number() {
                Some((param, value)) => {
                    let digits = param.digits(param.as_read(value, field.entered, system), system);
                    (digits, Some(param.unit.shown(value, system)))
                }
                None => (written.clone(), None),
            })),
            Column::text(
                text!("Unit"),
                given.iter().map(|(field, _)| {
                    field.number().map_or(Message::default(), |(param, _)| param.unit.symbol(system))
                }),
            ),
            Column {
                origins: given
                    .iter()
                    .map(
                        |(field, _)| {
                            if field.entered { text!("Set for this site") } else { text!("Default") }
                        },
                    )
                    .collect(),
                ..Column::text(text!("Source"), given.iter().map(|(field, _)| source(field)))
            },
        ];
        Self::new(title, columns)
    }

    /// Takes the advice on each input out of a table of fields.
    pub fn keep_origins_only(&mut self) {
        for column in self.columns.iter_mut().filter(|column| !column.origins.is_empty()) {
            *column = Column::text(&column.label, &column.origins);
        }
    }

    pub fn of_figures(title: impl Into<Message>, figures: &[Figure]) -> Self {
        let columns = vec![
            Column::text(text!("Figure"), figures.iter().map(|figure| &figure.label)),
            Column::mixed(figures.iter().map(|figure| (figure.value.clone(), figure.exact))),
            Column::text(text!("Unit"), figures.iter().map(|figure| &figure.unit)),
            Column::text(text!("Note"), figures.iter().map(|figure| &figure.note)),
        ];
        Self::new(title, columns)
    }

    pub fn rows(&self) -> usize {
        self.columns.iter().map(Column::len).max().unwrap_or(0)
    }
}
