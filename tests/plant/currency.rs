//! Currencies, local costs and the price index.

use super::{appraise, assert_warns, merged, site, try_appraise};
use midden::Appraisal;
use serde_json::{Value, json};

fn sums(appraisal: &Appraisal) -> Vec<f64> {
    let spread = appraisal.spread.iter().flat_map(|spread| [spread.p10, spread.p50, spread.p90, spread.mean]);
    let prices = [appraisal.levelised_cost, appraisal.break_even_price].into_iter().flatten();
    let yearly =
        [&appraisal.cash_flow, &appraisal.running_cost, &appraisal.capital_by_year].into_iter().flatten();
    [appraisal.npv, appraisal.capital]
        .into_iter()
        .chain(spread)
        .chain(prices)
        .chain(yearly.copied())
        .collect()
}

#[track_caller]
fn assert_ratio(actual: f64, base: f64, ratio: f64) {
    assert!((actual - base * ratio).abs() <= 1e-9 * actual.abs(), "{actual} is not {base} × {ratio}");
}

#[test]
fn the_same_case_in_two_currencies_differs_by_the_rate() {
    let cases: [fn(f64) -> Value; 5] = [
        |_| json!({}),
        |_| json!({ "plant": { "technology": "direct_use", "sizing": "best_npv" } }),
        |_| json!({ "plant": { "basis": "forecast", "sizing": "best_npv" }, "finance": { "assume_prices": false } }),
        |rate| json!({ "plant": { "technology": "pipeline_gas" }, "finance": { "gas_price": 25.0 * rate, "fuel_credit": 9.0 * rate } }),
        |rate| {
            json!({
                "plant": { "basis": "forecast", "sizing": "best_npv", "technology": "microturbine", "well_cost": 3e4 * rate, "heat_recovery": true },
                "finance": { "electricity_price": 0.14 * rate, "carbon_price": 3.0 * rate, "grant": 1e6 * rate, "tax_rate": 0.3,
                    "down_payment": 0.3, "cost_index": "us_cpi", "local_cost_factor": 0.8, "price_uncertainty": 0.2, "capital_uncertainty": 0.3 },
            })
        },
    ];
    for case in cases {
        let run = |currency: &str, rate: f64| {
            let rest = json!({ "uncertainty": { "draws": 200 }, "finance": { "currency": currency, "exchange_rate": rate } });
            appraise(merged(case(rate), rest))
        };
        let dollars = run("USD", 1.0);
        for (currency, rate) in [("KES", 130.0), ("VND", 25_000.0), ("KWD", 0.31)] {
            let local = run(currency, rate);
            assert_eq!((local.currency.as_str(), sums(&local).len()), (currency, sums(&dollars).len()));
            sums(&local)
                .into_iter()
                .zip(sums(&dollars))
                .for_each(|(own, base)| assert_ratio(own, base, rate));
            assert_ratio(local.capacity_kw, dollars.capacity_kw, 1.0);
            assert_ratio(local.irr.unwrap_or(0.0), dollars.irr.unwrap_or(0.0), 1.0);
            assert_eq!((local.verdict, local.warnings.len()), (dollars.verdict, dollars.warnings.len()));
        }
    }
}

#[test]
fn a_currency_and_its_rate_come_together() {
    let refusal = |finance| try_appraise(&site(json!({ "finance": finance }))).unwrap_err().to_string();
    assert_eq!(
        refusal(json!({ "currency": "VND", "electricity_price": 2500 })),
        "finance.exchange_rate: Enter the exchange rate: how many VND one US dollar buys"
    );
    assert!(
        refusal(json!({ "exchange_rate": 130 })).starts_with("finance.exchange_rate: Choose the currency")
    );
    assert!(
        refusal(json!({ "currency": "KSH", "exchange_rate": 130 }))
            .starts_with("finance.currency: \"KSH\" is not")
    );
    assert!(refusal(json!({ "currency": "KES", "exchange_rate": 0 })).starts_with("finance.exchange_rate"));
    let in_dollars =
        json!({ "finance": { "currency": "KES", "exchange_rate": 130, "electricity_price": 0.1 } });
    assert_warns(&appraise(in_dollars), "Check that your prices and quotes are in KES");
}

#[test]
fn local_costs_and_the_index_move_the_default_costs_and_leave_quotes() {
    let with = |plant: Value, finance: Value| {
        appraise(
            json!({ "plant": merged(json!({ "start_year": 2028, "blower_kwh_m3": 0 }), plant), "finance": finance }),
        )
    };
    let (local, indexed) = (json!({ "local_cost_factor": 0.7 }), json!({ "cost_index": "us_cpi" }));
    let [plain, cheaper, today] =
        [json!({}), local.clone(), indexed.clone()].map(|finance| with(json!({}), finance));
    assert_ratio(cheaper.capital, plain.capital, 0.7);
    assert_ratio(cheaper.running_cost[5], plain.running_cost[5], 0.7);
    // The engine and the wells are priced in 2013. The index rose from 232.957 then to 321.943 in 2025.
    assert_ratio(today.capital, plain.capital, 321.943 / 232.957 / 1.02_f64.powi(12));
    assert_ratio(today.running_cost[1], plain.running_cost[1], 321.943 / 232.957 / 1.025_f64.powi(12));

    let quotes = json!({ "quote_year": 2020, "plant_cost": 4e6, "mobilisation_cost": 1e4, "well_cost": 2e4, "flare_cost": 3e5 });
    assert_eq!(with(quotes.clone(), merged(local, indexed)).capital, with(quotes, json!({})).capital);
}
