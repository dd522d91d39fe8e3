use super::{
    SheetCell, SheetColumn, SheetRow,
    cells::{self, amount_of, streams_of},
};
use crate::{
    base::{
        limits,
        message::{English, Text, verbatim},
        units,
    },
    engine::{
        emissions::{CONCENTRATION, MOLECULAR_WEIGHT, SURVEY_RATE, SURVEYS},
        models::yield_curve::{HOFSTETTER, YIELDS},
        site::{EFFICIENCY, FLOW, METHANE_MASS, METHANE_SHARE},
        waste::{
            AMOUNT, SHARE, YEAR,
            builders::{GROWTH, LANDFILLED, PER_PERSON, PopulationPeriod},
        },
    },
    present::{Column, Precision, Table},
    project::{Composition, Material, Project, Stream, WasteYear, form::Param},
};
use serde::{Deserialize, Serialize};
use std::iter::{once, repeat_n};

const FROM_YEAR: Param = YEAR.named("from_year", text!("From year"));
const AGE: Param = Param::new("age", text!("Age"), units::YEARS, 0.0, limits::RUN_YEARS as f64 - 1.0).whole();

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum TableId {
    /// The waste of a site without cells, by stream.
    Waste,
    /// The waste of every cell, a column for each.
    Cells,
    /// The waste of the cell at this index, by stream.
    CellWaste(usize),
    CompositionPeriods,
    Efficiency,
    Measured,
    Compounds,
    Surveys,
    Population,
    /// The curve of the model at this index.
    YieldCurve(usize),
}

impl TableId {
    /// The table that holds all of a project's waste.
    pub fn of_waste(project: &Project) -> Self {
        match project.cells.len() {
            0 => Self::Waste,
            1 => Self::CellWaste(0),
            _ => Self::Cells,
        }
    }

    pub fn is_waste(self) -> bool {
        matches!(self, Self::Waste | Self::Cells | Self::CellWaste(_))
    }

    /// The rows behind a table whose columns are streams.
    fn waste(self, project: &Project) -> Option<&[WasteYear]> {
        match self {
            Self::Waste => Some(&project.waste),
            Self::CellWaste(index) => Some(project.cells.get(index).map_or(&[], |cell| &cell.waste)),
            _ => None,
        }
    }

    pub fn title(self) -> Text {
        match self {
            Self::Waste | Self::Cells => text!("Waste placed"),
            Self::CellWaste(_) => text!("Waste by stream"),
            Self::CompositionPeriods => text!("Composition by period"),
            Self::Efficiency => text!("Collection efficiency by year"),
            Self::Measured => text!("Measured recovery"),
            Self::Compounds => text!("Your own concentrations"),
            Self::Surveys => text!("Measured emissions"),
            Self::Population => text!("Changes by period"),
            Self::YieldCurve(_) => text!("Yield by age"),
        }
    }

    pub fn columns(self, streams: &[Stream], cells: usize) -> Vec<SheetColumn> {
        let params = match self {
            Self::Cells => once(YEAR).chain(repeat_n(AMOUNT, cells)).collect(),
            Self::Waste | Self::CellWaste(_) if streams == [Stream::Mixed] => vec![YEAR, AMOUNT],
            Self::Waste | Self::CellWaste(_) => once(YEAR)
                .chain(streams.iter().map(|stream| AMOUNT.named(stream.key(), stream.label())))
                .collect(),
            Self::CompositionPeriods => once(FROM_YEAR)
                .chain(Material::ALL.iter().map(|part| SHARE.named(part.key(), part.label())))
                .collect(),
            Self::Efficiency => vec![FROM_YEAR, EFFICIENCY],
            Self::Measured => {
                vec![YEAR, FLOW, METHANE_SHARE, METHANE_MASS.named("methane_t", text!("or methane"))]
            }
            Self::Surveys => vec![YEAR, SURVEY_RATE],
            Self::Population => vec![FROM_YEAR, GROWTH, PER_PERSON, LANDFILLED],
            Self::YieldCurve(_) => vec![AGE, YIELDS],
            Self::Compounds => {
                return vec![
                    SheetColumn::Text(text!("Compound")),
                    SheetColumn::Number(CONCENTRATION),
                    SheetColumn::Number(MOLECULAR_WEIGHT),
                ];
            }
        };
        params.into_iter().map(SheetColumn::Number).collect()
    }

    /// The waste streams that have a column. Only a table of waste by stream has any.
    pub fn streams(self, project: &Project) -> Vec<Stream> {
        self.waste(project).map(|waste| streams_of(waste.iter())).unwrap_or_default()
    }

    /// `population` fills the one table that is not part of a project.
    pub fn rows(self, project: &Project, population: &[PopulationPeriod]) -> Vec<SheetRow> {
        let row = |year: i32, values: &[Option<f64>]| {
            SheetRow::of(once(Some(year.into())).chain(values.iter().copied()).map(SheetCell::from))
        };
        match self {
            Self::Waste | Self::CellWaste(_) => waste_rows(self.waste(project).unwrap_or_default()),
            Self::Cells => cells::rows(&project.cells),
            Self::CompositionPeriods => {
                let shares = |of: &Composition| {
                    Material::ALL
                        .iter()
                        .map(|material| of.get(material).copied().or(Some(0.0)))
                        .collect::<Vec<_>>()
                };
                project
                    .composition_periods
                    .iter()
                    .map(|period| row(period.from_year, &shares(&period.composition)))
                    .collect()
            }
            Self::Efficiency => project
                .collection_by_year
                .iter()
                .map(|change| row(change.year, &[Some(change.efficiency)]))
                .collect(),
            Self::Measured => project
                .measured
                .iter()
                .map(|m| row(m.year, &[m.gas_m3_h, m.methane_fraction, m.methane_t]))
                .collect(),
            Self::Surveys => {
                let surveys = project
                    .emissions
                    .get(SURVEYS)
                    .and_then(serde_json::Value::as_array)
                    .into_iter()
                    .flatten();
                let cells = |survey: &serde_json::Value| {
                    [YEAR, SURVEY_RATE].map(|param| survey[param.key].as_f64().into())
                };
                surveys.map(|survey| SheetRow::of(cells(survey))).collect()
            }
            Self::Population => population
                .iter()
                .map(|p| row(p.from_year, &[p.growth, p.kg_a_day, p.share_landfilled]))
                .collect(),
            Self::Compounds => project
                .compounds
                .iter()
                .map(|c| {
                    SheetRow::of([
                        SheetCell::Text(c.name.clone()),
                        SheetCell::Number(c.ppmv),
                        c.molecular_weight.into(),
                    ])
                })
                .collect(),
            Self::YieldCurve(index) => {
                let own =
                    project.models.get(index).and_then(|model| model.settings.get(YIELDS.key)?.as_array());
                let yields = own.map_or(HOFSTETTER.map(Some).to_vec(), |own| {
                    own.iter().map(serde_json::Value::as_f64).collect()
                });
                (0..).zip(yields).map(|(age, gas)| row(age, &[gas])).collect()
            }
        }
    }

    /// The table to print or export. The waste table imports again unchanged.
    pub fn table(self, project: &Project, population: &[PopulationPeriod]) -> Table {
        if self == Self::Cells {
            return cells::table(&project.cells);
        }
        let rows = self.rows(project, population);
        let precision = if self.is_waste() { Precision::Decimals(0) } else { Precision::Each };
        let column = |(index, kind): (usize, &SheetColumn)| {
            let cells = rows.iter().map(|row| row.cell(index));
            match kind {
                SheetColumn::Number(param) if param.is_year() => {
                    Column::years(param.label, cells.map(|cell| cell.number().map(|year| year as i32)))
                }
                SheetColumn::Number(param) => {
                    Column::numbers(param.label, param.unit, cells.map(SheetCell::number))
                        .precision(precision)
                }
                SheetColumn::Text(label) => Column::text(
                    label,
                    cells.map(|cell| verbatim(kind.editable(cell, project.units, &English))),
                ),
            }
        };
        Table::new(
            self.title(),
            self.columns(&self.streams(project), 0).iter().enumerate().map(column).collect(),
        )
    }
}

fn waste_rows(waste: &[WasteYear]) -> Vec<SheetRow> {
    let streams = streams_of(waste.iter());
    let row = |entry: &WasteYear| {
        let amounts = streams.iter().map(|&stream| amount_of(entry, stream));
        SheetRow {
            estimated: entry.estimated,
            ..SheetRow::of(once(Some(entry.year.into())).chain(amounts).map(SheetCell::from))
        }
    };
    waste.iter().map(row).collect()
}
