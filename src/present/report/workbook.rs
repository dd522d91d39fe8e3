use super::{inputs::other_tables, warnings};
use crate::{
    base::error::Result,
    present::{
        Block, Column, Section, Table,
        export::{waste_table, xlsx},
    },
    project::Project,
};

/// The waste, other inputs, assumptions, warnings, and one sheet for each named part's results.
pub fn workbook(project: &Project, parts: &[(&str, Vec<Section>)]) -> Result<Vec<u8>> {
    let sections = || parts.iter().flat_map(|(_, sections)| sections);
    let about = [
        ("Project", project.name.as_str()),
        ("Notes", &project.notes),
        ("Made with", concat!("Midden ", env!("CARGO_PKG_VERSION"))),
    ];
    let about = Table::new(
        "About",
        vec![Column::text("Item", about.map(|row| row.0)), Column::text("Value", about.map(|row| row.1))],
    );

    let mut sheets = vec![
        ("Waste", vec![waste_table(project)]),
        ("Inputs", std::iter::once(about).chain(other_tables(project)).collect()),
        ("Assumptions", sections().flat_map(|section| &section.blocks).flat_map(assumption_tables).collect()),
        ("Warnings", sentences("Warnings", &warnings(sections())).into_iter().collect()),
    ];
    sheets.extend(
        parts.iter().map(|(name, sections)| (*name, sections.iter().flat_map(result_tables).collect())),
    );
    xlsx(&sheets, project.units)
}

fn sentences(title: &str, lines: &[String]) -> Option<Table> {
    (!lines.is_empty()).then(|| Table::new(title, vec![Column::text("Note", lines)]))
}

fn assumption_tables(block: &Block) -> Vec<Table> {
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
            Block::Verdict(text) => lines.push(text.clone()),
            Block::Notes(notes) => lines.extend(notes.iter().cloned()),
            Block::Figures(figures) => tables.push(Table::of_figures(&section.title, figures)),
            Block::Chart(chart) => tables.push(chart.table()),
            Block::Table(table) | Block::Details(table) => tables.push(table.clone()),
            Block::Warnings(_) | Block::Method { .. } => {}
        }
    }
    sentences(&section.title, &lines).into_iter().chain(tables).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{engine::run::Study, present, project::examples::EXAMPLES};
    use calamine::{Data, Reader, Xlsx};

    #[test]
    fn inputs_assumptions_and_results_have_their_own_sheets_with_numbers_as_numbers() {
        let project = EXAMPLES[1].project();
        let study = Study::of(&project).unwrap();
        let parts = [("Models", super::super::assumptions(&study)), ("Gas", present::gas::results(&study))];
        let mut book = Xlsx::new(std::io::Cursor::new(workbook(&project, &parts).unwrap())).unwrap();
        assert_eq!(book.sheet_names(), ["Waste", "Inputs", "Assumptions", "Gas"]);
        let assumptions = book.worksheet_range("Assumptions").unwrap();
        let k = assumptions.rows().find(|row| row[0] == "Decay rate k").unwrap();
        assert_eq!(k[1..3], [Data::Float(0.05), Data::String("1/yr".to_owned())]);
    }
}
