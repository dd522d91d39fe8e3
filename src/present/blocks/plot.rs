use super::{Column, Series, Table};
use crate::base::{message::Message, units::Unit};
use serde::{Deserialize, Serialize};

/// Series against a quantity other than the year. None is stacked.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Plot {
    pub title: Message,
    /// What the vertical axis shows, without its unit.
    pub axis: Message,
    pub unit: Unit,
    /// The same for the horizontal axis.
    pub across: Message,
    pub across_unit: Unit,
    /// Ascending. Each series has one value for each.
    pub places: Vec<f64>,
    pub series: Vec<Series>,
    /// A place that is pointed out, and its name.
    pub landmark: Option<(f64, Message)>,
}

impl Plot {
    /// The same numbers as a table.
    pub fn table(&self) -> Table {
        let places = Column::numbers(&self.across, self.across_unit, self.places.iter().copied());
        let values = self.series.iter().flat_map(|series| series.columns(self.unit));
        Table::new(&self.title, std::iter::once(places).chain(values).collect())
    }
}
