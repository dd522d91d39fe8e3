//! The editable tables: their columns, and how each reads from and writes to a document.

use super::{Cell, Document, Sheet, SheetColumn, sheet::Row};
use crate::{
    base::{quantity::Tonnes, units},
    engine::{
        emissions::{CONCENTRATION, MOLECULAR_WEIGHT, compound_fault},
        models::yield_curve::{HOFSTETTER, YIELDS},
        site::{EFFICIENCY, FLOW, METHANE_MASS, METHANE_SHARE, measurement_fault},
        waste::{
            AMOUNT, SHARE, YEAR,
            builders::{GROWTH, LANDFILLED, PER_PERSON, PopulationPeriod},
            composition_fault,
        },
    },
    present::Column,
    project::{
        Composition, CompositionPeriod, Compound, EfficiencyChange, Material, Measurement, Project, Stream,
        WasteYear, form::Param,
    },
};
use serde::{Deserialize, Serialize};
use std::{collections::BTreeSet, iter::once, sync::Arc};

const FROM_YEAR: Param = YEAR.named("from_year", "From year");
const AGE: Param = Param::new("age", "Age", units::YEARS, 0.0, Sheet::MOST_ROWS as f64 - 1.0).whole();

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum TableId {
    Waste,
    CompositionPeriods,
    Efficiency,
    Measured,
    Compounds,
    Population,
    /// The curve of the model at this index.
    YieldCurve(usize),
}

impl TableId {
    pub fn title(self) -> &'static str {
        match self {
            Self::Waste => "Waste placed",
            Self::CompositionPeriods => "Composition by period",
            Self::Efficiency => "Collection efficiency by year",
            Self::Measured => "Measured recovery",
            Self::Compounds => "Your own concentrations",
            Self::Population => "Changes by period",
            Self::YieldCurve(_) => "Yield by age",
        }
    }

    pub fn columns(self, streams: &[Stream]) -> Vec<SheetColumn> {
        let params = match self {
            Self::Waste if streams == [Stream::Mixed] => vec![YEAR, AMOUNT],
            Self::Waste => once(YEAR)
                .chain(streams.iter().map(|stream| AMOUNT.named(stream.key(), stream.label())))
                .collect(),
            Self::CompositionPeriods => once(FROM_YEAR)
                .chain(Material::ALL.iter().map(|part| SHARE.named(part.key(), part.label())))
                .collect(),
            Self::Efficiency => vec![FROM_YEAR, EFFICIENCY],
            Self::Measured => vec![YEAR, FLOW, METHANE_SHARE, METHANE_MASS.named("methane_t", "or methane")],
            Self::Population => vec![FROM_YEAR, GROWTH, PER_PERSON, LANDFILLED],
            Self::YieldCurve(_) => vec![AGE, YIELDS],
            Self::Compounds => {
                return vec![
                    SheetColumn::Text("Compound"),
                    SheetColumn::Number(CONCENTRATION),
                    SheetColumn::Number(MOLECULAR_WEIGHT),
                ];
            }
        };
        params.into_iter().map(SheetColumn::Number).collect()
    }

    pub fn read(self, document: &Document) -> Sheet {
        let project = &document.project;
        let row = |year: i32, values: &[Option<f64>]| {
            Row::of(once(Some(year.into())).chain(values.iter().copied()).map(Cell::from))
        };
        let rows = match self {
            Self::Waste => return waste_sheet(project),
            Self::CompositionPeriods => {
                let shares = |of: &Composition| {
                    Material::ALL.iter().map(|material| of.get(material).copied()).collect::<Vec<_>>()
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
            Self::Population => document
                .drafts
                .population
                .iter()
                .map(|p| row(p.from_year, &[p.growth, p.kg_a_day, p.share_landfilled]))
                .collect(),
            Self::Compounds => project
                .compounds
                .iter()
                .map(|c| {
                    Row::of([Cell::Text(c.name.clone()), Cell::Number(c.ppmv), c.molecular_weight.into()])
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
        };
        Sheet { table: self, streams: Vec::new(), rows }
    }

    /// What is wrong with a row whose cells are each good, and the column to mark.
    pub fn row_fault(self, row: &Row) -> Option<(usize, String)> {
        match self {
            Self::CompositionPeriods => {
                composition_fault(composition(row).values().sum()).map(|cause| (0, cause))
            }
            Self::Measured => measurement_fault(&measurement(row)).map(|cause| (1, cause.to_owned())),
            Self::Compounds if row.number(1).is_none() => Some((1, "Give the concentration".to_owned())),
            Self::Compounds => compound_fault(&compound(row)).map(|cause| (2, cause)),
            _ => None,
        }
    }
}

impl Sheet {
    /// Writes a sheet that has no faults into the document. Rows without values are left out.
    pub fn write(&self, document: &mut Document) {
        let rows = self.rows.iter().filter(|row| row.has_values());
        let project = Arc::make_mut(&mut document.project);
        match self.table {
            TableId::Waste => project.waste = rows.map(|row| self.waste_year(row)).collect(),
            TableId::CompositionPeriods => {
                project.composition_periods = rows
                    .map(|row| CompositionPeriod { from_year: year(row), composition: composition(row) })
                    .collect();
            }
            TableId::Efficiency => {
                project.collection_by_year = rows
                    .filter_map(|row| Some(EfficiencyChange { year: year(row), efficiency: row.number(1)? }))
                    .collect();
            }
            TableId::Measured => project.measured = rows.map(measurement).collect(),
            TableId::Compounds => project.compounds = rows.map(compound).collect(),
            TableId::Population => {
                let period = |row: &Row| PopulationPeriod {
                    from_year: year(row),
                    growth: row.number(1),
                    kg_a_day: row.number(2),
                    share_landfilled: row.number(3),
                };
                document.drafts.population = rows.map(period).collect();
            }
            TableId::YieldCurve(index) => {
                let mut yields = vec![0.0];
                for row in rows {
                    let age = year(row) as usize;
                    yields.resize(yields.len().max(age + 1), 0.0);
                    yields[age] = row.number(1).unwrap_or(0.0);
                }
                if let Some(model) = project.models.get_mut(index) {
                    model.settings.set(YIELDS.key, yields);
                }
            }
        }
    }

    fn waste_year(&self, row: &Row) -> WasteYear {
        let streams = self
            .streams
            .iter()
            .zip(1..)
            .filter_map(|(&stream, column)| Some((stream, Tonnes(row.number(column)?))));
        WasteYear { estimated: row.estimated, ..WasteYear::by_stream(year(row), streams) }
    }

    /// The read-only column beside the table, if it has one: waste in place at the end of each row's year.
    pub fn running_total(&self) -> Option<Column> {
        if self.table != TableId::Waste {
            return None;
        }
        let mut by_year: Vec<(usize, &Row)> =
            self.rows.iter().enumerate().filter(|(_, row)| row.number(0).is_some()).collect();
        by_year.sort_by_key(|(_, row)| year(row));
        let (mut in_place, mut sum) = (vec![None; self.rows.len()], Some(0.0));
        for (index, row) in by_year {
            let is_good =
                |cell: &Cell| *cell == Cell::Empty || cell.number().is_some_and(|tonnes| tonnes >= 0.0);
            sum =
                sum.filter(|_| row.cells.iter().all(is_good)).map(|sum| sum + self.waste_year(row).total().0);
            in_place[index] = sum;
        }
        Some(Column::numbers("In place", units::TONNES, in_place).whole())
    }
}

fn waste_sheet(project: &Project) -> Sheet {
    let used: BTreeSet<Stream> =
        project.waste.iter().flat_map(WasteYear::streams).map(|(stream, _)| stream).collect();
    let streams: Vec<Stream> = if used.is_empty() { vec![Stream::Mixed] } else { used.into_iter().collect() };
    let row = |entry: &WasteYear| {
        let amounts = streams
            .iter()
            .map(|wanted| entry.streams().find(|(stream, _)| stream == wanted).map(|(_, tonnes)| tonnes.0));
        Row {
            estimated: entry.estimated,
            ..Row::of(once(Some(entry.year.into())).chain(amounts).map(Cell::from))
        }
    };
    Sheet { table: TableId::Waste, rows: project.waste.iter().map(row).collect(), streams }
}

fn year(row: &Row) -> i32 {
    row.number(0).unwrap_or(0.0) as i32
}

fn composition(row: &Row) -> Composition {
    Material::ALL
        .iter()
        .zip(1..)
        .filter_map(|(&material, column)| Some((material, row.number(column)?)))
        .collect()
}

fn measurement(row: &Row) -> Measurement {
    Measurement {
        year: year(row),
        gas_m3_h: row.number(1),
        methane_fraction: row.number(2),
        methane_t: row.number(3),
    }
}

fn compound(row: &Row) -> Compound {
    let name = if let Cell::Text(name) = row.cell(0) { name.clone() } else { String::new() };
    Compound { name, ppmv: row.number(1).unwrap_or(0.0), molecular_weight: row.number(2) }
}
