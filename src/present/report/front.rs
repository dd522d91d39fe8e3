//! Page 1: the site, the answer for its reader, and what was assumed.

use super::{
    ReportPart, ReportPreset, Subject,
    facts::{facts, main_values},
    outline::unfolded,
};
use crate::{
    base::{
        message::{Joint, Message, Text, verbatim},
        units::KILOWATTS,
    },
    present::{Block, Section, headline, short_answer},
    project::Project,
};

#[derive(Debug, Clone, Default, PartialEq)]
pub struct Front {
    /// Pairs of label and value.
    pub facts: Vec<(Text, Message)>,
    pub answer: Vec<Block>,
    pub assumed: Vec<Block>,
    /// Empty if there are none.
    pub warnings: Vec<Block>,
}

pub fn site_name(project: &Project) -> Message {
    match project.name.trim() {
        "" => msg!("Unnamed site"),
        name => verbatim(name),
    }
}

/// `parts` are the ticked ones, whole.
pub fn front(subject: &Subject, parts: &[(ReportPart, Vec<Section>)], warnings: Vec<Message>) -> Front {
    let Subject { project, study, .. } = *subject;
    let lead = study.lead();
    let mut assumed = vec![
        msg!("Unless another model is named, the figures are calculated with {model}.", model = &lead.name),
        main_values(&study.site),
    ];
    assumed.extend(short_answer::assumptions(project, study).into_iter().map(|assumption| assumption.why));
    if subject.preset == ReportPreset::Lender && blocks_of(parts, "cash_flow").is_some() {
        assumed
            .push(msg!("Costs that are not entered as quotes are US prices, good enough for a first check."));
    }
    Front {
        facts: facts(&study.site),
        answer: answer(subject, parts),
        assumed: vec![Block::Notes(assumed)],
        warnings: Vec::from_iter((!warnings.is_empty()).then_some(Block::Warnings(warnings))),
    }
}

fn blocks_of(parts: &[(ReportPart, Vec<Section>)], anchor: &str) -> Option<Vec<Block>> {
    let mut sections = parts.iter().flat_map(|(_, sections)| sections);
    sections.find(|section| section.anchor == Some(anchor)).map(|section| unfolded(&section.blocks, true))
}

fn is_answer(block: &Block) -> bool {
    matches!(block, Block::Verdict(_) | Block::Judgement(..))
}

/// The conclusions of these sections, each after its title.
fn findings(parts: &[(ReportPart, Vec<Section>)], anchors: &[&str]) -> Block {
    let sections = parts.iter().flat_map(|(_, sections)| sections);
    let listed = sections.filter(|section| section.anchor.is_some_and(|anchor| anchors.contains(&anchor)));
    let finding = |section: &Section| {
        let title = msg!("{title}:", title = &section.title);
        Some(Message::list(Joint::Space, [title, section.verdict()?.clone()]))
    };
    Block::Notes(listed.filter_map(finding).collect())
}

fn answer(subject: &Subject, parts: &[(ReportPart, Vec<Section>)]) -> Vec<Block> {
    const RULES: [&str; 5] = ["nmoc", "subpart_hh", "california", "canada", "pollutants"];
    let Subject { project, study, preset, .. } = *subject;
    let answer_of = |anchor| blocks_of(parts, anchor).into_iter().flatten().find(is_answer);
    let short = unfolded(&short_answer::blocks(project, study), true);
    let mut blocks = Vec::from_iter(short.iter().find(|block| is_answer(block)).cloned());
    blocks.push(Block::Notes(short_answer::on_collection(study)));
    let mut figures = headline(study);
    match (preset, blocks_of(parts, "plant_summary")) {
        (ReportPreset::Lender, Some(plant)) => {
            blocks = plant
                .into_iter()
                .filter(|block| is_answer(block) || matches!(block, Block::Figures(_)))
                .collect();
            blocks.push(findings(parts, &["forecast"]));
        }
        (ReportPreset::Permit, _) => {
            figures.retain(|figure| figure.unit != KILOWATTS.symbol(project.units));
            blocks.extend([Block::Figures(figures), findings(parts, &RULES)]);
        }
        (ReportPreset::Council, _) => {
            blocks.push(Block::Figures(figures));
            blocks.extend(answer_of("options_avoid"));
            if project.scenarios.is_empty() {
                blocks.push(Block::Notes(vec![msg!("No options were compared.")]));
            }
            blocks.push(findings(parts, &["plant_summary"]));
        }
        _ => {
            let others = ["nmoc", "forecast", "plant_summary", "options_avoid"];
            blocks.extend([Block::Figures(figures), findings(parts, &others)]);
        }
    }
    blocks
}
