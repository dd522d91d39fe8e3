//! Heat, height and part load.

use crate::{appraise, merged, support::*};
use midden::{Appraisal, ClimateZone, NewSite, Tonnes};
use serde_json::{Value, json};

/// One unit, with far more gas than it can take.
fn microturbine(changes: Value) -> Appraisal {
    appraise(merged(json!({ "plant": { "technology": "microturbine", "capacity_kw": 200 } }), changes))
}

#[test]
fn at_lusaka_a_microturbine_gives_a_fifth_less_for_the_same_cost() {
    let rated = microturbine(json!({}));
    let share = |changes| microturbine(changes).net_kwh[1] / rated.net_kwh[1];
    let lusaka = json!({ "temperature_c": 21.5, "plant": { "derate": true, "elevation_m": 1252 } });
    assert_eq!((1000.0 * share(lusaka.clone())).round(), 810.0);
    assert_eq!(microturbine(lusaka.clone()).capital, rated.capital);
    assert_eq!(share(merged(lusaka, json!({ "plant": { "derate": false } }))), 1.0);
    assert_eq!(share(json!({ "temperature_c": 30, "plant": { "derate": true, "air_c": 2 } })), 1.0);
}

#[test]
fn a_hot_engine_must_be_rated_higher_to_take_the_same_gas() {
    let (rated, hot) = (appraise(json!({})), appraise(json!({ "plant": { "derate": true, "air_c": 36 } })));
    assert_near(hot.capacity_kw * 0.98, rated.capacity_kw, 1e-12);
    assert_all_near(&hot.net_kwh, &rated.net_kwh, 1e-12);
}

#[test]
fn the_fewest_units_run_at_part_load() {
    let full = appraise(json!({ "plant": { "life_years": 1 } }));
    // Twice the capacity that the gas could fill, in so many units.
    let share = |units: f64| {
        let capacity = 2.0 * full.capacity_kw;
        let plant = json!({ "life_years": 1, "capacity_kw": capacity, "part_load": true, "unit_kw": capacity / units });
        appraise(json!({ "plant": plant })).net_kwh[1] / full.net_kwh[1]
    };
    // One unit on half its fuel carries 0.375 of its load, and two of three on 0.75 carry 0.6875.
    assert_near(share(1.0), 0.375 / 0.5, 1e-9);
    assert_near(share(3.0), 0.6875 / 0.75, 1e-9);
    assert_near(share(4.0), 1.0, 1e-9);
}

#[test]
fn a_new_site_is_derated_for_its_climate_and_elevation() {
    let site = NewSite::new("ZM", 2005..=2035).tonnes_per_year(Tonnes(2e5)).as_of(2026);
    let yearly_kwh = |site: NewSite| {
        let project =
            midden::new_site(&site).unwrap().with_uncertainty("draws", 200).with_plant("sizing", "manual");
        midden::appraise(&project.with_plant("technology", "microturbine").with_plant("capacity_kw", 30))
            .unwrap()
            .net_kwh[1]
    };
    let rated = 30.0 * 8760.0 * 0.93 * 0.83;
    assert_near(yearly_kwh(site.clone().weather(21.5, 830.0).elevation_m(1252.0)), 0.810 * rated, 1e-3);
    assert_near(yearly_kwh(site.clone().climate(ClimateZone::TropicalDry)), 0.912 * rated, 1e-3);
    assert_near(yearly_kwh(site.climate(ClimateZone::TemperateWet)), rated, 1e-3);
}
