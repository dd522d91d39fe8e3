use super::{Column, Table};
use crate::base::{
    message::Message,
    numbers::rounded,
    units::{System, Unit},
};
use serde::{Deserialize, Serialize};

/// Series over an unbroken run of years.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Chart {
    pub title: Message,
    /// What the vertical axis shows, without its unit.
    pub axis: Message,
    pub unit: Unit,
    pub years: Vec<i32>,
    pub series: Vec<Series>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Series {
    pub label: Message,
    pub mark: Mark,
    /// An index into the theme's palette: 0 blue, 1 orange, 2 green, 3 pink, 4 sky, 5 red, 6 violet, 7 grey.
    pub colour: usize,
    /// One for each of the chart's years.
    pub values: Vec<Option<f64>>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub enum Mark {
    Line,
    Dashed,
    Points,
    /// Stacked on the bars before it.
    Bars,
    /// Stacked on the areas before it.
    Area,
    /// Shaded from these values up to the series' own. The labels name the two edges.
    Band {
        low: Vec<f64>,
        edges: [Message; 2],
    },
}

impl Series {
    /// Takes plain numbers, or optional ones where some years have no value.
    pub fn new<T: Into<Option<f64>>>(
        label: impl Into<Message>,
        mark: Mark,
        colour: usize,
        values: impl IntoIterator<Item = T>,
    ) -> Self {
        let values =
            values.into_iter().map(|value| value.into().filter(|number| number.is_finite())).collect();
        Self { label: label.into(), mark, colour, values }
    }

    /// One year's value with its unit, or a band's two edges.
    pub fn written_at(&self, index: usize, unit: Unit, system: System) -> Option<Message> {
        let write = |value: f64| rounded(unit.shown(value, system));
        let value = write((*self.values.get(index)?)?);
        let text = if let Mark::Band { low, .. } = &self.mark {
            msg!("{low} to {high}", low = write(*low.get(index)?), high = value)
        } else {
            value
        };
        Some(unit.after(text, system))
    }

    /// The series as table columns: two for a band, else one.
    pub fn columns(&self, unit: Unit) -> Vec<Column> {
        let values = self.values.iter().copied();
        match &self.mark {
            Mark::Band { low, edges } => {
                vec![
                    Column::numbers(&edges[0], unit, low.iter().copied()),
                    Column::numbers(&edges[1], unit, values),
                ]
            }
            _ => vec![Column::numbers(&self.label, unit, values)],
        }
    }
}

impl Chart {
    /// Keeps the first `count` years.
    pub fn truncate(&mut self, count: usize) {
        self.years.truncate(count);
        for series in &mut self.series {
            series.values.truncate(count);
            if let Mark::Band { low, .. } = &mut series.mark {
                low.truncate(count);
            }
        }
    }

    /// The same numbers as a table.
    pub fn table(&self) -> Table {
        let years = Column::years(text!("Year"), self.years.iter().copied());
        Table::new(
            &self.title,
            std::iter::once(years)
                .chain(self.series.iter().flat_map(|series| series.columns(self.unit)))
                .collect(),
        )
    }

    /// The bottom and top of each series in each year, with bars and areas stacked.
    pub fn extents(&self) -> Vec<Vec<Option<(f64, f64)>>> {
        // Positive and negative values stack away from zero separately.
        let mut stacks = [(); 2].map(|()| vec![[0.0; 2]; self.years.len()]);
        let mut extent = |mark: &Mark, index: usize, value: f64| match mark {
            Mark::Band { low, .. } => Some((*low.get(index)?, value)),
            Mark::Bars | Mark::Area => {
                let top =
                    &mut stacks[usize::from(*mark == Mark::Area)].get_mut(index)?[usize::from(value < 0.0)];
                *top += value;
                Some((*top - value, *top))
            }
            _ => Some((value, value)),
        };
        let of_series = |series: &Series| {
            series
                .values
                .iter()
                .enumerate()
                .map(|(index, value)| extent(&series.mark, index, (*value)?))
                .collect()
        };
        self.series.iter().map(of_series).collect()
    }
}
