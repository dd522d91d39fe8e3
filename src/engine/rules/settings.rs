//! The project's `emissions` settings.

use super::{Chosen, acm0001::Crediting, nmoc::NmocRule, screens::read_california, subpart_hh::Monitoring};
use crate::{
    base::{
        error::{Error, Result},
        message::Message,
        series::peak,
    },
    engine::{
        emissions::{Burning, Gases, Surveys},
        study::Study,
    },
    project::{
        Project,
        form::{Form, Param},
    },
};

const INVENTORY_YEAR: Param = Param::year("inventory_year", text!("Inventory year"));

#[derive(Debug, Clone, PartialEq)]
pub struct Emissions {
    pub inventory_year: Option<i32>,
    pub chosen: Chosen,
    pub gases: Gases,
    pub burning: Burning,
    pub nmoc: NmocRule,
    pub monitoring: Monitoring,
    pub crediting: Crediting,
    pub california_recovery: f64,
    pub surveys: Surveys,
    /// One for each value that is legal but unusual.
    pub warnings: Vec<Message>,
}

impl Emissions {
    /// The settings and the project's `compounds`, checked.
    pub fn of(project: &Project) -> Result<Self> {
        let (read, fields) =
            Form::read("emissions", &project.emissions, |form| read_emissions(form, project))?;
        let warnings = fields.iter().filter_map(|field| field.warning(project.units)).collect();
        Ok(Self { gases: read.gases.with_own(&project.compounds)?, warnings, ..read })
    }

    /// The place in the run of the year that the figures are for.
    pub fn year_index(&self, study: &Study) -> Result<usize> {
        let history = &study.site.history;
        let Some(year) = self.inventory_year else {
            let peak_year = || peak(&study.lead().methane_t).map_or(0, |(index, _)| index);
            return Ok(study.site.as_of.and_then(|now| history.index(now)).unwrap_or_else(peak_year));
        };
        history.index(year).ok_or_else(|| {
            let cause = msg!(
                "The inventory year must lie within the results, {first} to {last}",
                first = history.first_year,
                last = history.last_year()
            );
            Error::invalid("emissions.inventory_year", cause)
        })
    }
}

pub fn read_emissions(form: &mut Form, project: &Project) -> Emissions {
    Emissions {
        inventory_year: read_inventory_year(form),
        chosen: Chosen::read(form, project),
        gases: Gases::read(form),
        burning: Burning::read(form),
        nmoc: NmocRule::read(form, project),
        monitoring: Monitoring::read(form),
        crediting: Crediting::read(form),
        california_recovery: read_california(form),
        surveys: Surveys::read(form),
        warnings: Vec::new(),
    }
}

pub fn read_inventory_year(form: &mut Form) -> Option<i32> {
    let help =
        text!("If this is empty, it is this year. If the project has no current year, it is the peak year");
    form.optional(&INVENTORY_YEAR, help).map(|year| year as i32)
}
