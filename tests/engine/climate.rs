//! What the models make of the site's rain and temperature.

use crate::support::*;
use midden::Estimate;
use serde_json::{Value, json};

fn run(kind: &str, tonnes: Value, weather: Value) -> Estimate {
    let site = json!({ "waste": [{ "year": 2020, "tonnes": tonnes }], "models": [{ "kind": kind }], "wells_from": "never" });
    estimate(with(&site, weather))
}

#[test]
fn rain_alone_picks_subpart_hh_decay_and_queries_landgem() {
    for (rain, k) in [(300, 0.02_f64), (1500, 0.057)] {
        let methane = run("subpart_hh", json!(1e5), json!({ "rain_mm": rain })).models[0].methane_t[1].0;
        assert_near(methane, 1e5 * 0.2 * 0.5 * 0.5 * 16.0 / 12.0 * (1.0 - (-k).exp()), 1e-12);
    }
    assert!(run("landgem", json!(1e5), json!({ "rain_mm": 300 })).warnings[0].contains("arid"));
}

#[test]
fn half_a_climate_is_never_passed_over_in_silence() {
    for kind in ["ipcc", "ipcc_bulk", "cdm", "china"] {
        assert!(run(kind, json!(1e5), json!({ "rain_mm": 300 })).warnings[0].contains("mean temperature"));
        assert!(run(kind, json!(1e5), json!({ "temperature_c": 25 })).warnings[0].contains("Enter the rain"));
    }
}

#[test]
fn frozen_months_do_not_make_a_cold_steppe_wet() {
    let food = |weather| run("ipcc", json!({ "food": 1000 }), weather);
    let at = |k: f64| 1000.0 * 0.15 * 0.7 * 0.5 * 16.0 / 12.0 * (1.0 - (-k).exp());
    // The means of Ulaanbaatar and Yakutsk, then of Helsinki.
    for (celsius, rain, k) in [(0, 270, 0.06), (-9, 230, 0.06), (6, 650, 0.185)] {
        assert_near(
            food(json!({ "temperature_c": celsius, "rain_mm": rain })).models[0].methane_t[1].0,
            at(k),
            1e-12,
        );
    }
    assert!(food(json!({ "temperature_c": 0, "rain_mm": 340 })).warnings[0].contains("evapotranspiration"));
}
