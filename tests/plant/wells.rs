//! How many wells there are, which of them are paid for, and when.

use crate::{appraise, assert_warns, merged, site, support::*};
use midden::{Design, Project};
use serde_json::{Value, json};

fn design(changes: Value) -> Design {
    midden::design(&Project::from_json(&site(changes).to_string()).unwrap()).unwrap()
}

fn typical(changes: Value) -> Value {
    merged(json!({ "collection": { "well_rule": "typical" } }), changes)
}

fn says(warnings: &[String], words: &str) -> bool {
    warnings.iter().any(|warning| warning.contains(words))
}

#[test]
fn a_typical_site_is_like_the_median_real_one() {
    let design = design(typical(json!({ "waste": steady(1980..2020, 2e5) })));
    assert_eq!(design.wells, (19.0 * 8_f64.powf(0.77)).round() as u64);
    assert_near(design.wells as f64 / design.footprint_m2 * 1e4, 2.7, 0.01);
    assert_near(8e6 / design.footprint_m2, 24.0, 0.1);
    assert_near(design.spacing_m.powi(2) * 0.75_f64.sqrt() * design.wells as f64, design.footprint_m2, 1e-9);
    assert_eq!(design.pipes.iter().find(|pipe| pipe.key == "connector").unwrap().count, design.wells);
    assert_eq!(design.warnings, Vec::<String>::new());
}

#[test]
fn the_typical_count_stays_in_the_real_range_and_the_rule_by_depth_warns_outside_it() {
    for (depth, is_crowded) in [(30, false), (18, false), (12, true), (8, true)] {
        let deep = json!({ "plant": { "waste_depth_m": depth } });
        assert_eq!(says(&design(deep.clone()).warnings, "per hectare"), is_crowded);
        assert_eq!(says(&appraise(deep.clone()).warnings, "per hectare"), is_crowded);
        let real = design(typical(deep));
        assert!((55..=62).contains(&real.wells) && real.warnings.is_empty(), "{real:?}");
    }
    for footprint in [2e4, 2e5, 2e6] {
        let real = design(typical(json!({ "collection": { "footprint_m2": footprint } })));
        assert!((1.1..=5.6).contains(&(real.wells as f64 / footprint * 1e4)));
    }
    for wells in [10, 500] {
        assert_warns(&appraise(typical(json!({ "plant": { "wells": wells } }))), "per hectare");
    }
}

#[test]
fn what_exists_is_run_but_not_bought_again() {
    let with = |existing| {
        let quotes =
            json!({ "start_year": 2022, "well_cost": 1000, "flare_cost": 70_000, "mobilisation_cost": 500 });
        appraise(json!({ "plant": merged(quotes, existing) }))
    };
    let (bare, some) = (with(json!({})), with(json!({ "existing_wells": 100, "existing_flare": true })));
    assert_near(bare.capital - some.capital, 170_000.0, 1e-9);
    assert_eq!((some.wells, some.new_wells[0], &some.running_cost), (131, 31, &bare.running_cost));
    let all = with(json!({ "existing_wells": 140 }));
    assert_near(bare.capital - all.capital, 131_500.0, 1e-9);
    assert_eq!((all.wells, all.new_wells.iter().sum::<u64>()), (140, 0));
}

#[test]
fn a_site_that_collects_gas_is_asked_what_it_has() {
    for sign in [
        json!({ "measured": [{ "year": 2015, "methane_t": 4000 }] }),
        json!({ "wells_from": 2005, "as_of": 2026 }),
    ] {
        assert_warns(&appraise(sign.clone()), "existing wells");
        assert!(says(&design(sign.clone()).warnings, "existing wells"));
        assert!(!says(
            &appraise(merged(sign, json!({ "plant": { "existing_wells": 0 } }))).warnings,
            "existing wells"
        ));
    }
    assert!(!says(&appraise(json!({ "wells_from": 2028, "as_of": 2026 })).warnings, "existing wells"));
}

#[test]
fn wells_are_bought_and_run_as_the_waste_arrives() {
    let plant = json!({ "technology": "flare", "start_year": 2010, "life_years": 5, "blower_kwh_m3": 0,
                        "well_cost": 1000, "well_running_cost": 10, "flare_running_cost": 0 });
    let growing = appraise(typical(json!({ "plant": plant, "finance": { "inflation": 0 } })));
    let needed = |year: usize| (19.0 * (0.2 * (10 + year) as f64).powf(0.77)).round();
    for year in 1..5 {
        let bought = needed(year) - needed(year - 1);
        assert_near(growing.capital_by_year[year], bought * 1000.0 * 1.02_f64.powi(year as i32), 1e-9);
        assert_near(growing.running_cost[year], 10.0 * needed(year - 1), 1e-9);
        assert_near(
            -growing.cash_flow[year],
            growing.capital_by_year[year] + growing.running_cost[year],
            1e-9,
        );
    }
    assert_eq!((growing.new_wells[0], growing.new_wells[5]), (needed(0) as u64, 0));
}

#[test]
fn waste_after_the_plant_costs_it_nothing() {
    for rule in ["typical", "depth"] {
        let until = |end| {
            let plant = json!({ "start_year": 2010, "life_years": 10 });
            appraise(
                json!({ "waste": steady(2000..end, 2e5), "plant": plant, "collection": { "well_rule": rule } }),
            )
        };
        assert_eq!(until(2019).cash_flow, until(2060).cash_flow);
    }
}

#[test]
fn a_cell_gets_its_wells_when_they_are_planned() {
    let cell = |wells_from| json!({ "name": format!("From {wells_from}"), "waste": steady(2000..2010, 2e5), "wells_from": wells_from });
    let cells = appraise(typical(
        json!({ "waste": [], "cells": [cell(2012), cell(2015)], "plant": { "start_year": 2012 } }),
    ));
    assert_eq!(cells.new_wells[..5], [32, 0, 0, 23, 0]);
}

#[test]
fn the_blower_that_is_charged_is_the_one_that_the_design_states() {
    for power in ["design", "allowance"] {
        let changes = json!({ "plant": { "start_year": 2020, "blower_power": power } });
        let blower = design(changes.clone()).blower;
        assert_near(appraise(changes).blower_kwh[1] / 8760.0, blower.charged_kw, 1e-9);
        assert_eq!(blower.charged_kw == blower.power_kw, power == "design");
    }
}
