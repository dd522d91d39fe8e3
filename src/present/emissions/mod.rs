//! What escapes, and the figures of each rule that matters to the site.

mod balance;
mod credits;
mod nmoc;
mod pollutants;
mod screens;
mod subpart_hh;
mod surveys;
mod working;

use super::{Block, Section};
use crate::{
    base::error::Result,
    engine::{
        emissions::MethaneBalance,
        rules::{Emissions, subpart_hh::HhReport},
        study::Study,
    },
    project::Project,
};

pub fn sections(project: &Project, study: &Study) -> Result<Vec<Section>> {
    let (emissions, site) = (Emissions::of(project)?, &study.site);
    let (index, chosen) = (emissions.year_index(study)?, emissions.chosen);
    let balance = MethaneBalance::of(site, study.lead());
    let mut sections = vec![balance::section(study, &balance, index, &emissions.warnings)];
    if chosen.subpart_hh {
        let note =
            msg!("This balance uses the modelled collection. It is not the figure that subpart HH asks for.");
        sections[0].blocks.insert(1, Block::Notes(vec![note]));
    }
    sections.extend(super::cells::emissions(study));
    sections.extend(surveys::section(study, &balance, &emissions.surveys));
    if chosen.nmoc {
        sections.push(nmoc::section(site, &emissions.nmoc, index));
    }
    if chosen.subpart_hh {
        let report = HhReport::of(project, site, &emissions.monitoring, index)?;
        sections.push(subpart_hh::section(&report, project.units));
    }
    if chosen.california {
        sections.push(screens::california(study, emissions.california_recovery, index));
    }
    if chosen.canada {
        sections.push(screens::canada(study, index));
    }
    if chosen.acm0001 {
        sections.push(credits::section(site, &emissions.crediting.credits(project, site, index)?, index));
    }
    if chosen.pollutants {
        sections.push(pollutants::section(project, study, &emissions, index));
    }
    Ok(sections)
}
