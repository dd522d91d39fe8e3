//! Text that a form's field refused. Only the text is stored, so that an autosave opens in any language:
//! the field and the cause are worked out again from the draft's path.

use super::Place;
use crate::{
    base::message::{Message, verbatim},
    engine::{
        calibration::FitOptions,
        forecast::read_uncertainty,
        models,
        options::NEW_CELL_FROM,
        plant::{
            collection::{ExistingWorks, Pipework, WasteGeometry, WellRule, WellSettings},
            energy::{Cycle, GasAnalysis, Plant},
            money::{ActionCosts, CreditMethod, FinanceTerms, Prices, Quotes},
            years::PLANT_START,
        },
        pressure_test::PressureTest,
        rules::read_emissions,
        run::read_model,
        site::{CAPPED_FROM, CELL_NUMBERS, Conditions, SiteSettings, WELLS_FROM, cell_name},
        waste::{BIOREACTOR_FROM, Bioreactor, CLOSURE_YEAR, DIVERTED_FROM, DIVERTED_SHARE, read_composition},
    },
    present::entered::{SheetCell, SheetColumn},
    project::{
        Project,
        form::{Control, Form, Param},
    },
};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// Format 1 also stored a `label` and a `cause` in English, which are passed over.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct FieldDraft {
    pub text: String,
}

impl FieldDraft {
    /// Why the text was refused, with the name of the field at `path`.
    pub fn fault(&self, path: &str, project: &Project) -> Message {
        let cause = self.cause(path, project);
        match Place::of_cell(path).and_then(|(index, _)| Some((index, project.cells.get(index)?))) {
            Some((index, cell)) => msg!("{cell}: {cause}", cell = cell_name(&cell.name, index), cause),
            None => cause,
        }
    }

    fn cause(&self, path: &str, project: &Project) -> Message {
        let param = param_at(path, project);
        let explained = param.and_then(|param| {
            let column = SheetColumn::Number(param);
            let cell = column.read(&self.text, project.units, None);
            let cause = column.fault(&cell, project.units)?.cause;
            // The cause for a number out of range names its field already.
            let is_number = matches!(cell, SheetCell::Number(_));
            Some(if is_number { cause } else { msg!("{place}: {cause}", place = param.label, cause) })
        });
        // Another choice may since have hidden the field, or other units brought the number into range.
        explained.unwrap_or_else(|| {
            let field = param.map_or_else(|| verbatim(path), |param| param.label.into());
            msg!("{field}: “{text}” was not accepted", field, text = verbatim(&self.text))
        })
    }
}

fn param_at(path: &str, project: &Project) -> Option<Param> {
    // It may hold a word, so no form describes it as a number.
    if path.rsplit('.').next() == Some(WELLS_FROM.key) {
        return Some(WELLS_FROM);
    }
    if let Some((_, key)) = Place::of_cell(path) {
        return CELL_NUMBERS.into_iter().find(|param| param.key == key);
    }
    if path.starts_with("scenarios.") || path.starts_with("diversion.") {
        let years = [CAPPED_FROM, CLOSURE_YEAR, NEW_CELL_FROM, DIVERTED_FROM];
        let start = if path.contains(".plant.") { PLANT_START } else { BIOREACTOR_FROM };
        return years
            .into_iter()
            .chain([DIVERTED_SHARE, start])
            .find(|param| path.rsplit('.').next() == Some(param.key));
    }
    let mut places = Place::FIXED.into_iter().chain((0..project.models.len()).map(Place::Model));
    let (place, key) = places.find_map(|place| Some((place, path.strip_prefix(&place.path(""))?)))?;
    let fields =
        Form::describe(&place.read(project, &BTreeMap::new()), |form| read_all(form, place, project));
    fields.into_iter().find_map(|field| match field.control {
        Control::Number { param, .. } if field.key == key => Some(param),
        _ => None,
    })
}

/// Reads every form that keeps its values at `place`.
fn read_all(form: &mut Form, place: Place, project: &Project) {
    match place {
        Place::Site => _ = SiteSettings::read(form, project),
        Place::Composition => read_composition(form),
        Place::Model(index) => {
            if let Ok(kind) = models::find(&project.models[index].kind, "") {
                read_model(form, kind, &Conditions::lenient(project));
            }
        }
        Place::Bioreactor => _ = Bioreactor::read(form),
        Place::Emissions => _ = read_emissions(form, project),
        Place::Uncertainty => read_uncertainty(form, project),
        Place::Calibration => _ = FitOptions::read(form),
        Place::PressureTest => _ = PressureTest::read(form),
        Place::Microturbine => _ = Cycle::read(form),
        Place::Collection => _ = (WasteGeometry::read(form), Pipework::read(form)),
        Place::Plant => {
            let plant = Plant::read(form);
            _ = (WellSettings::read(form, WellRule::lenient(&project.collection)), ExistingWorks::read(form));
            _ = (Quotes::read(form, &plant), GasAnalysis::read(form, &plant.technology));
        }
        Place::Finance => {
            _ = (
                Prices::read(form, &Plant::lenient(&project.plant)),
                FinanceTerms::read(form),
                ActionCosts::read(form),
                CreditMethod::read(form, project),
            )
        }
        Place::Cell(_) | Place::Diversion(_) | Place::Option(..) | Place::Scratch(_) => {}
    }
}
