//! Refusals are in the caller's units, and the limit of tonnes holds for a year's total.

use crate::support::try_estimate;
use midden::{Error, Project};
use serde_json::{Value, json};

fn project(key: &str, value: Value) -> Value {
    let mut project = json!({ "waste": [{ "year": 2000, "tonnes": 1 }], "models": [{ "kind": "landgem" }] });
    project[key] = value;
    project
}

#[test]
fn a_caller_is_answered_in_the_units_of_the_project_whatever_the_page_shows() {
    for (key, value, ending) in [
        ("methane_fraction", json!(50), "from 0.01 to 1, not 50"),
        ("temperature_c", json!(70), "to 45 °C, not 70 °C"),
        ("collection", json!({ "footprint_m2": 5 }), "from 100 to 1,000,000,000 m², not 5 m²"),
        ("collection", json!({ "viscosity_pa_s": 12 }), " Pa·s, not 12 Pa·s"),
        ("collection_by_year", json!([{ "year": 2001, "efficiency": 75 }]), "from 0 to 1, not 75"),
        ("scenarios", json!([{ "name": "A", "finance": { "tax_rate": 35 } }]), "from 0 to 1, not 35"),
    ] {
        for units in ["metric", "us"] {
            let mut project = project(key, value.clone());
            project["units"] = units.into();
            let error = try_estimate(&project).unwrap_err();
            assert!(error.cause().ends_with(ending), "{error}");
        }
    }
}

#[test]
fn the_limit_of_tonnes_holds_for_the_total_of_a_year() {
    let waste = |tonnes: Value| json!([{ "year": 2000, "tonnes": tonnes }]);
    assert!(try_estimate(&project("waste", waste(json!({ "food": 5e9, "paper": 5e9 })))).is_ok());
    for tonnes in
        [json!(2e10), json!({ "food": 6e9, "paper": 6e9 }), json!({ "food": 1e308, "paper": 1e308 })]
    {
        let error = try_estimate(&project("waste", waste(tonnes.clone()))).unwrap_err();
        assert!(matches!(error, Error::Limit { .. }) && error.place() == "waste[0].tonnes", "{error}");
        assert!(error.cause().contains("limit of 10,000,000,000 tonnes"), "{error}");

        let sites = json!([{ "name": "Vast", "waste": waste(tonnes) }, { "name": "Small", "waste": waste(json!(7)) }]);
        let error = midden::portfolio(&Project::from_json(&project("sites", sites).to_string()).unwrap())
            .unwrap_err();
        assert!(
            matches!(error, Error::Limit { .. }) && error.place() == "sites[0].waste[0].tonnes",
            "{error}"
        );
    }
}

#[test]
fn a_file_whose_streams_add_up_past_the_limit_is_refused() {
    let file = b"Year,Household waste (tonnes),Commercial waste (tonnes)\n2020,6000000000,6000000000\n";
    let choices = serde_json::from_value(json!({ "amount_column": "*" })).unwrap();
    let error = midden::read_waste(file, "waste.csv", &choices).unwrap_err();
    assert!(
        matches!(error, Error::Limit { .. }) && error.cause().contains("limit of 10,000,000,000"),
        "{error}"
    );
}
