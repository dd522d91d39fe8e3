//! Wells and a cap decide what is collected, in every result alike.

use crate::support::*;
use midden::ForecastOptions;
use serde_json::{Value, json};

fn dump(changes: Value) -> Value {
    let site = json!({ "waste": steady(2005..2036, 146_000.0), "models": [{ "kind": "landgem", "preset": "inventory" }] });
    with(&site, changes)
}

#[test]
fn a_dump_without_wells_emits_all_that_its_cover_does_not_oxidise() {
    let model = &estimate(dump(json!({ "wells_from": "never" }))).models[0];
    assert!(model.collected_methane_t.iter().all(|tonnes| tonnes.0 == 0.0));
    assert_near(model.emitted_methane_t[21].0, 0.9 * model.methane_t[21].0, 1e-12);
    assert_eq!((model.emitted_methane_t[21].0 * 28.0 / 100.0).round(), 1398.0);
}

#[test]
fn nothing_is_collected_before_the_wells_and_the_cap_sets_the_share_after() {
    for kind in kinds() {
        let site = dump(
            json!({ "models": [{ "kind": kind }], "wells_from": 2020, "capped_from": 2037, "collection_efficiency": 0.5,
            "collection_by_year": [{ "year": 2010, "efficiency": 0.4 }, { "year": 2050, "efficiency": 0.2 }] }),
        );
        let model = &estimate(site.clone()).models[0];
        for (year, share) in [(2009, 0.0), (2019, 0.0), (2020, 0.4), (2036, 0.4), (2037, 0.85), (2050, 0.2)] {
            assert_near(
                model.collected_methane_t[year - 2005].0,
                share * model.methane_t[year - 2005].0,
                1e-12,
            );
        }
        let band = midden::forecast(&project(&site), ForecastOptions::default().draws(64))
            .unwrap()
            .collected_methane_t;
        assert!(band.p90[..15].iter().all(|tonnes| tonnes.0 == 0.0) && band.p10[15].0 > 0.0, "{kind}");
    }
}

#[test]
fn a_plant_brings_wells_where_there_are_none_and_waits_for_planned_ones() {
    let appraise = |wells: Value| {
        let plant = json!({ "start_year": 2030, "sizing": "manual", "capacity_kw": 1000 });
        midden::appraise(&project(&dump(json!({ "wells_from": wells, "plant": plant })))).unwrap()
    };
    let own = appraise(json!("never"));
    assert!(own.net_kwh[1] > 0.0);
    assert_eq!(own.cash_flow, appraise(json!(2030)).cash_flow);
    let late = appraise(json!(2033));
    assert_eq!((&late.net_kwh[..4], &late.net_kwh[4..]), (&[0.0; 4][..], &own.net_kwh[4..]));
    assert!(late.warnings.iter().any(|warning| warning.contains("before the wells in 2033")));
}

#[test]
fn a_project_that_says_nothing_of_collection_is_told_what_was_assumed() {
    let is_told = |changes| {
        estimate(dump(changes))
            .warnings
            .iter()
            .any(|warning| warning.contains("assumed to have collected 75 %"))
    };
    assert!(is_told(json!({})));
    for told in [
        json!({ "wells_from": 2005 }),
        json!({ "collection_efficiency": 0.75 }),
        json!({ "cover": "intermediate" }),
        json!({ "collection_by_year": [{ "year": 2005, "efficiency": 0.75 }] }),
        json!({ "models": [{ "kind": "subpart_hh", "area_intermediate_m2": 1000 }] }),
    ] {
        assert!(!is_told(told.clone()), "{told}");
    }
}

#[test]
fn wells_before_the_waste_and_a_cap_before_closure_are_refused() {
    assert_refused(&dump(json!({ "wells_from": 2004 })), "wells_from", "before the first waste in 2005");
    assert_refused(&dump(json!({ "wells_from": "soon" })), "wells_from", "never");
    assert_refused(
        &dump(json!({ "capped_from": 2036, "closure_year": 2040 })),
        "capped_from",
        "before the last waste in 2040",
    );
}

#[test]
fn the_sites_of_a_portfolio_share_the_year_of_wells_whenever_they_opened() {
    let sites = json!([{ "name": "Old", "waste": steady(2000..2001, 1e5) }, { "name": "New", "waste": steady(2020..2021, 1e5) }]);
    let totals = midden::portfolio(&project(&dump(json!({ "wells_from": 2010, "sites": sites })))).unwrap();
    assert_eq!(totals.collected_methane_t[9].0, 0.0);
    assert_near(totals.collected_methane_t[21].0, 0.75 * totals.methane_t[21].0, 1e-12);
}
