//! Closing, capping and a new cell. Each cuts the site's waste at a year, so that its parts become cells.

use super::actions::{Actions, NEW_CELL_FROM, year_in};
use crate::{
    base::{
        error::{Error, Result},
        message::{Message, Wording},
        quantity::Tonnes,
    },
    engine::{
        site::{CAPPED_FROM, COLLECTION, OXIDATION, SITE_TYPE, Site, WELLS_FROM, cell_name, read_as_of},
        waste::CLOSURE_YEAR,
    },
    project::{CellRecord, Project, WasteYear, form::Form},
};
use std::collections::BTreeMap;

/// As a new managed landfill gets, unless the site does better already.
const ENGINEERED_COLLECTION: f64 = 0.65;
const ENGINEERED_OXIDATION: f64 = 0.1;

#[derive(Debug, Clone, Copy)]
enum Cap {
    /// The project's own, which waits if the option makes tipping last longer.
    Planned(i32),
    /// The option's, which is laid in stages if tipping goes on.
    Added(i32),
}

struct Part {
    cell: CellRecord,
    cap: Option<Cap>,
}

impl Part {
    fn years(&self) -> Option<(i32, i32)> {
        Some((self.cell.waste.first()?.year, self.cell.waste.last()?.year))
    }

    /// Takes out the waste from `year` on.
    fn split_off(&mut self, year: i32) -> Vec<WasteYear> {
        self.cell.waste.split_off(self.cell.waste.partition_point(|row| row.year < year))
    }
}

pub fn existing_waste(wording: &dyn Wording) -> String {
    msg!("Existing waste").written(wording)
}

/// Each cell, or else the whole site, with a row for every year up to its closure. Nothing is yet diverted.
pub fn written_out(project: &Project, site: &Site, wording: &dyn Wording) -> Vec<CellRecord> {
    let mut cells = project.cells.clone();
    if cells.is_empty() {
        cells.push(CellRecord::new(&existing_waste(wording), project.waste.iter().cloned()));
    }
    for (cell, part) in cells.iter_mut().zip(site.parts()) {
        let history = part.arriving();
        let mut rows: BTreeMap<i32, WasteYear> = cell.waste.drain(..).map(|row| (row.year, row)).collect();
        for index in (0..history.len()).filter(|&index| history.total(index) > 0.0) {
            let (year, streams) = (history.year(index), history.streams.iter());
            let streams = streams.map(|(stream, tonnes)| (*stream, Tonnes(tonnes[index])));
            rows.entry(year).or_insert_with(|| WasteYear::by_stream(year, streams).estimated());
        }
        cell.waste =
            rows.into_values().filter(|row| Some(row.year) <= history.last_year_with_waste()).collect();
        end_with_its_rows(cell);
    }
    cells
}

/// Keeps the site's closure from carrying a cell on, and the cell's wells from coming before its waste.
fn end_with_its_rows(cell: &mut CellRecord) {
    let Some((first, last)) = cell.waste.first().zip(cell.waste.last()) else { return };
    cell.settings.set(CLOSURE_YEAR.key, last.year);
    if year_in(&cell.settings, &WELLS_FROM).is_some_and(|wells| wells < first.year) {
        cell.settings.set(WELLS_FROM.key, first.year);
    }
}

pub fn close_and_cap(project: &mut Project, actions: &Actions, wording: &dyn Wording) -> Result<()> {
    let caps = take_caps(project, actions);
    let mut site = Site::of(project)?;
    if close_later(project, &site, actions) {
        site = Site::of(project)?;
    }
    let cells = written_out(project, &site, wording);
    let mut parts: Vec<Part> = cells.into_iter().zip(caps).map(|(cell, cap)| Part { cell, cap }).collect();
    let spans: Vec<_> = parts.iter().map(Part::years).collect();

    for part in &mut parts {
        let own = actions.cell(&part.cell.name).and_then(|change| change.year(&CLOSURE_YEAR));
        if let Some(closed) = own.into_iter().chain(actions.closure_year).min() {
            part.split_off(closed + 1);
        }
    }
    if let Some(year) = actions.new_cell_from {
        let cell = engineered_cell(&mut parts, year, &site, wording)?;
        parts.push(Part { cell, cap: actions.capped_from.map(Cap::Added) });
    }
    cap_in_stages(&mut parts, wording);

    if parts.iter().map(Part::years).ne(spans) {
        replace_waste(project, &parts);
    }
    for (index, part) in parts.iter().enumerate() {
        let Some(Cap::Planned(year) | Cap::Added(year)) = part.cap else { continue };
        let closed = part.years().map_or(year, |(_, closed)| closed);
        let settings = project.cells.get_mut(index).map_or(&mut project.site, |cell| &mut cell.settings);
        settings.set(CAPPED_FROM.key, if year < closed { closed + 1 } else { year });
    }
    Ok(())
}

/// The cap of each part. They are taken out of the project, which would refuse one that comes before closure.
fn take_caps(project: &mut Project, actions: &Actions) -> Vec<Option<Cap>> {
    // The option's cap takes the place of the site's, unless that is laid already.
    let now = read_as_of(&mut Form::new("", &project.site));
    let of_site = year_in(&project.site, &CAPPED_FROM)
        .filter(|year| actions.capped_from.is_none() || Some(*year) <= now);
    project.site.reset(CAPPED_FROM.key);
    let cap = |planned: Option<i32>, added: Option<i32>| match (planned, added) {
        (Some(planned), Some(added)) if planned <= added => Some(Cap::Planned(planned)),
        _ => added.map(Cap::Added).or(planned.map(Cap::Planned)),
    };
    if project.cells.is_empty() {
        return vec![cap(of_site, actions.capped_from)];
    }
    let of_cell = |cell: &mut CellRecord| {
        let planned = year_in(&cell.settings, &CAPPED_FROM).or(of_site);
        cell.settings.reset(CAPPED_FROM.key);
        let own = actions.cell(&cell.name).and_then(|change| change.year(&CAPPED_FROM));
        own.map(Cap::Added).or(cap(planned, actions.capped_from))
    };
    project.cells.iter_mut().map(of_cell).collect()
}

/// Sets each closure that cuts no waste off, and says whether there was one.
fn close_later(project: &mut Project, site: &Site, actions: &Actions) -> bool {
    let of_cells = project.cells.iter_mut().zip(site.parts()).map(|(cell, part)| {
        (actions.cell(&cell.name).and_then(|change| change.year(&CLOSURE_YEAR)), &mut cell.settings, part)
    });
    let mut is_changed = false;
    for (year, settings, part) in of_cells.chain([(actions.closure_year, &mut project.site, site)]) {
        if year > part.arriving().last_year_with_waste() {
            settings.set(CLOSURE_YEAR.key, year);
            is_changed = true;
        }
    }
    is_changed
}

fn free_name(parts: &[Part], wanted: &Message, wording: &dyn Wording) -> String {
    let numbered = (2_usize..).map(|number| msg!("{name} {number}", name = wanted, number));
    let mut names = std::iter::once(wanted.clone()).chain(numbered).map(|name| name.written(wording));
    names.find(|name| parts.iter().all(|part| part.cell.name.trim() != name)).unwrap_or_default()
}

/// Takes all the waste from `year` on.
fn engineered_cell(parts: &mut [Part], year: i32, site: &Site, wording: &dyn Wording) -> Result<CellRecord> {
    let closed = parts.iter().filter_map(|part| Some(part.years()?.1)).max().unwrap_or(year - 1);
    if closed < year {
        let cause = msg!("The new cell opens in {year}, after the site closes in {closed}", year, closed);
        return Err(Error::invalid(NEW_CELL_FROM.key, cause));
    }
    let mut years: BTreeMap<i32, Vec<WasteYear>> = BTreeMap::new();
    for row in parts.iter_mut().flat_map(|part| part.split_off(year)) {
        years.entry(row.year).or_default().push(row);
    }
    let waste = years.iter().map(|(year, rows)| {
        WasteYear::by_stream(*year, rows.iter().flat_map(WasteYear::streams)).estimated()
    });
    let (gas, balance) = (&site.conditions.gas, &site.conditions.balance);
    Ok(CellRecord::new(&free_name(parts, &msg!("Engineered cell"), wording), waste)
        .with(WELLS_FROM.key, year)
        .with(SITE_TYPE, "managed_anaerobic")
        .with(COLLECTION.key, gas.collection_efficiency.max(ENGINEERED_COLLECTION))
        .with(OXIDATION.key, balance.oxidation.max(ENGINEERED_OXIDATION)))
}

/// Where tipping goes on past the option's cap, the later waste becomes a cell beside the capped one.
fn cap_in_stages(parts: &mut Vec<Part>, wording: &dyn Wording) {
    for index in 0..parts.len() {
        let part = &mut parts[index];
        let (Some(Cap::Added(year)), Some((opened, closed))) = (part.cap, part.years()) else { continue };
        if opened < year && year < closed {
            let (waste, settings) = (part.split_off(year), part.cell.settings.clone());
            let name = match part.cell.name == existing_waste(wording) {
                true => msg!("Waste from {year}", year),
                false => msg!("{cell}, from {year}", cell = cell_name(&part.cell.name, index), year),
            };
            let cell = CellRecord { name: free_name(parts, &name, wording), waste, settings };
            parts.push(Part { cell, cap: Some(Cap::Added(year)) });
        }
    }
}

fn replace_waste(project: &mut Project, parts: &[Part]) {
    let closed = parts.iter().filter_map(|part| Some(part.years()?.1)).max();
    closed.into_iter().for_each(|year| project.site.set(CLOSURE_YEAR.key, year));
    if let ([only], true) = (parts, project.cells.is_empty()) {
        project.waste.clone_from(&only.cell.waste);
    } else {
        project.waste.clear();
        project.cells = parts.iter().map(|part| part.cell.clone()).collect();
        project.cells.iter_mut().for_each(end_with_its_rows);
    }
}
