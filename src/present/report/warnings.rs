use super::ReportPart;
use crate::{
    base::{error::Error, message::Message, units::System},
    engine::{run::Run, study::Study},
    present::{Block, Section},
};

/// Those of the site and the first model bear on every part. The other models' matter only if they are shown.
pub fn model_warnings(study: &Study, shows_every_model: bool) -> Vec<Message> {
    let of_others: Vec<Message> = study.runs[1..].iter().flat_map(Run::named_warnings).collect();
    study.warnings().into_iter().filter(|warning| shows_every_model || !of_others.contains(warning)).collect()
}

/// Drops each warning that the list also has under its model's name.
pub fn drop_unnamed_twins(warnings: &mut Vec<Message>, study: &Study) {
    let twins = study.runs.iter().flat_map(|run| run.warnings.iter().zip(run.named_warnings()));
    let unnamed = Vec::from_iter(twins.filter(|(_, named)| warnings.contains(named)).map(|(own, _)| own));
    warnings.retain(|warning| !unnamed.contains(&warning));
}

pub fn error_as_warning(part: ReportPart, error: &Error, system: System) -> Message {
    msg!("{part} is left out: {cause}", part = part.title(), cause = error.message(system))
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
