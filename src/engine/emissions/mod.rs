//! Where the methane goes, what else the gas carries, and whether the US NMOC rule applies.

mod balance;
mod listed;
mod pollutants;
mod tier1;

pub use balance::MethaneBalance;
pub use listed::LISTED;
pub use pollutants::{CONCENTRATION, Gases, MOLECULAR_WEIGHT, Pollutant, compound_fault};
pub use tier1::Tier1;

use crate::{
    base::error::Result,
    project::{
        Project,
        form::{Field, Form, Param},
    },
};

const INVENTORY_YEAR: Param = Param::year("inventory_year", text!("Inventory year"));

/// The project's `emissions` settings and `compounds`, checked.
#[derive(Debug, Clone, PartialEq)]
pub struct Emissions {
    pub gases: Gases,
    pub tier1: Tier1,
    pub inventory_year: Option<i32>,
    pub fields: Vec<Field>,
}

impl Emissions {
    pub fn of(project: &Project) -> Result<Self> {
        let ((inventory_year, gases, tier1), fields) =
            Form::read("emissions", &project.emissions, read_emissions)?;
        Ok(Self { gases: gases.with_own(&project.compounds)?, tier1, inventory_year, fields })
    }
}

pub fn read_emissions(form: &mut Form) -> (Option<i32>, Gases, Tier1) {
    (read_inventory_year(form), Gases::read(form), Tier1::read(form))
}

pub fn read_inventory_year(form: &mut Form) -> Option<i32> {
    form.optional(
        &INVENTORY_YEAR,
        text!("Left empty, this year, or the year of peak generation in a project that has none"),
    )
    .map(|year| year as i32)
}
