//! The sections of the Energy and money view, in order.

use super::{cash, comparisons, cycle, energy, environment, gas_quality, spread, summary};
use crate::{
    base::{error::Result, progress::Progress},
    engine::plant::{basis::AppraisalBasis, case::Case, compare::ranking, spread::Spread},
    present::{Block, Section},
    project::Project,
};

/// It runs the forecast's draws, so the page gives it to a worker.
pub fn energy_sections(project: &Project, progress: Progress) -> Result<Vec<Section>> {
    let basis = AppraisalBasis::with_draws(project, &mut |share| progress(0.2 * share))?;
    let (case, ranked, system) = (Case::chosen(&basis), ranking(&basis), project.units);
    let spread = Spread::of(&case).filter(|_| case.is_priced());
    progress(0.4);
    let mut sections = vec![summary::section(&case, spread.as_ref(), &ranked, project)];
    let opens_with_cash = sections[0].blocks.iter().any(|block| matches!(block, Block::Chart(_)));
    if let Some(spread) = &spread {
        sections.push(spread::risk_section(&case, spread));
        sections.extend(spread::sensitivity_section(&case, system));
    }
    progress(0.6);
    sections.push(comparisons::technologies(&basis, &ranked, system));
    progress(0.8);

    let mut cash = cash::section(&case, system);
    if !opens_with_cash {
        cash.blocks.insert(0, Block::Chart(summary::cumulative_cash(&case)));
    }
    cash.blocks.splice(0..0, cash::what_is_shown(&case).map(|note| Block::Notes(vec![note])));
    sections.extend([
        energy::section(&case, system),
        cash,
        environment::climate(&case, project)?,
        gas_quality::section(&case, project)?,
    ]);
    sections.extend(cycle::section(&case, project)?);
    Ok(sections)
}
