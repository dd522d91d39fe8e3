//! Reads waste and gas records out of the files that people really have.
//!
//! `source` turns bytes into a grid of cells, `table` finds the records in it, and `tally` or `gas` sums
//! them to years. Each step tells a [`Dialogue`] what it decided, and asks what the file leaves open.

mod choices;
mod dialogue;
mod gas;
mod grid;
mod preview;
mod source;
mod table;
mod tally;
#[cfg(test)]
mod tests;
mod text;

pub use choices::{ALL, Choices};
pub use dialogue::{Answer, Question};
pub use preview::{Control, Found, Line, Part, Preview};
pub use source::check_size;

use crate::{
    base::{
        error::Result,
        job::{Job, Progress, Runner},
        quantity::Reference,
    },
    project::{SiteRecord, WasteYear},
};
use dialogue::{Dialogue, Step, Stop};
use serde::{Deserialize, Serialize};
use std::cell::RefCell;
use table::Table;

pub const JOBS: &[Runner] = &[Runner::of::<Import>()];

/// What [`read_waste`] made of a file.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct WasteReading {
    /// Tonnes by year, fit for [`Project::new`](crate::Project::new). `None` while a question is open.
    pub waste: Option<Vec<WasteYear>>,
    /// What was skipped, converted or found missing, in plain words.
    pub notes: Vec<String>,
    /// What the file leaves open. Answering one may bring up another.
    pub questions: Vec<Question>,
}

/// Reads a waste history from a CSV, text, xlsx, xlsm, xls or ods file.
///
/// Loads, days and months are summed to years, and totals are not counted twice. Nothing ambiguous is
/// guessed: it comes back as a question, to be answered in `choices`. `file_name` is used only in errors.
///
/// ```
/// use midden::{Choices, Tonnes, read_waste};
///
/// let file = b"Month;Tons\nJan 2020;1.200,5\nFeb 2020;799,5\nTotal;2.000,0";
/// let first = read_waste(file, "intake.csv", &Choices::new())?;
/// assert_eq!((first.waste, first.questions[0].key.as_str()), (None, "unit"));
///
/// let choices = Choices::new().answer(&first.questions[0], "tonnes");
/// let waste = read_waste(file, "intake.csv", &choices)?.waste.unwrap();
/// assert_eq!((waste[0].year(), waste[0].total()), (2020, Tonnes(2000.0)));
/// # Ok::<(), midden::Error>(())
/// ```
///
/// # Errors
/// If the file is damaged, past a limit or holds no table of amounts, or if a choice is unknown or names
/// something that the file does not have.
pub fn read_waste(bytes: &[u8], file_name: &str, choices: &Choices) -> Result<WasteReading> {
    let import = Import::new(Target::Waste, file_name, choices.clone(), Reference::NORMAL);
    let (preview, outcome) = import.read(bytes, &mut |_| ());
    outcome?;
    let waste = match preview.found {
        Some(Found::Waste(waste)) => Some(waste),
        _ => None,
    };
    let open = preview.controls.into_iter().filter(Control::is_open);
    Ok(WasteReading {
        waste,
        notes: preview.notes,
        questions: open.map(|control| control.question).collect(),
    })
}

/// The part of the project that an import replaces.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Target {
    Waste,
    Measured,
    Sites,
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

    /// The preview holds all that was learnt before any error, so that a wrong choice can be put right.
    fn read(&self, bytes: &[u8], progress: Progress) -> (Preview, Result<()>) {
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
            0 => "The gas columns were not read: their unit, methane share or site is not clear.".to_owned(),
            count => format!("Measured gas was read too, for {}.", dialogue::counted(count, "site")),
        });
    }
}

impl Job for Import {
    const NAME: &'static str = "import";
    type Output = Preview;

    fn run(self, file: &[u8], progress: Progress) -> Result<Preview> {
        let (preview, outcome) = self.read(file, progress);
        Ok(Preview { fault: outcome.err().map(|error| error.to_string()), ..preview })
    }
}
