//! The keys by which a scenario changes the site itself.

use crate::{
    base::{error::Result, message::Text},
    engine::{
        schema::cell_changes,
        site::{CAPPED_FROM, WELLS_FROM, WellsFrom},
        waste::{CLOSURE_YEAR, Diversion, DiversionRow},
    },
    project::{
        Scenario, WasteYear,
        form::{Form, Param, Settings},
    },
};
use serde::Deserialize;

pub const BUILDS_PLANT: &str = "builds_plant";
pub const CELLS: &str = "cells";
pub const NEW_CELL_FROM: Param =
    Param::year("new_cell_from", text!("New waste goes to an engineered cell from"));
const WELLS_HELP: Text = text!("Wells and a flare are added wherever there are no wells yet");
const CAP_HELP: Text =
    text!("The cap covers the waste in place in that year. Later waste is capped when the site closes");
const CLOSURE_HELP: Text = text!("Later waste goes elsewhere, and its gas is not counted");

#[derive(Debug, Clone, PartialEq)]
pub struct Actions {
    pub diversion: Vec<DiversionRow>,
    pub wells_from: WellsFrom,
    pub capped_from: Option<i32>,
    pub closure_year: Option<i32>,
    pub new_cell_from: Option<i32>,
    pub cells: Vec<CellChange>,
    pub builds_plant: bool,
}

/// Changes to the cell of this name, or else a cell to add.
#[derive(Debug, Clone, PartialEq, Deserialize)]
pub struct CellChange {
    pub name: String,
    pub waste: Option<Vec<WasteYear>>,
    #[serde(flatten)]
    pub settings: Settings,
}

impl CellChange {
    pub fn year(&self, param: &Param) -> Option<i32> {
        year_in(&self.settings, param)
    }
}

pub fn year_in(settings: &Settings, param: &Param) -> Option<i32> {
    settings.get(param.key)?.as_f64().map(|year| year as i32)
}

impl Actions {
    pub fn of(scenario: &Scenario) -> Result<Self> {
        Ok(Form::read("", &scenario.site, Self::read)?.0)
    }

    /// With any bad value left out.
    pub fn lenient(scenario: &Scenario) -> Self {
        Self::read(&mut Form::new("", &scenario.site))
    }

    pub fn read(form: &mut Form) -> Self {
        let year = |form: &mut Form, param, help| form.optional(param, help).map(|year| year as i32);
        let engineered = text!("The new cell has a liner and wells, and is run as a managed landfill");
        let plant = text!("If the site has no wells or flare, the plant includes them");
        Self {
            diversion: Diversion::read(form).rows,
            wells_from: WellsFrom::read(form, WELLS_HELP),
            capped_from: year(form, &CAPPED_FROM, CAP_HELP),
            closure_year: year(form, &CLOSURE_YEAR, CLOSURE_HELP),
            new_cell_from: year(form, &NEW_CELL_FROM, engineered),
            cells: form
                .value(CELLS, cell_changes)
                .and_then(|rows| Vec::deserialize(rows).ok())
                .unwrap_or_default(),
            builds_plant: form.flag((BUILDS_PLANT, text!("Build a plant")), true, plant),
        }
    }

    pub fn changes_site(&self) -> bool {
        let years = [self.capped_from, self.closure_year, self.new_cell_from];
        !self.diversion.is_empty()
            || !self.cells.is_empty()
            || self.wells_from != WellsFrom::Unstated
            || years.iter().any(Option::is_some)
    }

    pub fn wells_year(&self) -> Option<i32> {
        if let WellsFrom::Year(year) = self.wells_from { Some(year) } else { None }
    }

    pub fn cell(&self, name: &str) -> Option<&CellChange> {
        self.cells.iter().find(|change| change.name.trim() == name.trim())
    }
}

/// The years that can be set for the site or for one cell, as a form for the page.
#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
pub fn read_cell_years(form: &mut Form) {
    for (param, help) in [(WELLS_FROM, WELLS_HELP), (CAPPED_FROM, CAP_HELP), (CLOSURE_YEAR, CLOSURE_HELP)] {
        form.optional(&param, help);
    }
}
