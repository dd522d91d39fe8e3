use super::{paste::paste, *};
use crate::{
    base::{
        numbers::DecimalMark,
        units::{self, System},
    },
    language::Language,
    project::{Model, Project, form::Param},
};

const TOP: CellAddress = CellAddress { row: 0, column: 0 };

fn pasted(text: &str) -> (Document, Result<CellRange, PasteError>) {
    let mut document = Document::new(String::new(), Project::new([], [Model::new("landgem")]));
    let outcome = document.edit_sheet(TableId::Waste, |sheet| {
        paste(sheet, CellRange::at(TOP), text, System::Metric, None, &Language::of("en"))
    });
    (document, outcome)
}

fn waste(document: &Document) -> Vec<(i32, f64)> {
    document.project.waste.iter().map(|row| (row.year(), row.total().0)).collect()
}

#[test]
fn a_block_reads_the_same_however_it_was_copied() {
    for text in [
        "2000\t1234.5\n2001\t2000",
        "Year\tWaste (t)\r\n2000\t1,234.5\r\n2001\t2,000\r\n",
        "2000;1.234,5\n2001;2.000",
        "2000\t1 234,5\t\n2001\t2 000\t",
        "year,tonnes\n2000,\"1,234.5\"\n2001,2000",
    ] {
        assert_eq!(waste(&pasted(text).0), [(2000, 1234.5), (2001, 2000.0)], "{text}");
    }
}

#[test]
fn a_block_with_two_readings_waits_for_one_answer() {
    let (mut document, _) = pasted("2000\t49,505\n2001\t51,974");
    assert!(waste(&document).is_empty() && document.first_fault().unwrap().english().contains("two ways"));
    document.edit_sheet(TableId::Waste, |sheet| sheet.settle(System::Metric, DecimalMark::Point));
    assert_eq!((waste(&document), document.first_fault()), (vec![(2000, 49505.0), (2001, 51974.0)], None));
}

#[test]
fn a_block_that_does_not_fit_changes_nothing() {
    for (text, error) in [
        ("Year\tShort tons\n2000\t5", PasteError::OtherHeadings),
        ("2000\t1\t2", PasteError::TooWide),
        (&"2000\t1\n".repeat(501), PasteError::TooLong),
    ] {
        let (document, outcome) = pasted(text);
        assert_eq!((outcome, document.sheet(TableId::Waste).rows.len()), (Err(error), 0));
    }
}

#[test]
fn faults_are_marked_in_place_and_the_text_stays() {
    let sheet = pasted("2000\t-5\n2001\tlots\n2001\t1\n1700\t1").0.sheet(TableId::Waste);
    let faults: Vec<_> = sheet
        .faults(System::Metric)
        .into_iter()
        .map(|(address, fault)| (address.row, address.column, fault.cause.english()))
        .collect();
    let expected = [
        (0, 1, "Waste cannot be negative"),
        (1, 1, "“lots” is not a number"),
        (2, 0, "2001 is listed twice"),
        (3, 0, "Year must be from 1800 to 2500, not 1700"),
    ];
    assert_eq!(faults, expected.map(|(row, column, cause)| (row, column, cause.to_owned())));
    assert_eq!(
        sheet.copy(
            CellRange { active: TOP, corner: CellAddress { row: 1, column: 1 } },
            System::Metric,
            &Language::of("en")
        ),
        "2000\t-5\n2001\tlots"
    );
}

#[test]
fn filling_down_counts_years_and_repeats_amounts() {
    let (mut document, _) = pasted("2000\t7");
    document.edit_sheet(TableId::Waste, |sheet| {
        sheet.fill_down(CellRange { active: TOP, corner: CellAddress { row: 2, column: 1 } })
    });
    assert_eq!(waste(&document), [(2000, 7.0), (2001, 7.0), (2002, 7.0)]);
}

#[test]
fn replacing_the_waste_drops_its_draft_but_other_edits_keep_it() {
    let (mut document, _) = pasted("2000\tlots");
    document.edit(|project| project.name = "Renamed".to_owned());
    assert!(document.first_fault().is_some());
    document.edit(|project| project.waste = pasted("2000\t1").0.project.waste.clone());
    assert_eq!(document.first_fault(), None);
}

#[test]
fn a_fields_range_settles_a_reading_and_its_unit_is_converted() {
    let mut document = pasted("2000\t1").0;
    document.type_into(Place::Site, &Param::fraction("oxidation", text!("Oxidation")), "12,500 %");
    assert_eq!(document.project.site.get("oxidation").unwrap(), 0.125);
    document.edit(|project| project.units = System::Us);
    document.type_into(
        Place::Site,
        &Param::new("design_capacity_t", text!("Capacity"), units::TONNES, 0.0, 1e9),
        "1000",
    );
    assert!(
        (document.project.site.get("design_capacity_t").unwrap().as_f64().unwrap() - 907.184_74).abs() < 1e-9
    );
}

#[test]
fn a_refused_field_is_stored_without_words_and_explained_when_reopened() {
    let mut document = pasted("2000\t1").0;
    document.type_into(Place::Site, &Param::fraction("oxidation", text!("Oxidation")), "lots");
    let stored = serde_json::to_value(&document.drafts).unwrap();
    assert_eq!(stored["fields"], serde_json::json!({ "site.oxidation": { "text": "lots" } }));

    let format_1 = r#"{ "fields": { "models.0.k": { "text": "fast", "label": "Old", "cause": "Old" } } }"#;
    document.drafts = serde_json::from_str(format_1).unwrap();
    assert_eq!(document.first_fault().unwrap().english(), "Decay rate k: “fast” is not a number");
}

#[test]
fn keystrokes_in_one_input_undo_together() {
    let step = |id: &str| Document { id: id.to_owned(), ..Document::default() };
    let mut log = UndoLog::default();
    log.record(step("a"), Some("k".to_owned()));
    log.record(step("b"), Some("k".to_owned()));
    assert_eq!(log.undo(step("c")), Some(step("a")));
    assert!(!log.can_undo());
    assert_eq!(log.redo(step("a")), Some(step("c")));
}

#[test]
fn discarding_takes_back_only_the_entry_at_fault() {
    let (mut document, _) = pasted("2000\t10\n2001\t20\n2002\t30\nTotal\t60");
    let good = [(2000, 10.0), (2001, 20.0), (2002, 30.0)];
    document.discard_first_fault();
    assert_eq!((waste(&document), document.first_fault()), (good.to_vec(), None));

    for (column, text) in [(1, "2O"), (0, "2OO1"), (0, "2000"), (0, "2002")] {
        document.edit_sheet(TableId::Waste, |sheet| {
            let cell = sheet.columns()[column].read(text, System::Metric, None);
            sheet.set(CellAddress { row: 1, column }, cell);
        });
        assert!(document.first_fault().is_some(), "{text}");
        document.discard_first_fault();
        assert_eq!((waste(&document), document.first_fault()), (good.to_vec(), None), "{text}");
    }
}

#[test]
fn a_site_for_ones_own_table_keeps_the_quick_starts_answers() {
    let (mut document, _) = pasted("2000\t10");
    assert_eq!(document.own_table_project(2026).unwrap().models[0].kind, "landgem");
    document.set(QUICK_START, "country", Some("KE".into()));
    assert_eq!(document.own_table_project(2026).unwrap_err().place(), "climate");
    document.set(QUICK_START, "climate", Some("tropical_dry".into()));
    let stored =
        |document: &Document| serde_json::to_value(document.own_table_project(2026).unwrap()).unwrap();
    let own = stored(&document);
    assert_eq!([&own["country"], &own["wells_from"], &own["models"][0]["kind"]], ["KE", "never", "ipcc"]);
    assert!(own["waste"].as_array().unwrap().is_empty() && own.get("closure_year").is_none(), "{own}");
    document.set(QUICK_START, "wells_from", Some(2012.into()));
    assert_eq!(stored(&document)["wells_from"], 2012);
}
