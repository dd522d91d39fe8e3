//! The sections of the Energy and money view, in order.

use super::{cash, comparisons, energy, environment, spread, verdict};
use crate::{
    base::error::Result,
    engine::plant::{basis::AppraisalBasis, case::Case, spread::Spread},
    present::{Block, Section},
    project::Project,
};

/// How many sections come before the spread of NPV.
const BEFORE_SPREAD: usize = 1;

/// All of the view but the spread of NPV, which takes a worker.
pub fn energy_sections(project: &Project) -> Result<Vec<Section>> {
    let basis = AppraisalBasis::of(project)?;
    let (case, system) = (Case::chosen(&basis), project.units);
    let mut sections = vec![verdict::section(&case, project), comparisons::technologies(&basis, system)];
    sections.extend(comparisons::scenarios(&case, project)?);
    sections.extend([
        energy::section(&case, system),
        cash::section(&case, system),
        environment::climate(&case, project)?,
        environment::fuel(&case, project)?,
    ]);
    Ok(sections)
}

/// The page's opening sections. The risk stands under the verdict, so that nobody reads one without the other.
pub fn before_spread(sections: &[Section], spread: Option<&Spread>) -> Vec<Section> {
    let mut opening: Vec<Section> = sections.iter().take(BEFORE_SPREAD).cloned().collect();
    if let Some(section) = opening.first_mut() {
        let risk = spread.map_or_else(|| msg!("The chance of a loss is not worked out yet."), spread::risk);
        section.blocks.insert(1, Block::Notes(vec![risk]));
    }
    opening
}

pub fn after_spread(sections: &[Section]) -> Vec<Section> {
    sections.iter().skip(BEFORE_SPREAD).cloned().collect()
}

/// The report's sections, with the spread in its place.
pub fn with_spread(mut sections: Vec<Section>, spread: &Spread) -> Vec<Section> {
    sections.insert(BEFORE_SPREAD.min(sections.len()), spread::spread_section(spread));
    sections
}
