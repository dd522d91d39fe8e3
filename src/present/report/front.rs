//! What the report's front page says.

use crate::{
    base::message::{Joint, Message, verbatim},
    engine::study::Study,
    present::{Block, Section},
    project::Project,
};

const FINDINGS_OF_A_PART: usize = 2;

pub fn site_name(project: &Project) -> Message {
    match project.name.trim() {
        "" => msg!("Unnamed site"),
        name => verbatim(name),
    }
}

/// Names the model behind the headline figures.
pub fn lead_model_note(study: &Study) -> Message {
    msg!(
        "Unless another model is named, the figures are calculated with {model}.",
        model = &study.lead().name
    )
}

/// A part's leading conclusions, each with its section's title.
pub fn findings(sections: &[Section]) -> Vec<(Message, Message)> {
    sections
        .iter()
        .filter_map(|section| Some((section.title.clone(), section.verdict()?.clone())))
        .take(FINDINGS_OF_A_PART)
        .collect()
}

/// Every warning, once. `fault` is why the results do not reflect what is typed, if they do not.
pub fn front_warnings<'a>(
    fault: Option<Message>,
    study: Option<&Study>,
    sections: impl Iterator<Item = &'a Section>,
) -> Block {
    let stale = fault.map(|cause| {
        Message::list(Joint::Space, [msg!("This report leaves out an entry that needs correcting."), cause])
    });
    // The models' warnings bear on every part, so they stay whichever parts are chosen.
    let general = stale.into_iter().chain(study.into_iter().flat_map(Study::warnings));
    let warnings = distinct_warnings(general, sections);
    if warnings.is_empty() { Block::Notes(vec![msg!("None.")]) } else { Block::Warnings(warnings) }
}

/// `first`, and then the sections' warnings, without repeats.
pub fn distinct_warnings<'a>(
    first: impl IntoIterator<Item = Message>,
    sections: impl Iterator<Item = &'a Section>,
) -> Vec<Message> {
    let of_sections = sections.flat_map(|section| &section.blocks).flat_map(|block| match block {
        Block::Warnings(warnings) => warnings.clone(),
        _ => Vec::new(),
    });
    let mut all = Vec::new();
    for warning in first.into_iter().chain(of_sections) {
        if !all.contains(&warning) {
            all.push(warning);
        }
    }
    all
}
