//! What a report is made from, and the parts that follow from it at once.

use super::{
    ReportPart, ReportPreset,
    inputs::{assumptions, inputs},
};
use crate::{
    base::error::Result,
    engine::study::Study,
    present::{
        Section, emissions,
        gas::{self, GasUnits},
    },
    project::Project,
};

/// With more models than this, a preset's yearly table is in one unit, so that it stays a page wide.
const MOST_MODELS_IN_TWO_UNITS: usize = 2;

#[derive(Clone, Copy)]
pub struct Subject<'a> {
    pub project: &'a Project,
    pub study: &'a Study,
    pub units: GasUnits,
    pub preset: ReportPreset,
}

impl Subject<'_> {
    /// Empty for a part whose results come from a worker.
    pub fn sections(&self, part: ReportPart) -> Result<Vec<Section>> {
        let (Self { project, study, mut units, preset }, is_brief) = (*self, self.is_brief());
        if is_brief && study.runs.len() > MOST_MODELS_IN_TWO_UNITS {
            units.0[1] = units.0[0];
        }
        Ok(match part {
            ReportPart::Inputs => inputs(project, study),
            ReportPart::Assumptions => {
                let mut sections = assumptions(study, is_brief);
                // The site and the first model, which is the only one that these readers see.
                if matches!(preset, ReportPreset::Lender | ReportPreset::Council) {
                    sections[0].blocks.truncate(2);
                }
                sections
            }
            ReportPart::Gas => gas::results(study, units),
            ReportPart::Emissions if preset == ReportPreset::Permit => {
                emissions::sections(&for_a_permit(project), study)?
            }
            ReportPart::Emissions => emissions::sections(project, study)?,
            _ => Vec::new(),
        })
    }

    pub fn is_brief(&self) -> bool {
        self.preset != ReportPreset::Everything
    }
}

/// A permit lists pollutants in any country. It leaves out a greenhouse gas report that the user never worked on.
fn for_a_permit(project: &Project) -> Project {
    let mut project = project.clone();
    let reports = project.models.iter().any(|model| model.kind == "subpart_hh")
        || project.emissions.keys().any(|key| key.starts_with("hh_"))
        || !project.measured.is_empty();
    for (key, value) in [("show_pollutants", Some(true)), ("show_subpart_hh", (!reports).then_some(false))] {
        if let (None, Some(value)) = (project.emissions.get(key), value) {
            project.emissions.set(key, value);
        }
    }
    project
}
