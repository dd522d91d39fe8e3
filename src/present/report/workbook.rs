use super::{
    ReportPart,
    inputs::other_tables,
    warnings::{distinct_warnings, error_as_warning},
};
use crate::{
    base::{
        error::{Error, Result},
        message::{Message, verbatim},
    },
    language::Language,
    present::{Block, Column, Section, Table, YearFrame, entered::TableId, export::xlsx},
    project::Project,
};

/// The waste, other inputs, assumptions, warnings, and one sheet for each part's results.
/// A part that failed becomes a warning.
pub fn workbook(
    project: &Project,
    parts: Vec<(ReportPart, Result<Vec<Section>>)>,
    frame: YearFrame,
    language: &Language,
) -> Result<Vec<u8>> {
    let left_out = |part: ReportPart, error: Error| {
        let warning = error_as_warning(part, &error, project.units);
        vec![Section::new(part.title(), vec![Block::Warnings(vec![warning])])]
    };
    let mut parts: Vec<_> = parts
        .into_iter()
        .map(|(part, sections)| (part.title(), sections.unwrap_or_else(|error| left_out(part, error))))
        .collect();
    parts.iter_mut().flat_map(|(_, sections)| sections).for_each(|section| frame.cut(&mut section.blocks));
    let sections = || parts.iter().flat_map(|(_, sections)| sections);
    let about = [
        (text!("Project"), verbatim(&project.name)),
        (text!("Notes"), verbatim(&project.notes)),
        (text!("Made with"), verbatim(concat!("Midden ", env!("CARGO_PKG_VERSION")))),
    ];
    let about = Table::new(
        text!("About"),
        vec![
            Column::text(text!("Item"), about.iter().map(|row| row.0)),
            Column::text(text!("Value"), about.map(|row| row.1)),
        ],
    );

    let mut sheets = vec![
        (text!("Waste"), vec![TableId::of_waste(project).table(project, &[])]),
        (text!("Inputs"), std::iter::once(about).chain(other_tables(project)).collect()),
        (
            text!("Assumptions"),
            sections().flat_map(|section| &section.blocks).flat_map(assumption_tables).collect(),
        ),
        (
            text!("Warnings"),
            sentences(text!("Warnings"), &distinct_warnings([], sections())).into_iter().collect(),
        ),
    ];
    sheets.extend(
        parts.iter().map(|(name, sections)| (*name, sections.iter().flat_map(result_tables).collect())),
    );
    xlsx(&sheets, project.units, language)
}

fn sentences(title: impl Into<Message>, lines: &[Message]) -> Option<Table> {
    (!lines.is_empty()).then(|| Table::new(title, vec![Column::text(text!("Note"), lines)]))
}

fn assumption_tables(block: &Block) -> Vec<Table> {
    if let Block::Folded { blocks, .. } = block {
        return blocks.iter().flat_map(assumption_tables).collect();
    }
    let Block::Method { title, equations, notes, values } = block else { return Vec::new() };
    sentences(title, &[equations.as_slice(), notes].concat())
        .into_iter()
        .chain((values.rows() > 0).then(|| values.clone()))
        .collect()
}

fn result_tables(section: &Section) -> Vec<Table> {
    let (mut lines, mut tables) = (Vec::new(), Vec::new());
    for block in &section.blocks {
        match block {
            Block::Verdict(text) | Block::Judgement(_, text) => lines.push(text.clone()),
            Block::Notes(notes) | Block::Explanation(notes) => lines.extend(notes.iter().cloned()),
            Block::Figures(figures) => tables.push(Table::of_figures(&section.title, figures)),
            Block::Chart(chart) => tables.push(chart.table()),
            Block::Table(table) | Block::Details(table) => tables.push(table.clone()),
            Block::Plot(plot) => tables.push(plot.table()),
            Block::Folded { title, blocks, .. } => {
                tables.extend(result_tables(&Section::new(title, blocks.clone())))
            }
            Block::Diagram(_)
            | Block::Timeline(_)
            | Block::Warnings(_)
            | Block::Method { .. }
            | Block::Tornado(_) => {}
        }
    }
    sentences(&section.title, &lines).into_iter().chain(tables).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        engine::study::Study,
        present::{
            gas,
            report::{ReportPreset, Subject},
        },
        project::examples::EXAMPLES,
    };
    use calamine::{Data, Reader, Xlsx};

    #[test]
    fn inputs_assumptions_and_results_have_their_own_sheets_with_numbers_as_numbers() {
        let project = EXAMPLES[1].project();
        let study = Study::of(&project).unwrap();
        let subject = Subject {
            project: &project,
            study: &study,
            units: gas::GasUnits::default(),
            preset: ReportPreset::Everything,
        };
        let parts = vec![
            (ReportPart::Assumptions, subject.sections(ReportPart::Assumptions)),
            (ReportPart::Gas, subject.sections(ReportPart::Gas)),
        ];
        let mut book = Xlsx::new(std::io::Cursor::new(
            workbook(&project, parts, YearFrame::of(&study.site), &Language::of("en")).unwrap(),
        ))
        .unwrap();
        assert_eq!(book.sheet_names(), ["Waste", "Inputs", "Assumptions", "Gas"]);
        let assumptions = book.worksheet_range("Assumptions").unwrap();
        let k = assumptions.rows().find(|row| row[0] == "Decay rate k").unwrap();
        assert_eq!(k[1..3], [Data::Float(0.05), Data::String("1/yr".to_owned())]);
    }
}
