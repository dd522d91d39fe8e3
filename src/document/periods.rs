//! Blanks in the table of composition periods.

use super::{CellAddress, Sheet, SheetCell, records::year};
use crate::{
    base::sorting::SharedSort,
    engine::{models, site::Conditions},
    project::{Composition, Material, Project, form::Form},
};

impl Sheet {
    /// Fills each blank share with that of the period before. A project counts a share that is left out as 0.
    pub(super) fn carry_shares_forward(&mut self, project: &Project) {
        let mut rows: Vec<usize> = (0..self.rows.len())
            .filter(|&row| self.rows[row].has_values() && self.rows[row].number(0).is_some())
            .collect();
        rows.order_by_key(|&row| year(&self.rows[row]));
        let first = project.composition.clone().unwrap_or_else(|| assumed_composition(project));
        for (material, column) in Material::ALL.iter().zip(1..) {
            let mut share = first.get(material).copied().unwrap_or(0.0);
            for address in rows.iter().map(|&row| CellAddress { row, column }) {
                match self.cell(address) {
                    SheetCell::Empty => self.set(address, SheetCell::Number(share)),
                    cell => share = cell.number().unwrap_or(share),
                }
            }
        }
    }
}

/// What the first model that reads a composition takes when none is entered.
fn assumed_composition(project: &Project) -> Composition {
    let conditions = Conditions::lenient(project);
    let assumed = project.models.iter().filter_map(|model| {
        let kind = models::find(&model.kind, "").ok()?;
        Some((kind.plan)(&mut Form::new("", &model.settings), &conditions).composition)
    });
    assumed.into_iter().find(|composition| !composition.is_empty()).unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        document::{Document, TableId},
        project::Model,
    };

    #[test]
    fn a_blank_share_keeps_the_period_before() {
        let regional = Project::new([], [Model::new("ipcc").with("region_2019", "eastern_africa")]);
        let entered = regional.clone().with_composition([(Material::Paper, 0.3)]);
        for (project, paper) in [(regional, 0.104), (entered, 0.3)] {
            let mut document = Document::new(String::new(), project);
            document.edit_sheet(TableId::CompositionPeriods, |sheet| {
                for (row, column, value) in [(0, 0, 2040.0), (0, 4, 0.01), (1, 0, 2030.0), (1, 1, 0.222)] {
                    sheet.set(CellAddress { row, column }, SheetCell::Number(value));
                }
            });
            for period in document.project.composition_periods() {
                let shares = period.composition();
                assert_eq!((shares[&Material::Food], shares[&Material::Paper]), (0.222, paper));
            }
            assert_eq!(document.project.composition_periods().len(), 2);
        }
    }
}
