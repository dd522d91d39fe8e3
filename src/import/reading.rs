//! The steps from a file's bytes to its result.

use super::dialogue::{Choices, Dialogue, Found, Preview, YEAR};
use super::source::File;
use super::table::Table;
use super::{gas, source, table, tally};
use crate::base::error::Result;
use crate::base::progress::Progress;
use crate::base::quantity::Reference;
use crate::base::units::System;
use crate::engine::site::check_cell_count;
use crate::project::Project;
use serde::{Deserialize, Serialize};
use std::cell::RefCell;

/// The part of the project that an import replaces.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Target {
    Waste,
    Measured,
    Sites,
    /// The site's waste, read as that of many sites.
    Cells,
}

impl Target {
    /// How a project's waste is read unless the user says otherwise.
    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
    pub fn waste_of(project: &Project) -> Self {
        if project.cells.len() > 1 { Self::Cells } else { Self::Waste }
    }
}

/// The reading of one file or several, as a job for the worker.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Import {
    target: Target,
    /// The name and size of each file. Their bytes come one after another.
    files: Vec<(String, usize)>,
    choices: Choices,
    /// The temperature and methane density that plain cubic metres are at.
    meter: (f64, f64),
    /// The year whose rows are to be listed.
    pub shown_year: Option<i16>,
}

/// The files, with the cells that have been read from them. They serve every choice.
pub struct Opened(RefCell<Result<Vec<File>>>);

impl Import {
    pub fn new(target: Target, files: Vec<(String, usize)>, choices: Choices, meter: Reference) -> Self {
        Self { target, files, choices, meter: (meter.celsius, meter.methane_kg_m3), shown_year: None }
    }

    pub fn open(&self, bytes: &[u8], progress: Progress) -> Opened {
        let progress = &mut |done: f64| progress(done * source::SHARE_OF_TIME);
        Opened(RefCell::new(source::open(bytes, &self.files, &self.choices, progress)))
    }

    pub fn preview(&self, opened: &Opened, progress: Progress) -> Preview {
        let (preview, outcome) = self.read(opened, progress);
        Preview { fault: outcome.err().map(|error| error.message(System::Metric)), ..preview }
    }

    /// The preview holds all that was learnt before any error, so that a wrong choice can be put right.
    pub fn read(&self, opened: &Opened, progress: Progress) -> (Preview, Result<()>) {
        let progress = RefCell::new(progress);
        let progress = &|done| progress.borrow_mut()(done);
        let mut dialogue = Dialogue { shown_year: self.shown_year, progress, ..Dialogue::new(&self.choices) };
        let found = self.find(opened, &mut dialogue);
        // A fault that is met while a question is open may go away with the answer.
        let found = if dialogue.has_questions() { Ok(None) } else { found.map(Some) };
        let outcome = found.map(|found| dialogue.preview.found = found);
        (dialogue.preview, outcome)
    }

    fn find(&self, opened: &Opened, dialogue: &mut Dialogue) -> Result<Found> {
        self.choices.check()?;
        let mut files = opened.0.borrow_mut();
        let grids = source::grids(files.as_mut().map_err(|error| error.clone())?, dialogue)?;
        dialogue.wait()?;
        let unfolded = grids.iter().map(|grid| table::unfolded(grid, &self.choices));
        let unfolded = unfolded.collect::<Result<Vec<_>>>()?;
        let grids = unfolded.iter().zip(grids).map(|(unfolded, grid)| unfolded.as_ref().unwrap_or(grid));
        let tables = grids.map(|grid| Table::find(grid, dialogue)).collect::<Result<Vec<_>>>()?;
        let found = self.sum(&tables, dialogue);
        // Sheets that each take a year from their own name have no one year to show.
        if tables.len() > 1 && self.choices.year(&YEAR).is_none() && !dialogue.has_questions() {
            dialogue.preview.controls.retain(|control| control.key != YEAR.key);
        }
        found
    }

    fn sum(&self, tables: &[Table], dialogue: &mut Dialogue) -> Result<Found> {
        let meter = Reference { celsius: self.meter.0, methane_kg_m3: self.meter.1 };
        if self.target == Target::Measured {
            let measured = gas::measured(tables, false, meter, dialogue)?;
            return Ok(Found::Gas(measured.into_values().flatten().collect()));
        }
        let sites = tally::waste(tables, self.target != Target::Waste, dialogue)?;
        let (is_named, wells) = (!sites[0].name.is_empty(), sites[0].wells);
        let mut sites: Vec<_> = sites.into_iter().map(tally::Site::record).collect();
        if self.target == Target::Sites || (self.target == Target::Waste && is_named) {
            gas::add_to_sites(tables, meter, &mut sites, dialogue);
        }
        Ok(match self.target {
            Target::Sites => Found::Sites(sites),
            Target::Cells => check_cell_count(sites.len()).map(|()| Found::Cells(sites))?,
            // Only a register names the one site.
            _ if is_named => Found::Landfill(sites.swap_remove(0), wells),
            _ => Found::Waste(sites.swap_remove(0).waste),
        })
    }
}
