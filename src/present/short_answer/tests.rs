use super::{assumptions, blocks};
use crate::{
    engine::study::Study,
    present::{Block, YearFrame, emissions, gas, headline},
    project::{Model, Project, WasteYear},
};

fn dump(kind: &str) -> Project {
    Project::new((2005..=2035).map(|year| WasteYear::new(year, crate::Tonnes(146_000.0))), [Model::new(kind)])
        .with("as_of", 2026)
}

fn verdict(project: &Project) -> String {
    let Block::Verdict(text) = &blocks(project, &Study::of(project).unwrap())[0] else { panic!() };
    text.english().to_string()
}

#[test]
fn assumed_wells_rank_first_until_the_user_speaks_of_them() {
    let ranked = |project: &Project| assumptions(project, &Study::of(project).unwrap());
    let first = ranked(&dump("ipcc")).remove(0);
    // Three quarters of the gas were taken to be collected.
    assert_eq!(first.input.panel, "wells");
    assert!((first.factor - 4.0).abs() < 1e-9);
    // A shallow dump's MCF is 0.4.
    let first = ranked(&dump("ipcc").with("wells_from", "never")).remove(0);
    assert_eq!(first.input.key, Some("site_type"));
    assert!((first.factor - 2.5).abs() < 1e-9);
}

#[test]
fn a_site_that_has_not_opened_is_answered_for_its_peak() {
    let project = dump("landgem").with("as_of", 2000);
    assert!(
        verdict(&project).starts_with("The site opens in 2005, so it has no gas yet. At its peak, in 2036")
    );
    assert!(headline(&Study::of(&project).unwrap()).iter().all(|figure| figure.exact.unwrap() > 0.0));
}

#[test]
fn the_years_shown_cut_every_chart_and_change_no_figure() {
    let shown = |project: Project| {
        let study = Study::of(&project).unwrap();
        let sections =
            [gas::results(&study, gas::GasUnits::default()), emissions::sections(&project, &study).unwrap()];
        let mut all: Vec<Block> = sections.into_iter().flatten().flat_map(|section| section.blocks).collect();
        YearFrame::of(&study.site).cut(&mut all);
        let ends: Vec<i32> = all
            .iter()
            .filter_map(
                |block| if let Block::Chart(chart) = block { chart.years.last().copied() } else { None },
            )
            .collect();
        all.retain(|block| matches!(block, Block::Figures(_) | Block::Verdict(_)));
        (ends, (all, headline(&study), verdict(&project)))
    };
    let (whole, cut) = (shown(dump("landgem")), shown(dump("landgem").with("last_year", 2020)));
    assert_eq!((whole.0, cut.0), (vec![2144; 3], vec![2020; 3]));
    assert_eq!(whole.1, cut.1);
}

#[test]
fn the_latest_meter_reading_is_set_beside_the_model() {
    let mut project = dump("landgem").with("wells_from", 2010);
    let notes = |project: &Project| {
        let Block::Notes(notes) = &blocks(project, &Study::of(project).unwrap())[1] else { panic!() };
        Vec::from_iter(notes.iter().map(|note| note.english()))
    };
    assert_eq!(notes(&project).len(), 2);
    let half = Study::of(&project).unwrap().lead().collected_t[20] / 2.0;
    project.measured =
        serde_json::from_value(serde_json::json!([{ "year": 2025, "methane_t": half }])).unwrap();
    assert!(notes(&project)[1].starts_with("In 2025 the meter showed 50 % of what the model collects."));
}

#[test]
fn a_year_with_a_zero_too_many_is_named() {
    let warnings = |in_2022: f64| {
        let waste = [(2021, 60_100.0), (2022, in_2022), (2023, 64_000.0)];
        let rows = waste.map(|(year, tonnes)| WasteYear::new(year, crate::Tonnes(tonnes)));
        let project = dump("landgem").with_waste(rows).with("wells_from", "never");
        let Some(Block::Warnings(all)) = blocks(&project, &Study::of(&project).unwrap()).pop() else {
            panic!()
        };
        all.iter().map(|warning| warning.english()).collect::<String>()
    };
    assert!(warnings(620_000.0).contains("The waste of 2022 is 10 times that of the years beside it."));
    assert_eq!(warnings(120_000.0), "");
}

#[test]
fn records_that_stop_a_few_years_ago_are_not_silently_taken_as_a_closure() {
    let asks = |project: Project| {
        let listed = assumptions(&project, &Study::of(&project).unwrap());
        listed.iter().any(|assumption| assumption.input.panel == "closure")
    };
    assert!(asks(dump("landgem").with("as_of", 2037)));
    assert!(!asks(dump("landgem").with("as_of", 2037).with("closure_year", 2035)));
    assert!(!asks(dump("landgem")) && !asks(dump("landgem").with("as_of", 2060)));
}
