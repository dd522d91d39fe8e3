//! Bad input is refused by place and cause.

use crate::support::*;
use midden::{Error, Project};
use serde_json::{Value, json};

fn with(key: &str, value: Value) -> Value {
    let mut project =
        json!({ "waste": steady(2000..2002, 100.0), "models": [{ "kind": "landgem" }], "cover": "daily" });
    project[key] = value;
    project
}

#[test]
fn each_fault_names_its_place_and_cause() {
    let cases = [
        ("waste", json!([]), "waste", "at least one"),
        ("waste", json!([{ "year": 2000, "tonnes": -1 }]), "waste[0].tonnes", "negative"),
        ("waste", json!([{ "year": 2000, "tonnes": "lots" }]), "waste[0].tonnes", "a number"),
        (
            "waste",
            json!([{ "year": 2000, "tonnes": { "houshold": 1 } }]),
            "waste[0].tonnes",
            "unknown key `houshold`",
        ),
        ("waste", json!([{ "year": 2000, "tons": 1 }]), "waste[0].tons", "unknown key"),
        ("waste", json!([{ "year": 2000.5, "tonnes": 1 }]), "waste[0].year", "whole year"),
        ("waste", json!([{ "year": 1799, "tonnes": 1 }]), "waste[0].year", "1800 to 2500"),
        (
            "waste",
            json!([{ "year": 2000, "tonnes": 1 }, { "year": 2000, "tonnes": 2 }]),
            "waste[1].year",
            "twice",
        ),
        (
            "waste",
            json!([{ "year": 1800, "tonnes": 1 }, { "year": 2300, "tonnes": 2 }]),
            "waste",
            "limit is 500",
        ),
        ("models", json!([]), "models", "at least one"),
        ("models", json!([{ "kind": "magic" }]), "models[0].kind", "landgem"),
        ("models", json!([{ "kind": "landgem", "k": -0.1 }]), "models[0].k", "must be from"),
        ("models", json!([{ "kind": "landgem", "k": null }]), "models[0].k", "a number"),
        ("models", json!([{ "kind": "landgem", "L0": 100 }]), "models[0].L0", "unknown key"),
        ("models", json!([{ "kind": "ipcc", "edition": 1996 }]), "models[0].edition", "2006, 2019"),
        ("models", json!([{ "kind": "ipcc", "mcf": 1.2 }]), "models[0].mcf", "0 to 1"),
        (
            "models",
            json!([{ "kind": "yield_curve", "gas_m3_per_t": [1, -1] }]),
            "models[0].gas_m3_per_t[1]",
            "negative",
        ),
        ("composition", json!({ "food": 0.7, "paper": 0.4 }), "composition", "110 %"),
        ("methane_fraction", json!(50), "methane_fraction", "from 0.01 to 1, not 50"),
        ("methane_fractoin", json!(0.5), "methane_fractoin", "unknown key"),
        ("last_year", json!(1990), "last_year", "before the first waste"),
        ("closure_year", json!(2000), "closure_year", "waste in 2001"),
        ("design_capacity_t", json!(1e9), "design_capacity_t", "limit"),
        ("measured", json!([{ "year": 2001 }]), "measured[0]", "gas flow"),
        ("compounds", json!([{ "name": "Siloxane", "ppmv": 3 }]), "compounds[0].name", "molecular weight"),
        ("emissions", json!({ "nmoc": 1 }), "emissions.nmoc", "unknown key"),
        ("format", json!(3), "format", "format 3"),
        ("format", json!(0), "format", "from 1 to 2"),
        ("format", json!("2"), "format", "from 1 to 2"),
    ];
    for (key, value, place, cause) in cases {
        let error = try_estimate(&with(key, value)).unwrap_err();
        assert!(
            error.place() == place && error.cause().contains(cause),
            "expected {place} and {cause}, got {error}"
        );
    }
}

#[test]
fn a_run_past_the_limit_is_a_limit_error() {
    assert!(matches!(try_estimate(&with("last_year", json!(2500))), Err(Error::Limit { .. })));
    assert_eq!(estimate(with("last_year", json!(2499))).years.len(), 500);
}

#[test]
fn an_unusual_value_is_accepted_with_a_warning() {
    assert!(estimate(with("oxidation", json!(0.1))).warnings.is_empty());
    assert!(
        estimate(with("models", json!([{ "kind": "landgem", "k": 1.5 }]))).warnings[0]
            .contains("Decay rate k is unusual")
    );
}

#[test]
fn a_newer_format_is_refused_for_that_whatever_its_shape() {
    let error = Project::from_json(r#"{ "waste": "a new shape", "format": 3 }"#).unwrap_err();
    assert!(error.cause().contains("format 3"), "{error}");
}

const EXTREMES: [f64; 10] = [0.0, 1e-300, 1e-4, 0.1, 1.0, 50.0, 1800.0, 2001.0, 2499.0, 1e300];

/// Whether the project runs. If so its gas must be finite, and if not the fault must lie at `place`.
fn runs(project: &Value, place: &str) -> bool {
    let result = try_estimate(project).inspect_err(|error| assert_eq!(error.place(), place, "{project}"));
    let mut gas = result.iter().flat_map(|result| &result.models[0].gas_m3);
    assert!(gas.all(|gas| gas.0.is_finite() && gas.0 >= 0.0), "{project}");
    result.is_ok()
}

#[test]
fn extreme_values_give_finite_results_or_an_error_at_their_key() {
    let mut sites = Vec::new();
    for key in ["last_year", "closure_year", "design_capacity_t", "methane_fraction", "bioreactor.start_year"]
    {
        let site = |value: f64| match key.split_once('.') {
            Some((section, key)) => with(section, json!({ key: value })),
            None => with(key, json!(value)),
        };
        let accepted: Vec<_> = EXTREMES.into_iter().map(site).filter(|site| runs(site, key)).collect();
        assert!(!accepted.is_empty(), "every {key} was refused");
        sites.extend(accepted);
    }
    let keys =
        ["k", "l0", "z", "lag_years", "doc", "k_slow", "decay_factor", "half_life_fast", "yield_factor"];
    for &kind in kinds() {
        let mut sites = sites.iter().cycle();
        let mut accepted = 0;
        for (key, value) in keys.into_iter().flat_map(|key| EXTREMES.map(|value| (key, value))) {
            for mut project in sites.by_ref().take(3).cloned() {
                project["models"] = json!([{ "kind": kind, key: value }]);
                accepted += usize::from(runs(&project, &format!("models[0].{key}")));
            }
        }
        assert!(accepted >= 9, "{kind} ran only {accepted} times");
    }
}
