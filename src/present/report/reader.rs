//! Changes to single sections that suit them to paper, or to one reader.

use super::{ReportPreset, Subject, tables::keep_years};
use crate::{
    base::message::{Joint, Message},
    engine::plant::years::plant_years,
    present::{Block, Section, Table},
};

/// The columns of the options' table that only a specialist reads: the other time horizon, and the NPV.
const SPECIALIST_COLUMNS: [usize; 2] = [6, 4];
const MOST_MODELS_WITH_GAS: usize = 4;
const MOST_SITES: usize = 30;

/// Takes out of the plant's sections what sends the reader to an input. The values that they speak of are listed
/// with the methods.
pub fn drop_directions(section: &mut Section) {
    for block in &mut section.blocks {
        match (section.anchor.unwrap_or_default(), block) {
            // A plant with no price has no judgement, and its answer ends by asking for one.
            ("plant_summary", Block::Verdict(answer)) => {
                let sentences = [answer.first_sentence(), msg!("No price is given, so there is no verdict.")];
                *answer = Message::list(Joint::Space, sentences);
            }
            // The second is on entering the uncertainty of prices.
            ("npv_range", Block::Explanation(notes)) => notes.truncate(1),
            // The last two are on changing the volumes and the blower's power.
            ("plant_energy", Block::Explanation(notes)) => notes.truncate(notes.len().saturating_sub(2)),
            _ => {}
        }
    }
}

/// `section` holds what the outline picked.
pub fn suit(section: &mut Section, subject: &Subject) {
    let Subject { project, study, preset, .. } = *subject;
    let mut tables = section
        .blocks
        .iter_mut()
        .filter_map(|block| if let Block::Table(table) = block { Some(table) } else { None });
    match (preset, section.anchor.unwrap_or_default()) {
        (ReportPreset::Lender, "forecast") => {
            let years = plant_years(project, &study.site, study.lead());
            tables.take(1).for_each(|table| keep_years(table, |year| years.contains(&year)));
        }
        (ReportPreset::Permit, "models_compared") if study.runs.len() > MOST_MODELS_WITH_GAS => {
            tables.filter(|table| table.is_by_year()).for_each(|table| keep_methane(table, study.runs.len()));
        }
        (ReportPreset::Council, "options_avoid") => tables.take(1).for_each(plain_options),
        (ReportPreset::Council, "sites_ranked") => {
            if let Some(table) = tables.find(|table| table.rows() > MOST_SITES) {
                table.columns = table.columns.iter().map(|column| column.part(0, MOST_SITES)).collect();
                section.title = plural!(
                    MOST_SITES,
                    "The {n} site that generates most",
                    "The {n} sites that generate most"
                );
            }
        }
        _ => {}
    }
    if preset == ReportPreset::Council {
        drop_equations(section);
    }
}

/// Each model has a column of methane, which follows one of whole gas if the unit is a volume.
fn keep_methane(table: &mut Table, models: usize) {
    if table.columns.len() == 1 + 2 * models {
        table.columns = table.columns.iter().step_by(2).cloned().collect();
    }
}

fn plain_options(table: &mut Table) {
    if table.columns.len() > SPECIALIST_COLUMNS[0] + 1 {
        for place in SPECIALIST_COLUMNS {
            table.columns.remove(place);
        }
        table.columns[1].label = msg!("CO₂e avoided");
        table.columns[4].label = msg!("Cost to build");
        table.columns[5].label = msg!("Cost of each tonne avoided");
    }
}

/// A model's first note explains the letters of its equation, and goes with it.
fn drop_equations(section: &mut Section) {
    let is_of_models = section.anchor == Some("models_used");
    for block in &mut section.blocks {
        if let Block::Method { equations, notes, .. } = block {
            if is_of_models && !equations.is_empty() {
                notes.remove(0);
            }
            equations.clear();
        }
    }
}
