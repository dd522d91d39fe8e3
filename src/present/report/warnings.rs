use super::ReportPart;
use crate::{
    base::{error::Error, message::Message, units::System},
    present::{Block, Section},
};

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
