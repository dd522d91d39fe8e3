//! The settings at a project's top level.

use super::{Conditions, Works, meter_reference};
use crate::{
    base::quantity::Reference,
    engine::{
        countries::Country,
        waste::{Closure, Diversion},
    },
    project::{
        Project,
        form::{Form, Param},
    },
};

pub const LAST_YEAR: Param = Param::year("last_year", text!("Last year of results"));
pub const COMPARE_UNTIL: Param = Param::year("compare_until", text!("Compare options until"));
const AS_OF: Param = Param::year("as_of", text!("This year"));

#[derive(Debug, Clone)]
pub struct SiteSettings {
    pub conditions: Conditions,
    pub closure: Closure,
    pub diversion: Diversion,
    pub works: Works,
    pub as_of: Option<i32>,
    pub last_year: Option<i32>,
    pub meter: Reference,
}

impl SiteSettings {
    pub fn read(form: &mut Form, project: &Project) -> Self {
        // Only checked: neither changes the site.
        Country::read(form);
        read_compare_until(form);
        Self {
            conditions: Conditions::read(form, project),
            closure: Closure::read(form),
            diversion: Diversion::read(form),
            works: Works::read(form),
            as_of: read_as_of(form),
            last_year: read_last_year(form),
            meter: meter_reference(form, project.units),
        }
    }
}

pub fn read_as_of(form: &mut Form) -> Option<i32> {
    let help = text!("The year that counts as now. Plants, totals and inventories start from it");
    form.optional(&AS_OF, help).map(|year| year as i32)
}

pub fn read_last_year(form: &mut Form) -> Option<i32> {
    form.optional(
        &LAST_YEAR,
        text!("If this is empty, it is 140 years from opening, and at least 50 years after closure"),
    )
    .map(|year| year as i32)
}

pub fn read_compare_until(form: &mut Form) -> Option<i32> {
    form.optional(
        &COMPARE_UNTIL,
        text!("If this is empty, it is 2050, or 20 years from now if that is later"),
    )
    .map(|year| year as i32)
}
