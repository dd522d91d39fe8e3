//! Cost curves, sizing rules and measures of return against their definitions.

use crate::{appraise, assert_warns, merged, site, support::*};
use serde_json::{Value, json};

/// kW of heat in one cfm of gas that is half methane.
const KW_PER_CFM: f64 = 506.0 * 60.0 * 1_055.055_852_62 / 3.6e6;

/// What a plant adds to the flare's capital and first running cost, with no inflation.
fn costs(plant: Value) -> (f64, f64, midden::Appraisal) {
    let with =
        |plant| appraise(json!({ "plant": plant, "finance": { "inflation": 0, "equipment_inflation": 0 } }));
    let (built, flare) = (with(plant), with(json!({ "technology": "flare" })));
    (built.capital - flare.capital, built.running_cost[1] - flare.running_cost[1], built)
}

#[test]
fn generators_follow_their_curves() {
    for (technology, kilowatts, units, capital, rate, own_use) in [
        ("engine", 1000, 1, 2_650_000.0, 0.025, 0.07),
        ("small_engine", 2000, 2, 4_600_000.0, 0.024, 0.08),
        ("turbine", 5000, 1, 9_375_000.0, 0.0144, 0.12),
        ("turbine", 20_000, 1, 20_550_000.0, 0.0144, 0.12),
    ] {
        let (built, running, plant) = costs(json!({ "technology": technology, "capacity_kw": kilowatts }));
        assert_eq!(plant.units, units);
        assert_near(built, capital, 1e-12);
        assert_near(running, rate * plant.net_kwh[1] / (1.0 - own_use), 1e-12);
    }
}

#[test]
fn gas_plants_follow_their_curves() {
    let (capital, running, _) =
        costs(json!({ "technology": "direct_use", "capacity_kw": 700.0 * KW_PER_CFM }));
    assert_near(capital, 360_000.0 + 80.0 * 5280.0 + 178_000.0, 1e-12);
    assert_near(running, 57_000.0, 1e-12);
    let (capital, running, plant) = costs(
        json!({ "technology": "pipeline_gas", "capacity_kw": 8000.0 * KW_PER_CFM, "compression_kwh_m3": 0 }),
    );
    assert_eq!(plant.units, 2);
    assert_near(capital, 2.0 * (6e6 * 1.2_f64.exp() + 1e6), 1e-12);
    assert_near(running, 2.0 * 1_148_000.0, 1e-12);
}

#[test]
fn a_curve_is_not_used_below_its_range_but_a_quote_is() {
    let (capital, _, raised) = costs(json!({ "capacity_kw": 300 }));
    assert_eq!(raised.capacity_kw, 800.0);
    assert_near(capital, 2_390_000.0, 1e-12);
    assert_warns(&raised, "does not apply below 800 kW, and this plant would be 300 kW");
    let (capital, _, quoted) =
        costs(json!({ "capacity_kw": 300, "plant_cost": 1e5, "plant_cost_per_kw": 1000 }));
    assert_eq!(quoted.capacity_kw, 300.0);
    assert_near(capital, 4e5, 1e-12);
}

#[test]
fn quotes_replace_every_cost_and_are_inflated_from_their_year() {
    let quoted = appraise(json!({ "plant": {
        "start_year": 2021, "wells": 10, "heat_recovery": true, "quote_year": 2018, "blower_kwh_m3": 0,
        "plant_cost": 1e6, "heat_recovery_cost": 2e5, "mobilisation_cost": 3e4, "well_cost": 400, "flare_cost": 500,
        "running_cost": 1000, "well_running_cost": 20, "flare_running_cost": 30,
    } }));
    assert_near(quoted.capital, 1_234_500.0 * 1.02 * 1.02, 1e-12);
    assert_near(quoted.running_cost[1], 1230.0 * 1.025_f64.powi(3), 1e-12);
}

#[test]
fn flow_rules_take_the_least_mean_and_greatest_year() {
    let methane = &estimate(site(json!({}))).models[0].methane_m3[15..30];
    let flows: Vec<f64> =
        hourly(methane).iter().map(|flow| flow * 0.75 / 0.3048_f64.powi(3) * 1012.0 / 11_250.0).collect();
    for (sizing, expected) in
        [("minimum", flows[14]), ("mean", flows.iter().sum::<f64>() / 15.0), ("maximum", flows[5])]
    {
        assert_near(
            appraise(json!({ "plant": { "start_year": 2015, "sizing": sizing } })).capacity_kw,
            expected,
            1e-12,
        );
    }
}

#[test]
fn no_capacity_beats_the_best() {
    for (technology, price, tax) in [
        ("engine", 0.09, 0.0),
        ("engine", 0.12, 0.35),
        ("microturbine", 0.11, 0.35),
        ("direct_use", 0.05, 0.2),
    ] {
        let finance = json!({ "electricity_price": price, "tax_rate": tax });
        let with = |plant| {
            appraise(
                json!({ "plant": merged(json!({ "technology": technology }), plant), "finance": finance }),
            )
        };
        let (best, greatest) = (with(json!({ "sizing": "best_npv" })), with(json!({})).capacity_kw);
        for step in 1..=150 {
            let other = with(json!({ "capacity_kw": greatest * f64::from(step) / 140.0 }));
            assert!(
                other.npv <= best.npv + 1.0,
                "{technology}: {} kW beats {}",
                other.capacity_kw,
                best.capacity_kw
            );
        }
    }
}

#[test]
fn the_break_even_price_and_the_irr_each_give_an_npv_of_zero() {
    for (technology, key, price) in [
        ("engine", "electricity_price", 0.12),
        ("pipeline_gas", "gas_price", 12.0),
        ("flare", "carbon_price", 8.0),
    ] {
        let finance = json!({ key: price, "tax_rate": 0.3, "down_payment": 0.6, "grant": 1e5 });
        let with = |change| {
            appraise(
                json!({ "plant": { "technology": technology }, "finance": merged(finance.clone(), change) }),
            )
        };
        let base = with(json!({}));
        assert!(with(json!({ key: base.break_even_price.unwrap() })).npv.abs() < 0.01);
        assert!(with(json!({ "discount_rate": base.irr.unwrap() })).npv.abs() < 0.01);
    }
}

#[test]
fn the_levelised_cost_is_the_flat_price_that_breaks_even() {
    let plain = appraise(json!({ "plant": { "blower_kwh_m3": 0 }, "finance": { "price_escalation": 0 } }));
    assert_near(plain.levelised_cost.unwrap(), plain.break_even_price.unwrap(), 1e-9);
}

#[test]
fn heat_earns_its_price() {
    let with = |price| {
        appraise(
            json!({ "plant": { "heat_recovery": true, "heat_sold": 0.5 }, "finance": { "heat_price": price } }),
        )
    };
    let (free, sold) = (with(0), with(10));
    let gigajoules = sold.net_kwh[1] / 0.93 * 3800.0 * 1_055.055_852_62e-9 * 0.5;
    assert_near(sold.cash_flow[1] - free.cash_flow[1], 10.0 * gigajoules, 1e-9);
}

#[test]
fn by_mass_every_model_gives_the_same_power_for_a_tonne() {
    for &kind in kinds() {
        let project = json!({ "models": [{ "kind": kind }], "plant": { "volumes": "mass", "start_year": 2020, "life_years": 1, "plant_cost": 1 } });
        let pounds = estimate(site(project.clone())).models[0].collected_methane_t[20].0 / 0.453_592_37e-3;
        assert_near(appraise(project).capacity_kw, pounds / 0.0423 * 1012.0 / 11_250.0 / 8760.0, 1e-12);
    }
}

#[test]
fn the_designed_wells_are_costed() {
    let designed =
        appraise(json!({ "collection": { "waste_volume_m3": 665_725 }, "plant": { "start_year": 2020 } }));
    assert_eq!(designed.wells, 20);
    assert_eq!(designed.capital, appraise(json!({ "plant": { "wells": 20, "start_year": 2020 } })).capital);
}
