//! The steps from a file's bytes to its result.

use super::{
    choices::Choices,
    dialogue::{Dialogue, Step, Stop},
    gas,
    preview::{Found, Preview},
    source,
    table::{self, Table},
    tally,
};
use crate::{
    base::{error::Result, progress::Progress, quantity::Reference, units::System},
    engine::site::check_cell_count,
    project::{Project, SiteRecord},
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
    pub fn waste_of(project: &Project) -> Self {
        if project.cells.len() > 1 { Self::Cells } else { Self::Waste }
    }
}

/// The reading of one file, as a job for the worker.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Import {
    target: Target,
    file_name: String,
    choices: Choices,
    /// The temperature and methane density that plain cubic metres are at.
    meter: (f64, f64),
}

/// The share of the time that goes on turning bytes into cells.
const PARSING: f64 = 0.5;

impl Import {
    pub fn new(target: Target, file_name: &str, choices: Choices, meter: Reference) -> Self {
        let file_name = if file_name.trim().is_empty() { "file" } else { file_name };
        Self { target, file_name: file_name.to_owned(), choices, meter: (meter.celsius, meter.methane_kg_m3) }
    }

    pub fn preview(self, bytes: &[u8], progress: Progress) -> Preview {
        let (preview, outcome) = self.read(bytes, progress);
        Preview { fault: outcome.err().map(|error| error.message(System::Metric)), ..preview }
    }

    /// The preview holds all that was learnt before any error, so that a wrong choice can be put right.
    pub fn read(&self, bytes: &[u8], progress: Progress) -> (Preview, Result<()>) {
        let progress = RefCell::new(progress);
        let progress = |done| progress.borrow_mut()(done);
        let mut dialogue = Dialogue { progress: &progress, ..Dialogue::new(&self.choices) };
        let outcome = match self.find(bytes, &mut dialogue) {
            Ok(found) if !dialogue.has_questions() => {
                dialogue.preview.found = Some(found);
                Ok(())
            }
            // A fault met on the strength of a provisional answer may go away with the real one.
            Err(Stop::Failed(error)) if !dialogue.has_questions() => Err(error),
            _ => Ok(()),
        };
        (dialogue.preview, outcome)
    }

    fn find(&self, bytes: &[u8], dialogue: &mut Dialogue) -> Step<Found> {
        let progress = dialogue.progress;
        self.choices.check()?;
        let grid =
            source::read(bytes, &self.file_name, dialogue, &mut |done| progress(done.min(1.0) * PARSING))?;
        let grid = table::stacked(grid, &self.choices)?;
        let table = Table::find(&grid, dialogue)?;
        progress(0.55);
        let meter = Reference { celsius: self.meter.0, methane_kg_m3: self.meter.1 };
        Ok(match self.target {
            Target::Waste => Found::Waste(
                tally::waste(&table, false, dialogue)?.into_iter().flat_map(|site| site.waste).collect(),
            ),
            Target::Measured => {
                Found::Gas(gas::measured(&table, false, meter, dialogue)?.into_values().flatten().collect())
            }
            Target::Cells => {
                let cells = tally::waste(&table, true, dialogue)?;
                check_cell_count(cells.len())?;
                Found::Cells(cells)
            }
            Target::Sites => {
                let mut sites = tally::waste(&table, true, dialogue)?;
                if gas::has_flows(&table) {
                    self.add_gas(&table, meter, &mut sites, dialogue);
                }
                Found::Sites(sites)
            }
        })
    }

    /// Gas beside the waste of many sites is read if it needs no question.
    fn add_gas(&self, table: &Table, meter: Reference, sites: &mut [SiteRecord], dialogue: &mut Dialogue) {
        let choices = self.choices.clone().with("amount_column", ());
        let mut aside = Dialogue::new(&choices);
        let mut measured = gas::measured(table, true, meter, &mut aside)
            .ok()
            .filter(|_| !aside.has_questions())
            .unwrap_or_default();
        sites.iter_mut().for_each(|site| site.measured = measured.remove(&site.name).unwrap_or_default());
        dialogue.note(match sites.iter().filter(|site| !site.measured.is_empty()).count() {
            0 => msg!("The gas columns were not read: their unit, methane share or site is not clear."),
            count => plural!(
                count,
                "Measured gas was read too, for {n} site.",
                "Measured gas was read too, for {n} sites."
            ),
        });
    }
}
