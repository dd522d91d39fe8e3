//! A site's cells: each one's own settings laid over the site's, and its waste up to closure.

use super::{
    COLLECTION, OXIDATION, SiteSettings,
    works::{CAPPED_FROM, WELLS_FROM, WellsFrom},
};
use crate::{
    base::{
        error::{Error, Result},
        limits,
        message::{Message, Text, verbatim},
    },
    engine::{
        models::SITE_TYPES,
        waste::{CAPACITY, CLOSURE_YEAR, Compositions, History},
    },
    project::{
        CellRecord, Project,
        form::{Form, Key, Param, Shape},
    },
};
use std::collections::BTreeSet;

/// The one key of a cell that goes to the model, and not to the site.
pub const SITE_TYPE: &str = "site_type";
pub const CELL_NUMBERS: [Param; 5] = [CLOSURE_YEAR, WELLS_FROM, CAPPED_FROM, COLLECTION, OXIDATION];
const AS_THE_SITE: Text = text!("If this is empty, it is the same as for the whole site");

pub struct CellInputs {
    pub name: Message,
    pub site_type: Option<&'static str>,
    /// The site's settings with the cell's own in their place.
    pub settings: SiteSettings,
    /// `None` for a cell that has no rows yet.
    pub waste: Option<History>,
}

/// The form of one cell. It gives the cell's type of site, if it has one of its own.
pub fn read_cell(form: &mut Form) -> Option<&'static str> {
    form.optional(
        &CLOSURE_YEAR,
        text!("The cell's last yearly tonnage repeats until the end of the year that you enter"),
    );
    WellsFrom::read(form, AS_THE_SITE);
    for param in [&CAPPED_FROM, &COLLECTION, &OXIDATION] {
        form.optional(param, AS_THE_SITE);
    }
    let key = || {
        let options = SITE_TYPES.map(|(key, label, _)| (key, label)).into();
        Key::new(SITE_TYPE, text!("Type of site"), Shape::Choice(options)).about(AS_THE_SITE)
    };
    let given = form.value(SITE_TYPE, key)?;
    SITE_TYPES.iter().map(|option| option.0).find(|key| given == key)
}

/// A cell without a name goes by its place.
pub fn cell_name(name: &str, index: usize) -> Message {
    match name.trim() {
        "" => msg!("Cell {number}", number = index + 1),
        name => verbatim(name),
    }
}

pub fn check_cell_count(count: usize) -> Result<()> {
    if count > limits::CELLS {
        return Err(Error::limit("cells", msg!("The limit is {most} cells", most = limits::CELLS)));
    }
    Ok(())
}

/// Refuses too many cells, and a name or a setting that is wrong whatever the waste.
pub fn check_cells(project: &Project) -> Result<()> {
    check_cell_count(project.cells.len())?;
    if !project.cells.is_empty() && !project.waste.is_empty() {
        let cause =
            text!("A site with cells keeps all its waste in them, so its own waste table must be empty");
        return Err(Error::invalid("waste", cause));
    }
    let mut names = BTreeSet::new();
    for (index, cell) in project.cells.iter().enumerate() {
        let name = cell_name(&cell.name, index);
        if !names.insert(name.clone()) {
            return Err(Error::invalid(
                format!("cells[{index}].name"),
                msg!("Two cells are called {name}", name),
            ));
        }
        Form::read("", &cell.settings, read_cell).map_err(|error| in_cell(error, index, &name))?;
    }
    Ok(())
}

/// Every cell with its waste complete. At least one has waste.
pub fn read(
    project: &Project,
    site: &SiteSettings,
    compositions: &Compositions,
    warnings: &mut Vec<Message>,
) -> Result<Vec<CellInputs>> {
    check_cells(project)?;
    let mut alone = project.clone();
    alone.cells.clear();
    let mut cells = Vec::with_capacity(project.cells.len());
    for (index, cell) in project.cells.iter().enumerate() {
        alone.waste.clone_from(&cell.waste);
        alone.site.clone_from(&project.site);
        // The site closes or fills as a whole, which is settled below.
        [CLOSURE_YEAR.key, CAPACITY.key].iter().for_each(|key| alone.site.reset(key));
        for key in cell.settings.keys().filter(|key| *key != SITE_TYPE) {
            alone.site.set(key, cell.settings.get(key).cloned());
        }
        let (name, mut own_warnings) = (cell_name(&cell.name, index), Vec::new());
        let inputs = read_one(&alone, cell, &name, compositions, &mut own_warnings);
        cells.push(inputs.map_err(|error| in_cell(error, index, &name))?);
        warnings.extend(own_warnings.iter().map(|warning| msg!("{cell}: {warning}", cell = &name, warning)));
    }
    close_site(project, site, compositions, &mut cells, warnings)?;
    for (index, (cell, record)) in cells.iter().zip(&project.cells).enumerate() {
        let Some(waste) = &cell.waste else { continue };
        let works = &cell.settings.works;
        // The site's own wells may well be older than a new cell, and its cap is checked with all the waste.
        let has_own = |key| record.settings.get(key).is_some();
        let wells = if has_own(WELLS_FROM.key) { works.check_wells(waste) } else { Ok(()) };
        let cap = if has_own(CAPPED_FROM.key) { works.check_cap(waste) } else { Ok(()) };
        wells.and(cap).map_err(|error| in_cell(error, index, &cell.name))?;
        works.check_cap(waste)?;
    }
    Ok(cells)
}

fn read_one(
    alone: &Project,
    cell: &CellRecord,
    name: &Message,
    compositions: &Compositions,
    warnings: &mut Vec<Message>,
) -> Result<CellInputs> {
    let (site_type, fields) = Form::read("", &cell.settings, read_cell)?;
    warnings.extend(fields.iter().filter_map(|field| field.warning(alone.units)));
    let (settings, _) = Form::read("", &alone.site, |form| SiteSettings::read(form, alone))?;
    let mut waste = (!cell.waste.is_empty()).then(|| History::from_rows(&cell.waste)).transpose()?;
    match &mut waste {
        Some(waste) => settings.closure.apply(waste, compositions, alone.units, warnings)?,
        None => warnings.push(msg!("This cell has no waste yet.")),
    }
    Ok(CellInputs { name: name.clone(), site_type, settings, waste })
}

/// The site's closure carries on only the cells that are open in the table's last year. Older ones stay closed.
fn close_site(
    project: &Project,
    site: &SiteSettings,
    compositions: &Compositions,
    cells: &mut [CellInputs],
    warnings: &mut Vec<Message>,
) -> Result<()> {
    let whole = History::sum(cells.iter().flat_map(|cell| &cell.waste))?;
    let last_entered = project.waste_rows().map(|row| row.year).max();
    let is_open = |record: &CellRecord| {
        record.settings.get(CLOSURE_YEAR.key).is_none()
            && record.waste.iter().any(|row| Some(row.year) == last_entered)
    };
    let mut open: Vec<&mut History> = (cells.iter_mut().zip(&project.cells))
        .filter(|(_, record)| is_open(record))
        .filter_map(|(cell, _)| cell.waste.as_mut())
        .collect();
    site.closure.carry_on(&whole, &mut open, compositions, project.units, warnings)
}

fn in_cell(error: Error, index: usize, name: &Message) -> Error {
    error.within(&format!("cells[{index}]")).about(name.clone())
}
