use super::CellBlock;
use crate::{
    base::{numbers::DecimalMark, quantity::Tonnes, units::System},
    document::{CellAddress, Document, Drafts, ExampleMark, PasteError, Place, SheetCell, TableId},
    engine::{new_site::own_table, site::WELLS_FROM, study::Study},
    language::Language,
    project::{Model, Project, Stream, WasteYear},
};
use serde_json::{Value, json};

const TOP: CellAddress = CellAddress { row: 0, column: 0 };

fn english() -> Language {
    Language::of("en")
}

fn by_stream(year: i32, household: f64, industrial: f64) -> WasteYear {
    WasteYear::by_stream(
        year,
        [(Stream::Household, Tonnes(household)), (Stream::Industrial, Tonnes(industrial))],
    )
}

fn plain() -> Document {
    let waste = [by_stream(2000, 30.0, 10.0).estimated(), by_stream(2001, 10.0, 40.0)];
    Document::new(String::new(), Project::new(waste, [Model::new("ipcc"), Model::new("landgem")]))
}

fn divided() -> Document {
    let mut document = plain();
    document.add_cell(&english()).unwrap();
    document
}

fn put(document: &mut Document, table: TableId, (row, column): (usize, usize), text: &str) {
    let system = document.project.units;
    document.edit_sheet(table, |sheet| {
        sheet.set(CellAddress { row, column }, sheet.columns()[column].read(text, system, None));
    });
}

fn paste(document: &mut Document, at: CellAddress, text: &str) -> Result<(), String> {
    let block = CellBlock::read(document, at, text, &english()).unwrap().unwrap();
    document.paste_cells(block, &english()).map(drop).map_err(|cause| cause.english())
}

/// Each cell's name, with its years and totals.
fn totals(document: &Document) -> Value {
    let rows = |waste: &[WasteYear]| {
        waste.iter().map(|row| json!([row.year, row.total().0 as i64])).collect::<Value>()
    };
    document.project.cells.iter().map(|cell| json!([cell.name, rows(&cell.waste)])).collect()
}

#[test]
fn dividing_changes_no_result_and_removing_the_new_cell_gives_the_site_back() {
    let mut before = plain();
    before.set(Place::Site, "closure_year", Some(2010.into()));
    let mut document = before.clone();
    document.add_cell(&english()).unwrap();
    assert_eq!(document.project.cells[0].waste, before.project.waste);
    let methane = |of: &Document| Study::of(&of.project).unwrap().lead().methane_t.clone();
    assert_eq!(methane(&document), methane(&before));
    document.remove_cell(1, &english()).unwrap();
    assert_eq!(document, before);
}

#[test]
fn the_last_cell_gives_the_site_its_settings_and_stays_closed() {
    let mut document = divided();
    put(&mut document, TableId::Cells, (2, 2), "7");
    document.set(Place::Site, "closure_year", Some(2030.into()));
    for (key, value) in
        [("wells_from", json!(2005)), ("oxidation", json!(0.2)), ("site_type", json!("unmanaged_deep"))]
    {
        document.set(Place::Cell(0), key, Some(value));
    }
    let as_cell = Study::of(&document.project).unwrap().lead().cells[0].clone();
    document.remove_cell(1, &english()).unwrap();
    let alone = Study::of(&document.project).unwrap();
    assert!(document.project.cells.is_empty());
    assert_eq!(alone.lead().collected_t, as_cell.collected_t);
    assert_eq!(alone.site.conditions.balance.oxidation, 0.2);
}

#[test]
fn edits_to_a_cells_totals_keep_its_streams() {
    let mut document = divided();
    put(&mut document, TableId::Cells, (1, 2), "5");
    assert_eq!(document.project.cells[0].waste, plain().project.waste);
    assert_eq!(document.project.cells[1].waste, [WasteYear::new(2001, Tonnes(5.0))]);
    put(&mut document, TableId::Cells, (0, 0), "1990");
    put(&mut document, TableId::Cells, (1, 1), "100");
    put(&mut document, TableId::Cells, (2, 1), "10");
    let expected =
        [by_stream(1990, 30.0, 10.0).estimated(), by_stream(2001, 20.0, 80.0), by_stream(2002, 2.0, 8.0)];
    assert_eq!(document.project.cells[0].waste, expected);

    put(&mut document, TableId::CellWaste(0), (1, 1), "1");
    assert_eq!(
        *document.sheet(TableId::Cells).cell(CellAddress { row: 1, column: 1 }),
        SheetCell::Number(81.0)
    );
}

#[test]
fn what_was_typed_moves_with_its_cell_and_is_autosaved() {
    let mut document = divided();
    document.add_cell(&english()).unwrap();
    put(&mut document, TableId::Cells, (0, 3), "lots");
    document.type_into(Place::Cell(2), &WELLS_FROM, "soon");
    document.rename_cell(2, "East");
    document.remove_cell(1, &english()).unwrap();
    assert_eq!(
        document.first_fault().unwrap().english(),
        "Waste placed (East, 2000): “lots” is not a number"
    );
    assert_eq!(
        document.field_faults(Place::Cell(1))[0].english(),
        "East: Wells collect gas from: “soon” is not a number"
    );
    let stored = serde_json::to_string(&document.drafts).unwrap();
    assert_eq!(serde_json::from_str::<Drafts>(&stored).unwrap(), document.drafts);
    let before = document.clone();
    assert!(document.remove_cell(0, &english()).is_err() && document == before);
}

#[test]
fn a_block_with_names_reads_the_same_however_it_was_copied() {
    for text in [
        "Year\tOld\tNew\n1990\t1000\t\n1991\t2000\t5\n1992\t\t6",
        "\tOld (t)\tNew (t)\t\r\n1990\t1,000.0\t-\r\n1991\t2,000\t5\r\n1992\t\t6\r\n\t\t\r\n",
        "Año;Old;New\n1992;;6\n1990;1.000,0\n1991;2.000;5",
        "year,Old,New\n1990,1000,\n1991,2000,5\n1992,,6",
    ] {
        let mut document = divided();
        paste(&mut document, TOP, text).unwrap();
        let expected = json!([["Old", [[1990, 1000], [1991, 2000]]], ["New", [[1991, 5], [1992, 6]]]]);
        assert_eq!((totals(&document), document.sheet(TableId::Cells).rows.len()), (expected, 3), "{text}");
    }
}

#[test]
fn a_block_that_names_a_cell_or_adds_one_keeps_the_others() {
    let mut document = divided();
    paste(&mut document, TOP, "Year\tNorth\n2001\t1,500").unwrap();
    document.edit_sheet(TableId::Cells, |sheet| sheet.settle(System::Metric, DecimalMark::Point));
    document.set(Place::Cell(1), "wells_from", Some(2005.into()));
    paste(&mut document, CellAddress { row: 0, column: 2 }, "North\tSouth\n1\t2\n\t3").unwrap();
    let expected = json!([
        ["Cell 1", [[2000, 40], [2001, 50]]],
        ["North", [[2000, 1]]],
        ["South", [[2000, 2], [2001, 3]]]
    ]);
    assert_eq!(totals(&document), expected);
    assert_eq!(document.project.cells[1].get("wells_from"), Some(&json!(2005)));
}

#[test]
fn a_block_with_totals_units_or_months_is_left_to_the_importer() {
    for text in [
        "Year\tA\tB\tSite\n2000\t1\t2\t3\n2001\t\t5\t5",
        "Year\tA\tB\tSo far\n2000\t1\t2\t3\n2001\t\t5\t8",
        "Year\tA (short tons)\tB (short tons)\n2000\t1\t2",
        "Month\tA\tB\n2000-01\t1\t2",
        "Cell\tYear\tWaste (t)\nA\t2000\t2",
        "Year\tA\tA\n2000\t1\t2",
    ] {
        assert_eq!(
            CellBlock::read(&divided(), TOP, text, &english()),
            Some(Err(PasteError::OtherHeadings)),
            "{text}"
        );
    }
}

#[test]
fn two_hundred_cells_are_the_limit() {
    let block = |count: usize| {
        let names: Vec<String> = (0..count).map(|number| format!("C{number}")).collect();
        format!("Year\t{}\n2000{}", names.join("\t"), "\t5".repeat(count))
    };
    let mut document = divided();
    assert_eq!(paste(&mut document, TOP, &block(201)).unwrap_err(), "The limit is 200 cells");
    assert_eq!(document, divided());
    paste(&mut document, TOP, &block(200)).unwrap();
    assert!(document.add_cell(&english()).is_err() && Study::of(&document.project).is_ok());
}

#[test]
fn one_history_for_the_site_takes_the_place_of_its_cells() {
    let mut document = divided();
    put(&mut document, TableId::Cells, (0, 2), "lots");
    document.type_into(Place::Cell(1), &WELLS_FROM, "soon");
    document.edit(|project| project.waste.clone_from(&plain().project.waste));
    assert_eq!(document, plain());
}

#[test]
fn cells_pasted_over_an_example_leave_nothing_of_it() {
    let mut document =
        Document::of_example(String::new(), ExampleMark::new(String::new(), 2026), System::Metric);
    document.add_cell(&english()).unwrap();
    paste(&mut document, TOP, "Year\tOld\tNew\n1990\t1,000\t\n1991\t\t5").unwrap();
    document.edit_sheet(TableId::Cells, |sheet| sheet.settle(System::Metric, DecimalMark::Point));
    assert_eq!(totals(&document), json!([["Old", [[1990, 1000]]], ["New", [[1991, 5]]]]));
    assert_eq!(document.project.site, own_table(2026, System::Metric).site);
}
