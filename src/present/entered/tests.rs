use super::TableId;
use crate::{
    base::{
        numbers::DecimalMark,
        quantity::{Reference, Tonnes},
        units::System,
    },
    import::{Choices, Import, Target},
    language::Language,
    present::{export::csv, report::workbook},
    project::{CellRecord, Model, Project, Stream, WasteYear},
};

fn site(names: &[&str], has_streams: bool, units: System) -> Project {
    let cell = |(place, name): (i32, &&str)| {
        let row = |year: i32| {
            let tonnes = Tonnes(f64::from(1000 * (place + 2) + 7 * year) + 0.125);
            if has_streams && place == 1 {
                WasteYear::by_stream(year, [(Stream::Household, tonnes), (Stream::Industrial, Tonnes(300.0))])
            } else {
                WasteYear::new(year, tonnes)
            }
        };
        CellRecord::new(name, (2000 + 3 * place..2005 + 3 * place).map(row)).with("wells_from", 2030 + place)
    };
    let mut project = Project::new([], [Model::new("landgem")]);
    (project.cells, project.units) = ((0..).zip(names).map(cell).collect(), units);
    project
}

/// Every amount to the gram, with its cell and that cell's settings.
fn amounts(project: &Project) -> Vec<String> {
    let of_cell = |cell: &CellRecord| {
        let streams = cell.waste.iter().flat_map(|row| row.streams().map(|amount| (row.year, amount)));
        let line = |(year, (stream, tonnes)): (i32, (Stream, Tonnes))| {
            format!("{} {:?} {year} {stream:?} {:.6}", cell.name, cell.settings, tonnes.0)
        };
        streams.map(line).collect::<Vec<_>>()
    };
    project.cells.iter().flat_map(of_cell).collect()
}

#[test]
fn the_waste_csv_and_the_workbook_import_again_as_the_same_cells() {
    let (language, mut faults) = (Language::of("en"), Vec::new());
    for names in [
        &["Old", "Closed", "Active"][..],
        &["Cell 1", "Cell 2"],
        &["2", "10", "1"],
        &["Household", "Industrial"],
        &["Phase 1 (1990s)", "East, upper", "北区"],
    ] {
        for (has_streams, units) in [(false, System::Metric), (true, System::Metric), (true, System::Us)] {
            let project = site(names, has_streams, units);
            let table = TableId::of_waste(&project).table(&project, &[]);
            for (name, bytes) in [
                ("point.csv", csv(&table, units, DecimalMark::Point, &language)),
                ("comma.csv", csv(&table, units, DecimalMark::Comma, &language)),
                ("book.xlsx", workbook(&project, Vec::new(), Default::default(), &language).unwrap()),
            ] {
                let import = Import::new(
                    Target::Cells,
                    vec![(name.to_owned(), bytes.len())],
                    Choices::new(),
                    Reference::NORMAL,
                );
                let preview = import.preview(&import.open(&bytes, &mut |_| ()), &mut |_| ());
                let mut again = project.clone();
                again.cells.iter_mut().for_each(|cell| cell.waste.clear());
                preview.found.into_iter().for_each(|found| found.put_into(&mut again));
                if amounts(&again) != amounts(&project) {
                    let questions = preview.controls.iter().filter_map(|control| control.question.as_ref());
                    let said: Vec<_> = questions.chain(&preview.fault).map(|text| text.english()).collect();
                    faults.push(format!(
                        "{names:?} {has_streams} {name}: {said:?} {:?}",
                        amounts(&again).first()
                    ));
                }
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
