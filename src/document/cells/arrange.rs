//! Adding, renaming and removing cells. What was typed for a cell moves with it.

use crate::{
    base::message::Message,
    document::{Document, Place, Sheet, SheetCell, TableId},
    engine::{
        models,
        run::read_model,
        site::{Conditions, SITE_TYPE, WELLS_FROM, cell_name, check_cell_count},
        waste::{CAPACITY, CLOSURE_YEAR},
    },
    language::Language,
    present::entered::SheetRow,
    project::{CellRecord, Project, form::Form},
};
use std::{collections::BTreeSet, iter::once, mem::take, sync::Arc};

/// A cell of a new arrangement: its place in the old one, if it had any, and its name.
pub type Arranged = (Option<usize>, String);

impl Document {
    /// Adds an empty cell. An undivided site first becomes one cell that holds its waste.
    pub fn add_cell(&mut self, language: &Language) -> Result<(), Message> {
        check_cell_count(self.project.cells.len() + 1).map_err(|error| error.message(self.project.units))?;
        if self.project.cells.is_empty() {
            self.check_table(TableId::Waste)?;
            self.make_waste_a_cell();
        }
        let mut cells = self.arrangement(language);
        let taken: BTreeSet<&str> = cells.iter().map(|(_, name)| name.trim()).collect();
        let mut names = (cells.len() + 1..).map(|number| language.write(msg!("Cell {number}", number)));
        let name = names.find(|name| !taken.contains(name.as_str())).unwrap_or_default();
        cells.push((None, name));
        self.arrange_cells(&cells);
        Ok(())
    }

    /// Moves the site's own waste into a cell, after any that it has.
    pub fn make_waste_a_cell(&mut self) {
        self.edit(|project| project.cells.push(CellRecord::new("", take(&mut project.waste))));
    }

    pub fn rename_cell(&mut self, index: usize, name: &str) {
        let Some(cell) = Arc::make_mut(&mut self.project).cells.get_mut(index) else { return };
        name.clone_into(&mut cell.name);
        for sheet in self.drafts.sheets.iter_mut().filter(|sheet| sheet.table == TableId::Cells) {
            Arc::make_mut(sheet)
                .cell_names
                .iter_mut()
                .skip(index)
                .take(1)
                .for_each(|old| name.clone_into(old));
        }
    }

    /// Removes a cell with its waste. If one is left, the site becomes that cell.
    pub fn remove_cell(&mut self, index: usize, language: &Language) -> Result<(), Message> {
        let mut after = self.clone();
        let mut cells = after.arrangement(language);
        cells.retain(|(place, _)| *place != Some(index));
        after.arrange_cells(&cells);
        keep_closed_cells_closed(&self.project, Arc::make_mut(&mut after.project));
        after.undivide()?;
        *self = after;
        Ok(())
    }

    /// Makes a site with one cell a plain site, with that cell's waste and settings.
    pub fn undivide(&mut self) -> Result<(), Message> {
        if self.project.cells.len() != 1 {
            return Ok(());
        }
        self.check_table(TableId::Cells)?;
        self.check_table(TableId::CellWaste(0))?;
        self.edit(|project| {
            let cell = project.cells.remove(0);
            adopt(project, cell);
        });
        Ok(())
    }

    /// Text that a table could not take has no place in the table that follows it.
    fn check_table(&self, table: TableId) -> Result<(), Message> {
        let is_good = self.sheet(table).faults(self.project.units).is_empty();
        is_good
            .then_some(())
            .ok_or_else(|| msg!("First correct the values that are marked in the waste table."))
    }

    /// The cells as they are. One without a name gets the one that it is shown by, so that it keeps it.
    pub(super) fn arrangement(&self, language: &Language) -> Vec<Arranged> {
        let cells = self.project.cells.iter().enumerate();
        cells.map(|(index, cell)| (Some(index), language.write(cell_name(&cell.name, index)))).collect()
    }

    pub(super) fn arrange_cells(&mut self, cells: &[Arranged]) {
        let mut sheet = Sheet::clone(&self.sheet(TableId::Cells));
        sheet.cell_names = cells.iter().map(|(_, name)| name.clone()).collect();
        sheet.rows = sheet.rows.iter().filter_map(|row| arranged_row(row, cells)).collect();

        let project = Arc::make_mut(&mut self.project);
        let mut old = take(&mut project.cells);
        let record = |(place, name): &Arranged| CellRecord {
            name: name.clone(),
            ..place.map(|place| take(&mut old[place])).unwrap_or_default()
        };
        project.cells = cells.iter().map(record).collect();

        let new_place = |old: usize| cells.iter().position(|(place, _)| *place == Some(old));
        let field = |(path, draft): (String, _)| match Place::of_cell(&path) {
            Some((old, key)) => Some((Place::Cell(new_place(old)?).path(key), draft)),
            None => Some((path, draft)),
        };
        self.drafts.fields = take(&mut self.drafts.fields).into_iter().filter_map(field).collect();
        self.drafts.sheets.retain_mut(|draft| match draft.table {
            TableId::CellWaste(old) => {
                new_place(old).map(|new| Arc::make_mut(draft).table = TableId::CellWaste(new)).is_some()
            }
            _ => true,
        });
        self.take_sheet(sheet);
    }
}

/// `None` for a year in which only removed cells had waste.
fn arranged_row(row: &SheetRow, cells: &[Arranged]) -> Option<SheetRow> {
    let old_columns = || cells.iter().map(|(place, _)| place.map(|place| place + 1));
    let amounts = old_columns().map(|old| old.map_or(SheetCell::Empty, |old| row.cell(old).clone()));
    let estimated = (1..).zip(old_columns()).filter(|(_, old)| old.is_some_and(|old| row.is_estimate(old)));
    let arranged = SheetRow {
        estimated_columns: estimated.map(|(column, _)| column).collect(),
        ..SheetRow::of(once(row.cell(0).clone()).chain(amounts))
    };
    (arranged.has_values() || !row.has_values()).then_some(arranged)
}

/// The site's closure carries on the cells with the latest waste. Removing those must not reopen older ones.
fn keep_closed_cells_closed(before: &Project, after: &mut Project) {
    let last_year = |project: &Project| project.waste_rows().map(|row| row.year).max();
    let carries_on = [CLOSURE_YEAR.key, CAPACITY.key].iter().any(|key| after.site.get(key).is_some());
    let Some(last) = last_year(after).filter(|last| carries_on && Some(*last) < last_year(before)) else {
        return;
    };
    for cell in &mut after.cells {
        if cell.get(CLOSURE_YEAR.key).is_none() && cell.waste.iter().any(|row| row.year == last) {
            cell.settings.set(CLOSURE_YEAR.key, last);
        }
    }
}

fn adopt(project: &mut Project, cell: CellRecord) {
    let CellRecord { waste, settings, .. } = cell;
    // The site's wells may be older than the cell, but not older than a plain site's waste.
    let wells = project.site.get(WELLS_FROM.key).and_then(|year| year.as_f64());
    let opened = waste.iter().map(|row| row.year).min();
    if let Some(opened) = opened.filter(|opened| wells.is_some_and(|wells| wells < f64::from(*opened))) {
        project.site.set(WELLS_FROM.key, opened);
    }
    project.waste = waste;
    for key in settings.keys().filter(|key| *key != SITE_TYPE) {
        project.site.set(key, settings.get(key).cloned());
    }
    let Some(site_type) = settings.get(SITE_TYPE) else { return };
    let conditions = Conditions::lenient(project);
    for model in &mut project.models {
        let Ok(kind) = models::find(&model.kind, "") else { continue };
        let fields = Form::describe(&model.settings, |form| read_model(form, kind, &conditions));
        if fields.iter().any(|field| field.key == SITE_TYPE) {
            model.settings.set(SITE_TYPE, site_type.clone());
        }
    }
}
