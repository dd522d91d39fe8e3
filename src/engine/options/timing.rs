//! Refuses an action that lies in the past, or that comes too late to do anything.

use super::actions::{Actions, NEW_CELL_FROM, year_in};
use crate::{
    base::{
        error::{Error, Result},
        message::Message,
    },
    engine::{
        site::{CAPPED_FROM, Site, WELLS_FROM},
        waste::{CLOSURE_YEAR, DiversionRow},
    },
    project::{
        Project,
        form::{Param, Settings},
    },
};

/// `site` is the project's own. A year that it already has is no action, and is let through.
pub fn refuse_the_past(actions: &Actions, project: &Project, site: &Site) -> Result<()> {
    let Some(now) = site.as_of else { return Ok(()) };
    let check = |place: String, param: &Param, year: Option<i32>, own: Option<&Settings>| {
        let Some(year) = year.filter(|year| own.and_then(|own| year_in(own, param)) != Some(*year)) else {
            return Ok(());
        };
        // To stop tipping now is to have tipped until last year.
        if year >= now - i32::from(param.key == CLOSURE_YEAR.key) {
            return Ok(());
        }
        Err(Error::invalid(place + param.key, in_the_past(param, year, now)))
    };
    let years = [
        (WELLS_FROM, actions.wells_year()),
        (CAPPED_FROM, actions.capped_from),
        (CLOSURE_YEAR, actions.closure_year),
        (NEW_CELL_FROM, actions.new_cell_from),
    ];
    years.iter().try_for_each(|(param, year)| check(String::new(), param, *year, Some(&project.site)))?;
    for (index, change) in actions.cells.iter().enumerate() {
        let Some(cell) = project.cells.iter().find(|cell| cell.name.trim() == change.name.trim()) else {
            continue;
        };
        for param in [WELLS_FROM, CAPPED_FROM, CLOSURE_YEAR] {
            check(format!("cells[{index}]."), &param, change.year(&param), Some(&cell.settings))?;
        }
    }
    if let Some((index, row)) = new_rows(actions, site).find(|(_, row)| row.from_year < now) {
        let cause = msg!(
            "{material} is diverted from {year}, which is before this year, {now}",
            material = row.material.label(),
            year = row.from_year,
            now
        );
        return Err(Error::invalid(format!("diversion[{index}].from_year"), cause));
    }
    match actions.closure_year.zip(site.arriving().last_year_with_waste()) {
        Some((year, closed)) if closed < now - 1 && year > closed => Err(Error::invalid(
            CLOSURE_YEAR.key,
            msg!("The site is to close in {year}, but it already closed in {closed}", year, closed),
        )),
        _ => Ok(()),
    }
}

fn in_the_past(param: &Param, year: i32, now: i32) -> Message {
    msg!("{label} {year}: that is before this year, {now}", label = param.label, year, now)
}

/// `changed` is the site under the option.
pub fn refuse_late_diversion(actions: &Actions, site: &Site, changed: &Site) -> Result<()> {
    let Some(closed) = changed.arriving().last_year_with_waste() else { return Ok(()) };
    let Some((index, row)) = new_rows(actions, site).find(|(_, row)| row.from_year > closed) else {
        return Ok(());
    };
    let cause = msg!(
        "{material} is diverted from {year}, after the site closes in {closed}",
        material = row.material.label(),
        year = row.from_year,
        closed
    );
    Err(Error::invalid(format!("diversion[{index}].from_year"), cause))
}

fn new_rows<'a>(actions: &'a Actions, site: &'a Site) -> impl Iterator<Item = (usize, &'a DiversionRow)> {
    actions.diversion.iter().enumerate().filter(|(_, row)| !site.compositions.diversion.rows.contains(row))
}
