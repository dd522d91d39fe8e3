//! Lays an option's actions over a project.

use super::{
    actions::{Actions, CellChange, year_in},
    phases,
};
use crate::{
    base::{
        error::{Error, Result},
        message::{English, Wording, verbatim},
    },
    engine::{
        plant::supply::Supply,
        site::{CAPPED_FROM, NEVER, WELLS_FROM, WellsFrom, read_as_of},
        waste::{CLOSURE_YEAR, DIVERSION, Diversion, DiversionRow},
    },
    project::{
        CellRecord, Project, Scenario,
        form::{Form, Settings},
    },
};

impl Scenario {
    /// The project as it would be in this scenario, ready for any call.
    ///
    /// If its changes to the site cannot be made, the project is left without waste, so that no call gives results
    /// that lack them. [`compare`](crate::compare()) names the cause.
    pub fn applied_to(&self, project: &Project) -> Project {
        apply(project, self, &English)
            .unwrap_or_else(|_| self.settings_over(project).with_waste([]).with_cells([]))
    }
}

/// Any cells that it makes are named in `wording`.
pub fn apply(project: &Project, scenario: &Scenario, wording: &dyn Wording) -> Result<Project> {
    let (actions, mut changed) = (Actions::of(scenario)?, scenario.settings_over(project));
    if actions.changes_site() {
        add_diversion(&mut changed, &actions.diversion);
        change_cells(&mut changed, &actions.cells, wording)?;
        match actions.wells_from {
            WellsFrom::Unstated => {}
            WellsFrom::Year(year) => add_wells(&mut changed, year, &actions),
            WellsFrom::Never => changed.site.set(WELLS_FROM.key, NEVER),
        }
        phases::close_and_cap(&mut changed, &actions, wording)?;
    }
    Ok(changed)
}

/// The project with the option at `index` made its own, along with the wells that its plant brings.
#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
pub fn adopted(project: &Project, index: usize, wording: &dyn Wording) -> Result<Project> {
    let scenario = &project.scenarios[index];
    let (actions, mut changed) = (Actions::of(scenario)?, apply(project, scenario, wording)?);
    let supply = Supply::of(&changed)?;
    if actions.builds_plant && supply.brings_wells {
        give_wells_where_none(&mut changed, supply.start_year);
    }
    // It would now change nothing. One that only holds a plant's settings stays, to come back to.
    if actions.changes_site() {
        changed.scenarios.remove(index);
    }
    Ok(changed)
}

/// The rows join the project's. Each replaces those that send the same material the same way from then on.
fn add_diversion(project: &mut Project, added: &[DiversionRow]) {
    if added.is_empty() {
        return;
    }
    let mut rows = Diversion::read(&mut Form::new("", &project.site)).rows;
    rows.retain(|row| !added.iter().any(|new| new.has_route_of(row) && new.from_year <= row.from_year));
    // First, so that an error gives a row's place in the option.
    rows.splice(..0, added.iter().copied());
    project.site.set(DIVERSION, serde_json::to_value(rows).unwrap_or_default());
}

fn this_year(project: &Project) -> Option<i32> {
    read_as_of(&mut Form::new("", &project.site))
}

/// Closures and caps are left for [`phases`].
fn change_cells(project: &mut Project, changes: &[CellChange], wording: &dyn Wording) -> Result<()> {
    let place =
        |project: &Project, name: &str| project.cells.iter().position(|cell| cell.name.trim() == name.trim());
    let now = this_year(project).or(project.waste_rows().map(|row| row.year + 1).max());
    // A new cell cannot hold past waste unless the rows divide the whole site afresh.
    let divides_afresh = changes.iter().any(|change| {
        place(project, &change.name).is_none()
            && change.waste.iter().flatten().any(|row| Some(row.year) < now)
    });
    if divides_afresh {
        project.waste.clear();
        project.cells.retain(|cell| changes.iter().any(|change| change.name.trim() == cell.name.trim()));
    }
    for (index, change) in changes.iter().enumerate() {
        let at = match (place(project, &change.name), &change.waste) {
            (Some(at), _) => at,
            (None, Some(_)) => {
                if !project.waste.is_empty() {
                    let name = phases::existing_waste(wording);
                    project.cells.push(CellRecord::new(&name, std::mem::take(&mut project.waste)));
                }
                project.cells.push(CellRecord::new(&change.name, []));
                project.cells.len() - 1
            }
            (None, None) => {
                let cause = msg!("The site has no cell called {name}", name = verbatim(&change.name));
                return Err(Error::invalid(format!("cells[{index}].name"), cause));
            }
        };
        let cell = &mut project.cells[at];
        if let Some(waste) = &change.waste {
            cell.waste.clone_from(waste);
        }
        for key in change.settings.keys().filter(|key| ![CLOSURE_YEAR.key, CAPPED_FROM.key].contains(key)) {
            cell.settings.set(key, change.settings.get(key).cloned());
        }
    }
    Ok(())
}

pub fn has_no_wells(settings: &Settings) -> bool {
    settings.get(WELLS_FROM.key).is_some_and(|given| given == NEVER)
}

/// A cell's own wells cannot come before its waste.
fn set_wells(cell: &mut CellRecord, year: i32) {
    let opened = cell.waste.iter().map(|row| row.year).min();
    cell.settings.set(WELLS_FROM.key, opened.map_or(year, |opened| opened.max(year)));
}

fn give_wells_where_none(project: &mut Project, year: i32) {
    if has_no_wells(&project.site) {
        project.site.set(WELLS_FROM.key, year);
    }
    project
        .cells
        .iter_mut()
        .filter(|cell| has_no_wells(&cell.settings))
        .for_each(|cell| set_wells(cell, year));
}

/// Wells that are built already stay. The site's planned ones move to `year`, and so do a cell's later ones.
fn add_wells(project: &mut Project, year: i32, actions: &Actions) {
    let now = this_year(project);
    let is_planned =
        year_in(&project.site, &WELLS_FROM).is_some_and(|planned| Some(planned) > now || planned > year);
    if is_planned || has_no_wells(&project.site) {
        project.site.set(WELLS_FROM.key, year);
    }
    for cell in &mut project.cells {
        let is_set =
            actions.cell(&cell.name).is_some_and(|change| change.settings.get(WELLS_FROM.key).is_some());
        if !is_set && (has_no_wells(&cell.settings) || year_in(&cell.settings, &WELLS_FROM) > Some(year)) {
            set_wells(cell, year);
        }
    }
}
