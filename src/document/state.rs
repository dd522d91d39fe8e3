use super::{ExampleMark, Place, Sheet, field_draft::FieldDraft};
use crate::{
    base::{message::Message, numbers::DecimalMark},
    engine::{
        new_site,
        site::cell_name,
        waste::{DIVERSION, builders::PopulationPeriod},
    },
    present::entered::{SheetCell, SheetColumn, TableId},
    project::{
        Model, Project,
        form::{Param, Settings},
    },
};
use serde::{Deserialize, Serialize};
use serde_json::Value;
use std::{collections::BTreeMap, sync::Arc};

/// Cheap to clone, since every undo step is one.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Document {
    /// The same in every version of a project from when it is opened. Autosave maps it to a stored project.
    pub id: String,
    pub project: Arc<Project>,
    pub drafts: Drafts,
}

/// What was typed but is not in the project. It is autosaved with it, so nothing typed is lost.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Drafts {
    /// Refused entries of form fields, by [`Place::path`].
    pub fields: BTreeMap<String, FieldDraft>,
    /// Tables that hold more than the project does: blank rows, empty columns or faults.
    pub(super) sheets: Vec<Arc<Sheet>>,
    /// The user's answer when a number had two readings.
    pub mark: Option<DecimalMark>,
    pub scratch: BTreeMap<String, Settings>,
    pub population: Vec<PopulationPeriod>,
    /// Models that were unticked, with their values, for when they are ticked again.
    set_aside: Vec<Model>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub example: Option<ExampleMark>,
}

/// Compares two projects, without reading through a list of sites that they share.
pub fn is_same_project(one: &Project, other: &Project) -> bool {
    let without_sites = |project: &Project| {
        let mut project = project.clone();
        project.sites = Arc::default();
        project
    };
    if Arc::ptr_eq(&one.sites, &other.sites) && !one.sites.is_empty() {
        return without_sites(one) == without_sites(other);
    }
    one == other
}

impl Document {
    pub fn new(id: String, project: Project) -> Self {
        Self { id, project: Arc::new(project), drafts: Drafts::default() }
    }

    /// Changes the project. Drafts of whatever it replaces are dropped, and so are cells if it gives the
    /// site waste of its own.
    pub fn edit(&mut self, change: impl FnOnce(&mut Project)) {
        let before = self.clone();
        let project = Arc::make_mut(&mut self.project);
        change(project);
        if before.project.waste.is_empty() && !project.waste.is_empty() {
            let waste = std::mem::take(&mut project.waste);
            project.replace_waste(waste);
        }
        self.drop_outdated_drafts(&before);
    }

    fn drop_outdated_drafts(&mut self, before: &Self) {
        let mut sheets = std::mem::take(&mut self.drafts.sheets);
        sheets.retain(|sheet| {
            self.has_table(sheet.table)
                && before.accepted_sheet(sheet.table) == self.accepted_sheet(sheet.table)
        });
        self.drafts.sheets = sheets;
        let is_kept = |index: usize| {
            let [old, new] = [before, &*self].map(|of| of.project.cells.get(index).map(|cell| &cell.name));
            new.is_some() && new == old
        };
        let mut fields = self.drafts.fields.clone();
        fields.retain(|path, _| Place::of_cell(path).is_none_or(|(index, _)| is_kept(index)));
        // Options and rows of diversion are known by their places, which such an edit may have moved.
        if before.project.scenarios != self.project.scenarios {
            fields.retain(|path, _| !path.starts_with("scenarios."));
        }
        if before.project.site.get(DIVERSION) != self.project.site.get(DIVERSION) {
            fields.retain(|path, _| !path.starts_with("diversion."));
        }
        self.drafts.fields = fields;
        let (old, new) = (&before.project.models, &self.project.models);
        for index in (0..old.len()).filter(|&index| {
            new.get(index).map(|model| &model.settings) != Some(&old[index].settings)
                || new[index].kind != old[index].kind
        }) {
            let prefix = Place::Model(index).path("");
            self.drafts.fields.retain(|path, _| !path.starts_with(&prefix));
        }
    }

    /// A site has its own waste table or its cells' tables, never both.
    fn has_table(&self, table: TableId) -> bool {
        match table {
            TableId::Waste => self.project.cells.is_empty(),
            TableId::Cells => !self.project.cells.is_empty(),
            TableId::CellWaste(index) => index < self.project.cells.len(),
            _ => true,
        }
    }

    /// The table in which all the waste is edited. A lone cell stays a column while that has faults.
    pub fn waste_table(&self) -> TableId {
        let is_faulty = |sheet: &Arc<Sheet>| {
            sheet.table == TableId::Cells && !sheet.faults(self.project.units).is_empty()
        };
        match TableId::of_waste(&self.project) {
            TableId::CellWaste(_) if self.drafts.sheets.iter().any(is_faulty) => TableId::Cells,
            table => table,
        }
    }

    /// Adds or removes the models of one kind.
    pub fn tick_model(&mut self, kind: &str, is_wanted: bool) {
        let mut earlier: Vec<Model> =
            self.drafts.set_aside.extract_if(.., |model| model.kind == kind).collect();
        if is_wanted {
            self.edit(|project| {
                project.models.extend(if earlier.is_empty() {
                    vec![new_site::model_of_kind(kind)]
                } else {
                    earlier
                })
            });
        } else {
            self.edit(|project| {
                earlier = project.models.extract_if(.., |model| model.kind == kind).collect()
            });
            self.drafts.set_aside.extend(earlier);
        }
    }

    /// The values that were accepted into a form.
    pub fn settings(&self, place: Place) -> Settings {
        place.read(&self.project, &self.drafts.scratch)
    }

    /// Sets a field, or with `None` returns it to its default.
    pub fn set(&mut self, place: Place, key: &str, value: Option<Value>) {
        let mut settings = self.settings(place);
        match value {
            Some(value) => settings.set(key, value),
            None => settings.reset(key),
        }
        place.write(&mut self.project, &mut self.drafts.scratch, settings);
        self.drafts.fields.remove(&place.path(key));
    }

    /// Takes typed text into a field, or keeps it as a draft if it is no good value.
    pub fn type_into(&mut self, place: Place, param: &Param, text: &str) {
        let (column, system) = (SheetColumn::Number(*param), self.project.units);
        let cell = column.read(text, system, self.drafts.mark);
        if column.fault(&cell, system).is_some() {
            self.drafts.fields.insert(place.path(param.key), FieldDraft { text: text.to_owned() });
            return;
        }
        // Whole numbers are written without a point, so that files say 2030 and not 2030.0.
        let value = |number: f64| {
            if number.fract() == 0.0 && number.abs() < 1e15 {
                Value::from(number as i64)
            } else {
                Value::from(number)
            }
        };
        self.set(
            place,
            param.key,
            if let SheetCell::Number(number) = cell { Some(value(number)) } else { None },
        );
    }

    /// A table as the project holds it.
    fn accepted_sheet(&self, table: TableId) -> Sheet {
        Sheet::read(table, &self.project, &self.drafts.population)
    }

    /// A table as it was typed.
    pub fn sheet(&self, table: TableId) -> Arc<Sheet> {
        let draft = self.drafts.sheets.iter().find(|sheet| sheet.table == table);
        draft.cloned().unwrap_or_else(|| Arc::new(self.accepted_sheet(table)))
    }

    /// Changes a table. The project follows only while the table has no faults.
    pub fn edit_sheet<T>(&mut self, table: TableId, change: impl FnOnce(&mut Sheet) -> T) -> T {
        let before = self.sheet(table);
        let mut sheet = Sheet::clone(&before);
        let outcome = change(&mut sheet);
        if sheet != *before {
            if table == TableId::CompositionPeriods {
                sheet.carry_shares_forward(&self.project);
            }
            self.take_sheet(sheet);
            if !self.project.has_waste() {
                self.leave_example();
            }
        }
        outcome
    }

    pub(super) fn take_sheet(&mut self, sheet: Sheet) {
        let table = sheet.table;
        self.drafts.sheets.retain(|draft| draft.table != table);
        if sheet.faults(self.project.units).is_empty() {
            let before = self.clone();
            sheet.write(Arc::make_mut(&mut self.project), &mut self.drafts.population);
            // A cell's waste is in two tables, and an edit to one outdates what was typed in the other.
            if table.is_waste() {
                self.drop_outdated_drafts(&before);
            }
        }
        if sheet != self.accepted_sheet(table) {
            self.drafts.sheets.push(Arc::new(sheet));
        }
    }

    /// The first thing typed that the results do not reflect, with its place.
    pub fn first_fault(&self) -> Option<Message> {
        let in_sheet = |sheet: &Arc<Sheet>| {
            let (address, fault) = sheet.faults(self.project.units).pop_first()?;
            let table = match sheet.table {
                TableId::CellWaste(index) => cell_name(&self.project.cells.get(index)?.name, index),
                table => table.title().into(),
            };
            Some(msg!(
                "{table} ({cell}): {cause}",
                table,
                cell = sheet.describe(address),
                cause = fault.cause
            ))
        };
        let mut sheets = self.drafts.sheets.iter().filter(|sheet| sheet.table != TableId::Population);
        let mut fields = self.drafts.fields.iter().filter(|(path, _)| !path.starts_with("scratch."));
        sheets
            .find_map(in_sheet)
            .or_else(|| fields.next().map(|(path, draft)| draft.fault(path, &self.project)))
    }

    /// Why each text that a form holds was not taken.
    pub fn field_faults(&self, place: Place) -> Vec<Message> {
        let prefix = place.path("");
        let drafts = self.drafts.fields.iter().filter(|(path, _)| path.starts_with(&prefix));
        drafts.map(|(path, draft)| draft.fault(path, &self.project)).collect()
    }

    /// Whether a form holds text that it could not take.
    pub fn has_unread(&self, place: Place) -> bool {
        let prefix = place.path("");
        self.drafts.fields.keys().any(|path| path.starts_with(&prefix))
    }

    /// Takes back the entry that [`Self::first_fault`] names, and nothing else that was typed or pasted.
    pub fn discard_first_fault(&mut self) {
        let mut sheets = self.drafts.sheets.iter().filter(|sheet| sheet.table != TableId::Population);
        let faulty =
            sheets.find_map(|sheet| Some((sheet.table, sheet.faults(self.project.units).pop_first()?.0)));
        if let Some((table, address)) = faulty {
            let accepted = self.accepted_sheet(table);
            return self.edit_sheet(table, |sheet| sheet.take_back(address.row, &accepted));
        }
        let path = self.drafts.fields.keys().find(|path| !path.starts_with("scratch.")).cloned();
        self.drafts.fields.retain(|own, _| Some(own) != path.as_ref());
    }
}
