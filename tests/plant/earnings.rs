//! Replacement, pipeline gas, credits and the cover of a loan.

use crate::{appraise, assert_warns, merged, support::*};
use serde_json::{Value, json};

fn one_deposit(tonnes: f64, changes: Value) -> midden::Appraisal {
    let base = json!({ "waste": [{ "year": 2020, "tonnes": tonnes }], "plant": { "start_year": 2025 } });
    appraise(merged(base, changes))
}

#[test]
fn a_microturbine_is_replaced_after_ten_years() {
    let over = |life| {
        let plant = json!({ "technology": "microturbine", "life_years": life });
        one_deposit(4e5, json!({ "plant": plant, "finance": { "electricity_price": 0.15 } }))
    };
    let (ten, fifteen) = (over(10), over(15));
    assert_eq!((ten.npv.round(), ten.replacement.iter().sum::<f64>()), (60_567.0, 0.0));
    let again = 19_278.0 * fifteen.capacity_kw.powf(0.6207) * 1.02_f64.powi(2034 - 2006);
    assert_near(fifteen.replacement[10], again, 1e-12);
    assert_near(fifteen.npv, 357_055.0 - again / 1.09_f64.powi(11), 1e-5);
    assert_warns(&fifteen, "Try a life of 10 years");
}

#[test]
fn each_replacement_is_depreciated_over_the_years_left() {
    let taxed = |lasts| {
        let plant =
            json!({ "start_year": 2020, "life_years": 12, "equipment_life_years": lasts, "plant_cost": 1e6 });
        let finance = json!({ "electricity_price": 0.3, "tax_rate": 0.25, "equipment_inflation": 0, "discount_rate": 0 });
        appraise(json!({ "plant": plant, "finance": finance }))
    };
    let (lasting, worn) = (taxed(12), taxed(4));
    assert_eq!(worn.replacement, [0., 0., 0., 0., 1e6, 0., 0., 0., 1e6, 0., 0., 0., 0.]);
    assert_near(lasting.npv - worn.npv, 2e6 * 0.75, 1e-9);
    assert!(worn.levelised_cost > lasting.levelised_cost);
}

#[test]
fn only_the_flared_gas_is_credited_at_the_flares_efficiency() {
    let changes =
        json!({ "flare": "open", "plant": { "volumes": "mass" }, "finance": { "credit_displaced": false } });
    assert_eq!(one_deposit(3e6, changes).credited_co2e_t[1].round(), 276_009.0);
}

#[test]
fn methane_that_the_site_destroys_already_earns_nothing() {
    let credited = |changes| {
        let base = json!({ "flare": "enclosed", "as_of": 2023, "finance": { "credit_displaced": false } });
        one_deposit(3e6, merged(base, changes)).credited_co2e_t[1]
    };
    let collected = credited(json!({})) / (0.93 + 0.07 * 0.9);
    for flaring in [json!({ "plant": { "existing_flare": true } }), json!({ "wells_from": 2022 })] {
        assert_near(credited(flaring.clone()), collected * 0.93 * 0.1, 1e-9);
        assert_eq!(credited(merged(flaring, json!({ "plant": { "technology": "flare" } }))), 0.0);
    }
    for venting in
        [json!({ "wells_from": 2024 }), json!({ "wells_from": 2022, "plant": { "existing_flare": false } })]
    {
        assert_eq!(credited(venting), credited(json!({})));
    }
}

#[test]
fn pipeline_gas_has_its_own_price_credit_and_compression() {
    let with = |technology, finance| {
        appraise(json!({ "plant": { "technology": technology, "start_year": 2020 }, "finance": finance }))
    };
    let dear = json!({ "pipeline_gas_price": 25, "fuel_credit": 10 });
    assert_eq!(with("direct_use", dear.clone()), with("direct_use", json!({})));
    let (plain, paid) = (with("pipeline_gas", json!({})), with("pipeline_gas", dear));
    assert_near(
        paid.cash_flow[2] - plain.cash_flow[2],
        plain.net_kwh[2] * 0.0036 * (21.0 * 1.01 + 10.0),
        1e-9,
    );
    // 0.009 kWh for each ft³ of gas that holds 506 Btu, of which a tenth is lost.
    let cubic_feet = plain.net_kwh[1] / 0.9 / (506.0 * 1_055.055_852_62 / 3.6e6);
    assert_near(plain.compression_kwh[1], 0.009 * cubic_feet, 1e-9);
    let free = appraise(
        json!({ "plant": { "technology": "pipeline_gas", "start_year": 2020, "compression_kwh_m3": 0 } }),
    );
    assert_near(free.cash_flow[1] - plain.cash_flow[1], plain.compression_kwh[1] * 0.094, 1e-9);
}

#[test]
fn debt_cover_is_earnings_over_the_loan_payment() {
    let with = |finance| appraise(json!({ "plant": { "start_year": 2020 }, "finance": finance }));
    let (owned, lent) =
        (with(json!({})), with(json!({ "down_payment": 0.3, "interest_rate": 0.08, "loan_years": 10 })));
    let payment = 0.7 * owned.capital * 0.08 / (1.0 - 1.08_f64.powi(-10));
    for year in 1..10 {
        assert_near(lent.debt_service_cover[year].unwrap(), owned.cash_flow[year] / payment, 1e-9);
    }
    assert_eq!((lent.debt_service_cover[0], lent.debt_service_cover[10]), (None, None));
    assert_eq!(
        (lent.min_debt_service_cover, owned.min_debt_service_cover),
        (lent.debt_service_cover[9], None)
    );
    assert_warns(&lent, "In 2028 the plant earns less than its loan payment");
}

#[test]
fn under_the_cdm_model_credits_follow_acm0001() {
    let credits = |finance: serde_json::Value| {
        let project = json!({
            "waste": [{ "year": 2020, "tonnes": { "food": 1e6 } }],
            "models": [{ "kind": "cdm", "climate": "tropical_wet" }],
            "plant": { "technology": "flare", "start_year": 2021, "volumes": "mass" },
            "finance": finance,
        });
        let appraisal = serde_json::to_value(crate::try_appraise(&project).unwrap()).unwrap();
        appraisal["credited_co2e_t"][1].as_f64().unwrap().round()
    };
    assert_eq!(credits(json!({ "carbon_price": 10 })), 93_976.0);
    assert_eq!(credits(json!({ "acm_baseline_t": 1000, "acm_project_t": 976 })), 65_000.0);
    assert_eq!(credits(json!({ "credit_method": "destroyed" })), 232_041.0);
}
