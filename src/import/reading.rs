//! The steps from a file's bytes to its result.

use super::{
    choices::Choices,
    dialogue::{Dialogue, Step, Stop},
    gas,
    grid::Grid,
    preview::{Found, Preview},
    source,
    table::{self, Table},
    tally::{self, Deposits, Register},
};
use crate::{
    base::{
        error::{Error, Result},
        progress::Progress,
        quantity::Reference,
        units::System,
    },
    engine::site::check_cell_count,
    project::Project,
};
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

/// The cells of the files, which serve every choice but that of the sheet or the encoding.
pub struct Opened {
    grids: Result<Vec<Grid>>,
    told: Preview,
}

/// The share of the time that goes on turning bytes into cells.
const PARSING: f64 = 0.5;

impl Import {
    pub fn new(target: Target, files: Vec<(String, usize)>, choices: Choices, meter: Reference) -> Self {
        Self { target, files, choices, meter: (meter.celsius, meter.methane_kg_m3), shown_year: None }
    }

    pub fn open(&self, bytes: &[u8], progress: Progress) -> Opened {
        let mut dialogue = Dialogue::new(&self.choices);
        let progress = &mut |done: f64| progress(done.min(1.0) * PARSING);
        let grids = source::read(bytes, &self.files, &mut dialogue, progress);
        Opened { grids, told: dialogue.preview }
    }

    pub fn preview(&self, opened: &Opened, progress: Progress) -> Preview {
        let (preview, outcome) = self.read(opened, progress);
        Preview { fault: outcome.err().map(|error| error.message(System::Metric)), ..preview }
    }

    /// The preview holds all that was learnt before any error, so that a wrong choice can be put right.
    pub fn read(&self, opened: &Opened, progress: Progress) -> (Preview, Result<()>) {
        let progress = RefCell::new(progress);
        let progress = &|done| progress.borrow_mut()(done);
        let (choices, shown_year) = (&self.choices, self.shown_year);
        let mut dialogue = Dialogue { choices, preview: opened.told.clone(), shown_year, progress };
        let outcome = match self.find(opened, &mut dialogue) {
            // A fault that is met while a question is open may go away with the answer.
            _ if dialogue.has_questions() => Ok(None),
            Err(Stop::Failed(error)) => Err(error),
            found => Ok(found.ok()),
        };
        let outcome = outcome.map(|found| dialogue.preview.found = found);
        (dialogue.preview, outcome)
    }

    fn find(&self, opened: &Opened, dialogue: &mut Dialogue) -> Step<Found> {
        self.choices.check()?;
        let grids = opened.grids.as_ref().map_err(Error::clone)?;
        dialogue.wait()?;
        let unfolded = grids.iter().map(|grid| table::unfolded(grid, &self.choices));
        let unfolded = unfolded.collect::<Result<Vec<_>>>()?;
        let grids = unfolded.iter().zip(grids).map(|(unfolded, grid)| unfolded.as_ref().unwrap_or(grid));
        let tables = grids.map(|grid| Table::find(grid, dialogue)).collect::<Step<Vec<_>>>()?;
        let meter = Reference { celsius: self.meter.0, methane_kg_m3: self.meter.1 };

        if self.target == Target::Measured {
            let measured = gas::measured(&tables, |_, _| Ok(()), meter, dialogue)?;
            return Ok(Found::Gas(measured.into_values().flatten().collect()));
        }
        let mut deposits = Deposits::default();
        let mut landfill = None;
        for table in &tables {
            match (Register::find(table, dialogue), self.target) {
                (Some(register), Target::Sites | Target::Cells) => {
                    register.all_sites(&mut deposits, dialogue)?
                }
                (Some(register), _) => landfill = register.one_site(&mut deposits, dialogue)?,
                (None, Target::Sites | Target::Cells) => tally::many_sites(table, &mut deposits, dialogue)?,
                (None, _) => tally::one_site(table, &mut deposits, dialogue)?,
            }
        }
        let mut sites = deposits.by_year(&tables, dialogue)?;
        if self.target == Target::Sites || landfill.is_some() {
            gas::add_to_sites(&tables, meter, &mut sites, dialogue);
        }
        Ok(match landfill {
            _ if self.target == Target::Sites => Found::Sites(sites),
            _ if self.target == Target::Cells => {
                check_cell_count(sites.len()).map(|()| Found::Cells(sites))?
            }
            Some(facts) => Found::Landfill(sites.swap_remove(0), facts),
            None => Found::Waste(sites.swap_remove(0).waste),
        })
    }
}
