use super::{outline::anchors, *};
use crate::{
    base::{
        error::Result,
        message::{Message, verbatim},
    },
    engine::study::Study,
    language::Language,
    present::{Block, Column, Section, Table, gas::GasUnits},
    project::Project,
};
use serde_json::{Value, json};

fn project(keys: Value) -> Project {
    let waste: Vec<_> = (1990..2030).map(|year| json!({ "year": year, "tonnes": 150_000 })).collect();
    let mut file = json!({ "format": 2, "as_of": 2026, "waste": waste, "models": [{ "kind": "landgem" }] });
    keys.as_object().unwrap().iter().for_each(|(key, value)| file[key] = value.clone());
    Project::from_json(&file.to_string()).unwrap()
}

/// The parts that need no worker.
fn report(project: &Project, preset: ReportPreset) -> Report {
    let study = Study::of(project).unwrap();
    let subject = Subject { project, study: &study, units: GasUnits::default(), preset };
    let ticked = ReportPart::ALL.into_iter().filter(|part| preset.holds(*part, project));
    let parts: Vec<(_, Result<Vec<Section>>)> = ticked.map(|part| (part, subject.sections(part))).collect();
    Report::of(&subject, parts, &Printing { with_details: false, fault: None, language: &Language::of("en") })
}

fn cited(project: &Project) -> Vec<String> {
    let references = report(project, ReportPreset::Council).references;
    references
        .iter()
        .map(|entry| format!("{} {}", entry.authors.split(',').next().unwrap(), entry.year))
        .collect()
}

#[test]
fn the_preset_and_the_parts_follow_what_the_user_worked_on() {
    let new = |mut project: Project| {
        crate::engine::new_site::adopt_plant_assumptions(&mut project);
        project
    };
    for (keys, preset) in [
        (json!({ "country": "US" }), ReportPreset::Permit),
        (json!({ "country": "KE" }), ReportPreset::Council),
        (
            json!({ "country": "KE", "finance": { "currency": "KES", "exchange_rate": 130 } }),
            ReportPreset::Council,
        ),
        (json!({ "country": "US", "finance": { "electricity_price": 0.1 } }), ReportPreset::Lender),
        (json!({ "country": "US", "scenarios": [{ "name": "A" }] }), ReportPreset::Council),
    ] {
        assert_eq!(ReportPreset::suiting(&new(project(keys.clone()))), preset, "{keys}");
    }
    let untouched = new(project(json!({})));
    let held = ReportPart::ALL.into_iter().filter(|part| ReportPreset::Everything.holds(*part, &untouched));
    assert_eq!(Vec::from_iter(held), ReportPart::ALL[..4]);
}

#[test]
fn references_follow_the_model_and_the_values_in_force() {
    let dutch =
        json!({ "models": [{ "kind": "tno_first_order", "label": "Sipatela 2017" }], "gwp_source": "ar6" });
    let (us, dutch) = (cited(&project(json!({}))), cited(&project(dutch)));
    let has = |list: &[String], name: &str| list.iter().any(|entry| entry == name);
    assert!(has(&us, "Alexander 2005") && has(&us, "IPCC 2013") && !has(&us, "Oonk 1994"), "{us:?}");
    assert!(has(&dutch, "Oonk 1994") && has(&dutch, "IPCC 2021") && !has(&dutch, "IPCC 2013"), "{dutch:?}");
    assert!(!has(&dutch, "Sipatela 2017"), "a user's own text is no citation");
}

#[test]
fn every_anchor_of_an_outline_is_set_somewhere() {
    fn read(folder: &std::path::Path, all: &mut String) {
        for path in folder.read_dir().unwrap().map(|entry| entry.unwrap().path()) {
            if path.is_dir() {
                read(&path, all);
            } else if !["outline.rs", "reader.rs", "front.rs"].iter().any(|user| path.ends_with(user)) {
                all.push_str(&std::fs::read_to_string(path).unwrap());
            }
        }
    }
    let mut source = String::new();
    read("src/present".as_ref(), &mut source);
    assert_eq!(anchors().find(|anchor| !source.contains(&format!("\"{anchor}\""))), None);
}

#[test]
fn a_long_table_keeps_the_years_around_now_and_every_fifth_other() {
    let column = Column::years(verbatim("Year"), 1950..=2090);
    let mut table = Table::new(verbatim(""), vec![column; 4]);
    let note = tables::thin(&mut table, 62, 2026).unwrap().english();
    let kept = (1950..=2090).filter(|year| (2006..=2046).contains(year) || year % 5 == 0);
    assert_eq!(table.columns[3], Column::years(verbatim("Year"), kept));
    assert_eq!(note, "This table gives every year from 2006 to 2046, and every fifth year otherwise.");
}

#[test]
fn advice_and_hints_stay_off_the_paper() {
    let project = project(json!({ "models": [{ "kind": "ipcc" }], "rain_mm": 500, "country": "US" }));
    let Report { front, chapters, .. } = report(&project, ReportPreset::Everything);
    let sections = chapters.into_iter().flat_map(|chapter| chapter.sections);
    let text = words_of(sections.flat_map(|section| section.blocks).chain(front.warnings).collect());
    assert!(text.contains("Rain alone does not decide its climate zone."));
    assert!(!text.contains("Enter ") && !text.contains("If this is empty"), "{text}");
}

fn words_of(blocks: Vec<Block>) -> String {
    let mut text = String::new();
    for mut block in blocks {
        messages::each_message(&mut block, &mut |message: &mut Message| text += &message.english());
    }
    text
}

#[test]
fn page_one_tells_of_a_meter_that_disagrees_with_its_figures() {
    let project = project(json!({ "wells_from": 2000, "measured": [{ "year": 2025, "methane_t": 900 }] }));
    for preset in [ReportPreset::Permit, ReportPreset::Council] {
        let text = words_of(report(&project, preset).front.answer);
        assert!(text.contains("In 2025 the meter showed") && !text.contains("adopt a fit"), "{text}");
    }
}

#[test]
fn page_one_gives_a_warning_once() {
    let project = project(json!({ "models": [{ "kind": "subpart_hh" }], "country": "US" }));
    let text = words_of(report(&project, ReportPreset::Permit).front.warnings);
    assert_eq!(text.matches("This is subpart HH as it stood until 2024").count(), 1, "{text}");
}
