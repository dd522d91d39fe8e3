//! What no public call shows.

use super::{Emissions, screens};
use crate::{
    Model, Project, Tonnes, WasteYear,
    base::units::System,
    engine::{site::switch_units, study::Study},
    project::Measurement,
};
use serde_json::json;

fn site(years: std::ops::RangeInclusive<i32>, tonnes: f64) -> Project {
    Project::new(years.map(|year| WasteYear::new(year, Tonnes(tonnes))), [Model::new("landgem")])
}

#[test]
fn measured_emissions_and_recovery_give_the_gas_generated() {
    let passes = [(2010, 300.0), (2010, 420.0), (2011, 100.0)]
        .map(|(year, tonnes)| json!({ "year": year, "methane_kg_h": tonnes / 8.76 }));
    let project = site(2000..=2019, 1e5)
        .with_measured([Measurement::of_methane(2010, Tonnes(600.0))])
        .with_emissions("surveys", json!(passes));
    let balances = Emissions::of(&project).unwrap().surveys.balances(&Study::of(&project).unwrap().site);
    assert!((balances[0].generated_t.unwrap() - 1000.0).abs() < 1e-9);
    assert!((balances[0].efficiency().unwrap() - 0.6).abs() < 1e-12);
    assert_eq!(balances[1].generated_t, None);
}

#[test]
fn canada_and_california_go_by_the_waste_and_its_years() {
    for (years, tonnes, expected) in [
        (1990..=2009, 50_000.0, [false, true]),
        (2001..=2010, 50_000.0, [true, true]),
        (2015..=2024, 25_000.0, [false, false]),
        (2016..=2025, 25_000.0, [true, false]),
        (2001..=2010, 42_000.0, [false, true]),
    ] {
        let study = Study::of(&site(years, tonnes)).unwrap();
        let index = study.site.history.index(2026).unwrap();
        let screens = [screens::canada(&study, index), screens::california(&study, 0.75, index)];
        assert_eq!(screens.map(|screen| screen.is_large_enough), expected);
    }
}

#[test]
fn switching_units_leaves_entered_flows_at_their_temperature() {
    let mut project = site(2000..=2019, 1e5).with_measured([Measurement::of_flow(2010, 900.0, None)]);
    let before = Study::of(&project).unwrap().site.measured;
    switch_units(&mut project, System::Us);
    assert_eq!(Study::of(&project).unwrap().site.measured, before);
}
