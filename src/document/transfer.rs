//! Moves a table between its sheet and the project.

use super::{
    Sheet,
    cell_waste::column_waste,
    records::{composition, compound, measurement, population_period, total, waste_year, year},
};
use crate::{
    base::{sorting::SharedSort, units},
    engine::{
        emissions::{SURVEY_RATE, SURVEYS},
        models::yield_curve::YIELDS,
        waste::{YEAR, builders::PopulationPeriod},
    },
    present::{
        Column,
        entered::{SheetCell, SheetRow, TableId},
    },
    project::{CompositionPeriod, EfficiencyChange, Project},
};

impl Sheet {
    pub fn read(table: TableId, project: &Project, population: &[PopulationPeriod]) -> Self {
        let cells = if table == TableId::Cells { &project.cells[..] } else { &[] };
        Self {
            table,
            streams: table.streams(project),
            cell_names: cells.iter().map(|cell| cell.name.clone()).collect(),
            rows: table.rows(project, population),
        }
    }

    /// Writes a sheet that has no faults. Rows without values are left out.
    pub fn write(&self, project: &mut Project, population: &mut Vec<PopulationPeriod>) {
        let rows = self.rows.iter().filter(|row| row.has_values());
        match self.table {
            TableId::Waste => project.replace_waste(rows.map(|row| waste_year(row, &self.streams)).collect()),
            TableId::Cells => {
                for (column, cell) in (1..).zip(&mut project.cells) {
                    cell.waste = column_waste(self, column, &cell.waste);
                }
            }
            TableId::CellWaste(index) => {
                if let Some(cell) = project.cells.get_mut(index) {
                    cell.waste = rows.map(|row| waste_year(row, &self.streams)).collect();
                }
            }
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
            TableId::Surveys => {
                let survey = |row: &SheetRow| serde_json::json!({ YEAR.key: year(row), SURVEY_RATE.key: row.number(1) });
                match rows.map(survey).collect::<Vec<_>>() {
                    none if none.is_empty() => project.emissions.reset(SURVEYS),
                    surveys => project.emissions.set(SURVEYS, surveys),
                }
            }
            TableId::Population => *population = rows.map(population_period).collect(),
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

    /// The read-only column beside the table, if it has one: waste in place at the end of each row's year.
    pub fn running_total(&self) -> Option<Column> {
        if !self.table.is_waste() {
            return None;
        }
        let mut by_year: Vec<(usize, &SheetRow)> =
            self.rows.iter().enumerate().filter(|(_, row)| row.number(0).is_some()).collect();
        by_year.order_by_key(|(_, row)| year(row));
        let (mut in_place, mut sum) = (vec![None; self.rows.len()], Some(0.0));
        for (index, row) in by_year {
            let is_good = |cell: &SheetCell| {
                *cell == SheetCell::Empty || cell.number().is_some_and(|tonnes| tonnes >= 0.0)
            };
            sum = sum.filter(|_| row.cells.iter().all(is_good)).map(|sum| sum + total(row));
            in_place[index] = sum;
        }
        Some(Column::numbers(text!("In place"), units::TONNES, in_place).whole())
    }
}
