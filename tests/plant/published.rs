//! Sipatela 2017's appraisals of Chunga, and Momo 2009's of Ylivieska. Run with `--nocapture` for the
//! worst differences.

use crate::{assert_warns, merged, support::*, try_appraise};
use midden::Appraisal;
use serde_json::{Value, json};

const SHORT_TON: f64 = 0.907_184_74;

/// The thesis entered its tonnes into LFGcost-Web as short tons.
fn chunga(k: f64, changes: Value) -> Appraisal {
    let row =
        |row: &Row| json!({ "year": number(row, "year"), "tonnes": number(row, "waste_t") * SHORT_TON });
    let project = json!({
        "waste": published("chunga_conventional").iter().map(row).collect::<Value>(),
        "models": [{ "kind": "scholl_canyon", "k": k, "lag_years": 1, "l0": 3204.0 * 0.3048_f64.powi(3) / SHORT_TON }],
        "collection_efficiency": 0.75,
        "gwp": 21,
        "plant": { "technology": "engine", "start_year": 2019, "life_years": 15, "sizing": "maximum",
                   "wells": 10, "waste_depth_m": 18.288 },
        "finance": { "electricity_price": 0.05, "price_escalation": 0.01, "discount_rate": 0.09,
                     "inflation": 0.05, "equipment_inflation": 0.02 },
    });
    try_appraise(&merged(project, changes)).unwrap()
}

fn worst_difference(actual: &[f64], table: &str, column: &str) -> f64 {
    let rows = published(table);
    assert_eq!(actual.len(), rows.len());
    // `f64::max` would pass over a NaN, which `total_cmp` ranks above every number.
    let differences = rows.iter().zip(actual).map(|(row, actual)| (actual - number(row, column)).abs());
    let worst = differences.max_by(f64::total_cmp).unwrap();
    println!("{column}: worst difference {worst:.2}");
    worst
}

#[test]
fn electricity_is_as_published() {
    for (operation, k) in [("conventional", 0.04), ("bioreactor", 0.3)] {
        for technology in ["engine", "microturbine"] {
            let net = chunga(k, json!({ "plant": { "technology": technology } })).net_kwh;
            let worst =
                worst_difference(&net[1..], "chunga_electricity", &format!("{operation}_{technology}_kwh"));
            // The waste is printed to the tonne, which is one part in 100,000.
            assert!(worst < 1e-5 * net[1]);
        }
    }
}

#[test]
fn the_public_engine_is_as_published() {
    let public = chunga(0.3, json!({}));
    assert_eq!((public.capacity_kw.round(), public.capital.round()), (4616.0, 8_855_959.0));
    assert_eq!(public.years, (2018..=2033).collect::<Vec<_>>());
    assert!(worst_difference(&public.cash_flow, "chunga_cash_flows", "engine_public") <= 2.0);
    assert!((public.npv + 8_434_004.0).abs() <= 2.0, "{}", public.npv);
    assert_eq!((public.irr, public.payback_years), (None, None));
    assert_warns(&public, "There is no IRR");
}

#[test]
fn the_public_turbine_is_as_published() {
    let turbine = chunga(0.3, json!({ "plant": { "technology": "turbine" } }));
    assert_eq!(((turbine.capacity_kw * 10.0).round(), turbine.capital.round()), (39_942.0, 10_435_681.0));
    assert!(worst_difference(&turbine.cash_flow, "chunga_cash_flows", "turbine_public") <= 2.0);
    assert!((turbine.npv + 8_309_944.0).abs() <= 2.0, "{}", turbine.npv);
}

#[test]
fn the_financed_engine_is_as_published() {
    let loan = json!({ "down_payment": 0.2, "interest_rate": 0.11, "loan_years": 10, "tax_rate": 0.35 });
    let financed = chunga(0.3, json!({ "finance": loan }));
    assert!(worst_difference(&financed.cash_flow, "chunga_cash_flows", "engine_financed") <= 2.0);
    assert!((financed.npv + 9_654_682.0).abs() <= 2.0, "{}", financed.npv);
}

#[test]
fn a_better_price_and_credits_pay_as_published() {
    let paying = chunga(0.3, json!({ "finance": { "electricity_price": 0.094, "carbon_price": 4 } }));
    println!("NPV with credits: {:.0}", paying.npv);
    assert_near(paying.npv, 3_996_100.0, 0.001);
    assert_eq!((paying.irr.unwrap() * 100.0).round(), 16.0);
    // Appendix A's cumulative cash turns positive in year 6, and its present value in year 9.
    assert_eq!(
        [paying.payback_years, paying.discounted_payback_years].map(|years| years.unwrap().ceil()),
        [6.0, 9.0]
    );
}

#[test]
fn microturbines_come_as_several_units_with_positive_upkeep() {
    let plant = |technology| chunga(0.3, json!({ "plant": { "technology": technology } }));
    let (turbines, flare) = (plant("microturbine"), plant("flare"));
    println!("microturbines: capital {:.0}, NPV {:.0}", turbines.capital, turbines.npv);
    assert_eq!((turbines.capacity_kw.round(), turbines.units), (3709.0, 5));
    assert_warns(&turbines, "5 units of 742 kW");
    let unit = turbines.capacity_kw / 5.0;
    assert_near(
        turbines.capital - flare.capital,
        5.0 * 19_278.0 * unit.powf(0.6207) * 1.02_f64.powi(12),
        1e-12,
    );
    let upkeep = turbines.running_cost[1] - flare.running_cost[1];
    assert!(upkeep > 0.0);
    assert_near(
        upkeep,
        (0.0736 - 0.0094 * unit.ln()) * 1.05_f64.powi(13) * turbines.net_kwh[1] / 0.83,
        1e-12,
    );
    // Appendix A prices the wells and flare on their own.
    assert_eq!(flare.capital.round(), 740_783.0);
}

#[test]
fn ylivieska_turns_351_kw_of_fuel_into_power_and_heat() {
    let with = |plant: Value| {
        // 68 m³/h at 55 % methane, from the first year of a Scholl Canyon curve.
        let base = json!({
            "waste": [{ "year": 2005, "tonnes": 68.0 * 0.55 * 8760.0 / (0.05 * 100.0) }],
            "models": [{ "kind": "scholl_canyon", "k": 0.05, "l0": 100 }],
            "methane_fraction": 0.55, "collection_efficiency": 1,
            "plant": { "start_year": 2005, "life_years": 1, "methane_mj_m3": 18.6 / 0.55, "availability": 1 },
        });
        try_appraise(&merged(base, json!({ "plant": plant }))).unwrap()
    };
    assert_eq!(with(json!({ "technology": "direct_use" })).capacity_kw.round(), 351.0);
    let turbine =
        with(json!({ "technology": "microturbine", "efficiency": 112.0 / 351.0, "heat_recovery": true }));
    assert_eq!((turbine.capacity_kw.round(), (turbine.heat_kwh[1] / 8760.0).round()), (112.0, 165.0));
}
