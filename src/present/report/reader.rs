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

/// A plant with no price has no verdict, and on the page its answer ends by asking for one.
pub fn state_missing_price(section: &mut Section) {
    for block in section.blocks.iter_mut().filter(|_| section.anchor == Some("plant_summary")) {
        if let Block::Verdict(answer) = block {
            let sentences = [answer.first_sentence(), msg!("No price is given, so there is no verdict.")];
            *answer = Message::list(Joint::Space, sentences);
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
