use super::{Conditions, EFFICIENCY, Measured, measured, meter_reference};
use crate::{
    base::{
        error::{Error, Result},
        message::Message,
        quantity::Reference,
    },
    engine::waste::{Bioreactor, Closure, Compositions, History, check_years},
    project::{
        Project,
        form::{Field, Form, Param},
    },
};

const LAST_YEAR: Param = Param::year("last_year", text!("Last year of results"));
/// LandGEM's span.
const DEFAULT_RUN_YEARS: i32 = 140;
const YEARS_AFTER_CLOSURE: i32 = 50;

#[derive(Debug, Clone, PartialEq)]
pub struct Site {
    pub conditions: Conditions,
    /// Every year of the run, with closure and any bioreactor's refilling applied.
    pub history: History,
    /// The same years without the bioreactor's refilling.
    pub conventional: History,
    pub compositions: Compositions,
    pub closure: Closure,
    pub bioreactor: Option<Bioreactor>,
    /// Airspace that a bioreactor wins back, as tonnes of waste.
    pub airspace_t: f64,
    /// Earliest first.
    pub measured: Vec<Measured>,
    efficiency_changes: Vec<(i32, f64)>,
    pub fields: Vec<Field>,
    pub warnings: Vec<Message>,
}

pub fn read_last_year(form: &mut Form) -> Option<i32> {
    form.optional(&LAST_YEAR, text!("Left empty, 140 years from opening, and at least 50 after closure"))
        .map(|year| year as i32)
}

/// The settings at the top level of a project.
pub fn read_site(form: &mut Form, project: &Project) -> (Conditions, Closure, Option<i32>, Reference) {
    (Conditions::read(form, project), Closure::read(form), read_last_year(form), meter_reference(form))
}

impl Site {
    pub fn of(project: &Project) -> Result<Self> {
        Self::reaching(project, i32::MIN)
    }

    /// The site with its run lengthened, if need be, to include `year`.
    pub fn reaching(project: &Project, year: i32) -> Result<Self> {
        let ((conditions, closure, last_year, meter), mut fields) =
            Form::read("", &project.site, |form| read_site(form, project))?;
        let (bioreactor, bioreactor_fields) =
            Form::read("bioreactor", &project.bioreactor, Bioreactor::read)?;
        fields.extend(bioreactor_fields);
        let mut warnings: Vec<Message> =
            fields.iter().filter_map(|field| field.warning(project.units)).collect();

        let mut conventional = History::from_rows(&project.waste)?;
        closure.apply(&mut conventional, project.units, &mut warnings)?;
        let mut history = conventional.clone();
        let airspace_t =
            bioreactor.as_ref().map_or(Ok(0.0), |bioreactor| bioreactor.win_airspace(&mut history))?;

        let measured = measured::read(&project.measured, meter, conditions.gas.methane_fraction)?;
        let end = last_result_year(&history, last_year, &measured, &mut warnings)?.max(year);
        history.end_in(end, LAST_YEAR.key)?;
        conventional.end_in(end, LAST_YEAR.key)?;

        Ok(Self {
            compositions: Compositions::of(project)?,
            efficiency_changes: efficiency_changes(project)?,
            conditions,
            history,
            conventional,
            closure,
            bioreactor,
            airspace_t,
            measured,
            fields,
            warnings,
        })
    }

    /// Collection efficiency by year: `initial` until the first entered change, each carried forward.
    pub fn efficiency(&self, initial: f64) -> Vec<f64> {
        let mut efficiency = vec![initial; self.history.len()];
        for &(year, value) in &self.efficiency_changes {
            let from = ((year - self.history.first_year).max(0) as usize).min(efficiency.len());
            efficiency[from..].fill(value);
        }
        efficiency
    }
}

fn last_result_year(
    history: &History,
    asked: Option<i32>,
    measured: &[Measured],
    warnings: &mut Vec<Message>,
) -> Result<i32> {
    let (opened, closed) = (history.first_year, history.last_year_with_waste());
    if closed.is_none() {
        warnings.push(msg!("The table holds no waste, so there is no gas."));
    }
    if let Some(early) = measured.first().filter(|first| first.year < opened) {
        warnings.push(msg!(
            "Gas was measured in {year}, before the first waste in {opened}.",
            year = early.year,
            opened
        ));
    }
    let Some(asked) = asked else {
        let latest_input = history.last_year().max(measured.last().map_or(opened, |last| last.year));
        let tail = (opened + DEFAULT_RUN_YEARS - 1).max(closed.unwrap_or(opened) + YEARS_AFTER_CLOSURE);
        return Ok(tail.max(latest_input).min(history.horizon()));
    };
    if asked < opened {
        let cause = msg!(
            "The last year of results, {asked}, comes before the first waste in {opened}",
            asked,
            opened
        );
        return Err(Error::invalid(LAST_YEAR.key, cause));
    }
    if let Some(closed) = closed.filter(|closed| *closed > asked) {
        warnings.push(msg!(
            "Results stop in {asked}, but tipping goes on until {closed}. Later waste is not counted.",
            asked,
            closed
        ));
    }
    Ok(asked)
}

fn efficiency_changes(project: &Project) -> Result<Vec<(i32, f64)>> {
    let rows = &project.collection_by_year;
    check_years("collection_by_year", "year", rows.iter().map(|row| row.year))?;
    let mut changes = Vec::with_capacity(rows.len());
    for (index, row) in rows.iter().enumerate() {
        changes.push((
            row.year,
            EFFICIENCY.check(row.efficiency, || format!("collection_by_year[{index}].efficiency"))?,
        ));
    }
    changes.sort_by_key(|change| change.0);
    Ok(changes)
}
