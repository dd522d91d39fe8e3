//! A plant that is sized and judged on the forecast's draws.

use super::{appraise, assert_warns, merged, site};
use midden::{Appraisal, ClimateZone, NewSite, Project, Tonnes, Verdict};
use serde_json::{Value, json};

fn on_forecast(changes: Value) -> Value {
    merged(
        json!({ "plant": { "basis": "forecast", "start_year": 2020 }, "uncertainty": { "draws": 1000 } }),
        changes,
    )
}

fn drawn(changes: Value) -> Appraisal {
    appraise(on_forecast(changes))
}

fn certain_gas() -> Value {
    json!({ "uncertainty": { "tonnage": 0, "composition": 0, "decay": 0, "yield": 0, "collection": 0, "gap_below": 0, "gap_above": 0 } })
}

#[test]
fn with_certain_gas_the_two_bases_agree() {
    for sizing in ["minimum", "mean", "maximum", "best_npv"] {
        let on =
            |basis| drawn(merged(certain_gas(), json!({ "plant": { "basis": basis, "sizing": sizing } })));
        let (forecast, model) = (on("forecast"), on("model"));
        // The draws are held in single precision.
        assert!((forecast.capacity_kw / model.capacity_kw - 1.0).abs() < 1e-5, "{sizing}");
        assert!((forecast.npv - model.npv).abs() < 1e-5 * model.capital);
        assert_eq!((model.spread, model.verdict), (None, None));
    }
}

#[test]
fn the_rules_follow_the_middle_case() {
    let project = Project::from_json(&site(on_forecast(json!({}))).to_string()).unwrap();
    let band = serde_json::to_value(midden::forecast(&project, Default::default()).unwrap()).unwrap();
    let middle_t = band["collected_methane_t"]["p50"][20].as_f64().unwrap();
    // LandGEM's density, 1,012 Btu/ft³ and 11,250 Btu/kWh. The gas is greatest in 2020.
    let kilowatts = middle_t * 1000.0 / 0.667_148 / 0.028_316_846_592 * 1012.0 / 11_250.0 / 8760.0;
    assert!((drawn(json!({})).capacity_kw / kilowatts - 1.0).abs() < 1e-3);
}

#[test]
fn no_other_size_has_a_higher_expected_npv() {
    let terms =
        json!({ "finance": { "electricity_price": 0.13, "tax_rate": 0.3 }, "uncertainty": { "draws": 200 } });
    let with = |plant: Value| drawn(merged(terms.clone(), json!({ "plant": plant })));
    let best = with(json!({ "sizing": "best_npv" }));
    assert_eq!(best, with(json!({ "sizing": "best_npv" })));
    for factor in [0.7, 0.9, 0.98, 1.02, 1.1, 1.5, 3.0] {
        assert!(with(json!({ "capacity_kw": best.capacity_kw * factor })).npv < best.npv, "{factor}");
    }
    let discounted: f64 = (1..).zip(&best.cash_flow).map(|(year, cash)| cash / 1.09_f64.powi(year)).sum();
    assert!((discounted - best.npv).abs() < 1e-3 && best.spread.unwrap().mean == best.npv);
}

#[test]
fn the_verdict_follows_the_chance_of_a_loss() {
    let at = |price: f64| {
        drawn(json!({ "plant": { "capacity_kw": 1200 }, "finance": { "electricity_price": price } }))
    };
    let break_even = at(0.1).break_even_price.unwrap();
    assert!(at(break_even).npv.abs() < 1e-3);
    let [low, even, high] = [0.6, 1.0, 2.0].map(|factor| at(break_even * factor));
    let verdicts = [Verdict::LikelyLoses, Verdict::TooCloseToCall, Verdict::LikelyPays].map(Some);
    assert_eq!([low.verdict, even.verdict, high.verdict], verdicts);
    assert!(
        low.spread.unwrap().chance_of_loss > 2.0 / 3.0 && high.spread.unwrap().chance_of_loss < 1.0 / 3.0
    );
}

#[test]
fn a_range_on_the_price_or_the_capital_is_its_low_and_high_case() {
    let with = |finance: Value| drawn(merged(certain_gas(), json!({ "finance": finance })));
    let per_cent =
        with(json!({ "electricity_price": 0.11 })).npv - with(json!({ "electricity_price": 0.1 })).npv;
    let capital = with(json!({})).capital / 1.09;
    for (key, reach) in [("price_uncertainty", 2.0 * per_cent), ("capital_uncertainty", 0.2 * capital)] {
        let spread = with(json!({ "electricity_price": 0.1, key: 0.2 })).spread.unwrap();
        // The factors come in steps of one percentile, which is 4 % of the reach there.
        for distance in [spread.mean - spread.p10, spread.p90 - spread.mean] {
            assert!((distance / reach - 1.0).abs() < 0.04, "{key}: {}", distance / reach);
        }
    }
}

#[test]
fn a_new_site_has_no_verdict_until_it_has_a_price() {
    let facts =
        NewSite::new("US", 1995..=2040).climate(ClimateZone::TemperateWet).tonnes_per_year(Tonnes(3e5));
    let project = midden::new_site(&facts.as_of(2026)).unwrap().with_uncertainty("draws", 200);
    let unpriced = midden::appraise(&project).unwrap();
    assert_warns(&unpriced, "No electricity price is given");
    assert_eq!((unpriced.npv, unpriced.verdict), (0.0, None));

    let price = unpriced.break_even_price.unwrap();
    let priced = midden::appraise(&project.clone().with_finance("electricity_price", price)).unwrap();
    assert!(priced.npv.abs() < 1e-5 * priced.capital && priced.verdict.is_some());
    assert!(!priced.warnings.iter().any(|warning| warning.contains("price")));
    let credited = midden::appraise(&project.with_finance("carbon_price", 5)).unwrap();
    assert_warns(&credited, "CO₂ of the grid");
}
