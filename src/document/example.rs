//! How an example becomes the user's own.

use super::{
    CellAddress, CellRange, Document, ExampleMark, PasteError, Place, SheetCell, TableId, paste::paste,
};
use crate::{
    base::units::System,
    engine::{new_site::own_table, site::switch_units},
    language::Language,
    project::Project,
};
use serde_json::{Map, Value};
use std::sync::Arc;

impl Document {
    pub fn of_example(id: String, mark: ExampleMark, units: System) -> Self {
        let mut project = mark.project();
        switch_units(&mut project, units);
        let mut document = Self::new(id, project);
        document.drafts.example = Some(mark);
        document
    }

    pub fn is_unchanged_example(&self) -> bool {
        self.drafts.example.clone().is_some_and(|mark| {
            Self::of_example(String::new(), mark, self.project.units).project == self.project
        })
    }

    /// Empties an example's waste table for the user's own. Of the rest, only what the user changed is kept.
    pub fn leave_example(&mut self) {
        let Some(mark) = self.drafts.example.take() else { return };
        let example = keys(&mark.project());
        let is_users = |(key, value): &(String, Value)| {
            !["waste", "cells"].contains(&key.as_str()) && example.get(key) != Some(value)
        };
        let empty = own_table(mark.opened_in, self.project.units);
        let kept = keys(&self.project).into_iter().filter(is_users);
        let mut own = kept.fold(empty, |project, (key, value)| project.with(&key, value));
        // No example has cells, so they are the user's, and so is what was typed for them.
        own.cells.clone_from(&self.project.cells);
        own.cells.iter_mut().for_each(|cell| cell.waste.clear());
        self.project = Arc::new(own);
        let mut old = std::mem::take(&mut self.drafts);
        old.sheets.retain(|sheet| matches!(sheet.table, TableId::Cells | TableId::CellWaste(_)));
        old.fields.retain(|path, _| Place::of_cell(path).is_some());
        (self.drafts.sheets, self.drafts.fields) = (old.sheets, old.fields);
        (self.drafts.mark, self.drafts.scratch, self.drafts.population) =
            (old.mark, old.scratch, old.population);
    }

    /// Pastes into a table. Several rows of waste over an example start the user's own site, with only those rows.
    pub fn paste(
        &mut self,
        table: TableId,
        selection: CellRange,
        text: &str,
        language: &Language,
    ) -> Result<CellRange, PasteError> {
        let (system, mark) = (self.project.units, self.drafts.mark);
        if table != TableId::Waste || self.drafts.example.is_none() || text.trim().lines().count() < 2 {
            return self.edit_sheet(table, |sheet| paste(sheet, selection, text, system, mark, language));
        }
        let first = selection.first();
        let year = self.sheet(table).cell(CellAddress { column: 0, ..first }).clone();
        let mut own = self.clone();
        own.leave_example();
        let filled = own.edit_sheet(table, |sheet| {
            // Amounts without years count on from the year that they were pasted at.
            let has_years = first.column == 0;
            sheet.set(CellAddress::default(), if has_years { SheetCell::Empty } else { year });
            let corner = CellAddress { row: 0, column: usize::from(!has_years) };
            paste(sheet, CellRange::at(corner), text, system, mark, language)
        })?;
        *self = own;
        Ok(filled)
    }
}

fn keys(project: &Project) -> Map<String, Value> {
    match serde_json::to_value(project) {
        Ok(Value::Object(keys)) => keys,
        _ => Map::new(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        base::quantity::Tonnes,
        engine::{new_site::made_up_site, site::switch_units, study::Study},
        project::{WasteYear, examples::EXAMPLES},
    };

    fn examples() -> impl Iterator<Item = Document> {
        let names = EXAMPLES.iter().map(|example| example.project().name).chain(["Made up".to_owned()]);
        names.map(|name| Document::of_example(String::new(), ExampleMark::new(name, 2026), System::Metric))
    }

    fn paste_at(document: &mut Document, row: usize, column: usize, text: &str) {
        let selection = CellRange::at(CellAddress { row, column });
        document.paste(TableId::Waste, selection, text, &Language::of("en")).unwrap();
    }

    #[test]
    fn the_made_up_site_runs_without_a_warning_in_any_year() {
        for year in [2026, 2040] {
            let project = made_up_site(year);
            let study = Study::of(&project).unwrap();
            assert!(study.site.warnings.is_empty() && study.lead().warnings.is_empty());
            assert_eq!(study.site.as_of, Some(year));
        }
    }

    #[test]
    fn nothing_of_an_example_outlives_its_table() {
        let rows = [WasteYear::new(2008, Tonnes(5.0)), WasteYear::new(2009, Tonnes(6.0))];
        for (mut pasted, mut cleared) in examples().zip(examples()) {
            paste_at(&mut pasted, 3, 0, "2008\t5\n2009\t6");
            assert_eq!(*pasted.project, own_table(2026, System::Metric).with_waste(rows.clone()));
            cleared.edit_sheet(TableId::Waste, |sheet| sheet.rows.clear());
            paste_at(&mut cleared, 0, 0, "2008\t5\n2009\t6");
            assert_eq!(cleared, pasted);
        }
    }

    #[test]
    fn what_the_user_changed_in_an_example_is_kept() {
        let mut document = examples().last().unwrap();
        document.edit(|project| *project = project.clone().with_name("Mine").with("oxidation", 0.2));
        paste_at(&mut document, 1, 1, "5\n6");
        let rows = [WasteYear::new(2011, Tonnes(5.0)), WasteYear::new(2012, Tonnes(6.0))];
        let expected = own_table(2026, System::Metric).with_name("Mine").with("oxidation", 0.2);
        assert_eq!(*document.project, expected.with_waste(rows));
    }

    #[test]
    fn the_same_project_from_a_file_is_no_example() {
        let project = EXAMPLES[0].project();
        let mut document = Document::new(String::new(), project.clone());
        document.edit_sheet(TableId::Waste, |sheet| sheet.rows.clear());
        assert_eq!(*document.project, project.with_waste([]));
    }
}
