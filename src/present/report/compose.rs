//! Puts a report together from the views' sections.

use super::{
    Front, Publication, ReportPart, ReportPreset, Subject,
    front::front,
    messages::drop_advice,
    outline::select,
    paper::strips,
    reader::{drop_directions, suit},
    references::cited,
    tables::{condense_values, forget_replaced_defaults, holds_values, thin, tighten},
    warnings::{distinct_warnings, drop_unnamed_twins, error_as_warning, model_warnings},
};
use crate::{
    base::{
        error::Result,
        message::{Joint, Message},
    },
    language::Language,
    present::{Block, Section, Table, YearFrame},
};

#[derive(Debug, Clone, Default, PartialEq)]
pub struct Report {
    pub front: Front,
    pub chapters: Vec<Chapter>,
    pub references: Vec<Publication>,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Chapter {
    pub part: ReportPart,
    pub sections: Vec<Section>,
}

pub struct Printing<'a> {
    /// Whether every table is printed, with every year.
    pub with_details: bool,
    /// Why the results do not reflect what is typed, if they do not.
    pub fault: Option<Message>,
    pub language: &'a Language,
}

impl Report {
    /// `parts` are the ticked ones. One that failed becomes a warning.
    pub fn of(
        subject: &Subject,
        parts: Vec<(ReportPart, Result<Vec<Section>>)>,
        printing: &Printing,
    ) -> Self {
        let study = subject.study;
        let mut general = Vec::from_iter(printing.fault.clone().map(|cause| {
            Message::list(
                Joint::Space,
                [msg!("This report leaves out an entry that needs correcting."), cause],
            )
        }));
        let mut whole = Vec::new();
        for (part, sections) in parts {
            match sections {
                Ok(sections) => whole.push((part, sections)),
                Err(error) => general.push(error_as_warning(part, &error, subject.project.units)),
            }
        }
        whole.iter_mut().flat_map(|(_, sections)| sections).for_each(drop_directions);
        let mut chapters: Vec<_> =
            whole.iter().map(|(part, sections)| chapter(subject, *part, sections, printing)).collect();

        if subject.preset == ReportPreset::Council {
            // A council comes for the options, of which a plant is one.
            let plant: Vec<_> =
                chapters.extract_if(.., |chapter| chapter.part == ReportPart::Energy).collect();
            chapters.extend(plant);
        }
        general.extend(model_warnings(study, chapters.iter().any(|chapter| chapter.part == ReportPart::Gas)));
        let mut warnings = distinct_warnings(general, chapters.iter().flat_map(|chapter| &chapter.sections));
        drop_unnamed_twins(&mut warnings, study);
        let mut front = front(subject, &whole, warnings);
        gather_methods(&mut chapters);
        drop_repeats(&mut chapters);

        let on_front = [&mut front.answer, &mut front.assumed, &mut front.warnings].into_iter().flatten();
        let in_chapters = sections_of(&mut chapters).flat_map(|section| &mut section.blocks);
        let mut blocks: Vec<&mut Block> = on_front.chain(in_chapters).collect();
        for block in &mut blocks {
            drop_advice(block);
            forget_replaced_defaults(block);
        }
        let references = cited(blocks.into_iter());
        for section in sections_of(&mut chapters) {
            let rows = most_rows(section, study.runs.len());
            let blocks = std::mem::take(&mut section.blocks).into_iter();
            section.blocks =
                blocks.flat_map(|block| printed(block, rows, subject, &references, printing)).collect();
        }
        chapters.iter_mut().for_each(|chapter| chapter.sections.retain(|section| !section.blocks.is_empty()));
        chapters.retain(|chapter| !chapter.sections.is_empty());
        Self { front, chapters, references }
    }
}

fn sections_of(chapters: &mut [Chapter]) -> impl Iterator<Item = &mut Section> {
    chapters.iter_mut().flat_map(|chapter| &mut chapter.sections)
}

fn chapter(subject: &Subject, part: ReportPart, whole: &[Section], printing: &Printing) -> Chapter {
    let Subject { project, study, preset, .. } = *subject;
    let mut sections = select(whole, (preset, part), study.runs.len() > 1, printing.with_details);
    // A last year that the user asked for stands.
    let is_chosen = project.site.get("last_year").is_some();
    let frame = if is_chosen { YearFrame::of(&study.site) } else { YearFrame::brief(&study.site) };
    for section in &mut sections {
        if !printing.with_details {
            suit(section, subject);
        }
        frame.cut(&mut section.blocks);
    }
    Chapter { part, sections }
}

/// Moves every method into the chapter of methods, and that chapter to the end. Without it, they are left out.
fn gather_methods(chapters: &mut Vec<Chapter>) {
    let place = chapters.iter().position(|chapter| chapter.part == ReportPart::Assumptions);
    let mut methods = place.map(|place| chapters.remove(place));
    for chapter in chapters.iter_mut() {
        let mut moved = Vec::new();
        for section in &mut chapter.sections {
            moved.extend(section.blocks.extract_if(.., |block| matches!(block, Block::Method { .. })));
        }
        methods
            .iter_mut()
            .for_each(|methods| methods.sections.push(Section::new(chapter.part.title(), moved.clone())));
    }
    chapters.extend(methods);
}

/// Prints each note and each equation once. Two runs of one model share most of theirs.
fn drop_repeats(chapters: &mut [Chapter]) {
    let mut seen: Vec<Message> = Vec::new();
    let mut keep_new = |lines: &mut Vec<Message>| {
        lines.retain(|line| !line.is_empty() && !seen.contains(line));
        seen.extend(lines.iter().cloned());
    };
    for block in sections_of(chapters).flat_map(|section| &mut section.blocks) {
        match block {
            Block::Notes(notes) => keep_new(notes),
            Block::Method { equations, notes, .. } => [equations, notes].into_iter().for_each(&mut keep_new),
            _ => {}
        }
    }
}

/// The length of a yearly table. That of the gas is what a permit is read for, so it gets more, unless the
/// methods of many models need the room.
fn most_rows(section: &Section, models: usize) -> usize {
    if matches!(section.anchor, Some("gas" | "models_compared")) && models <= 2 { 80 } else { 40 }
}

/// A block as it is printed. Warnings are on page 1.
fn printed(
    mut block: Block,
    rows: usize,
    subject: &Subject,
    references: &[Publication],
    printing: &Printing,
) -> Vec<Block> {
    match &mut block {
        Block::Warnings(_) => return Vec::new(),
        Block::Notes(notes) if notes.is_empty() => return Vec::new(),
        Block::Table(table) if !holds_values(table) => {
            return fitted(std::mem::take(table), rows, subject, printing);
        }
        Block::Table(values) | Block::Method { values, .. } => condense_values(values, references),
        _ => {}
    }
    vec![block]
}

fn fitted(mut table: Table, rows: usize, subject: &Subject, printing: &Printing) -> Vec<Block> {
    let site = &subject.study.site;
    let now = site.as_of.or(site.history.last_year_with_waste()).unwrap_or(site.history.first_year);
    let note = (!printing.with_details).then(|| thin(&mut table, rows, now)).flatten();
    tighten(&mut table);
    let strips = strips(&table, subject.project.units, printing.language).into_iter().map(Block::Table);
    strips.chain(note.map(|note| Block::Notes(vec![note]))).collect()
}
