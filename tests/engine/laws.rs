//! What must hold for every model on any waste.

use crate::support::*;
use midden::{ModelEstimate, Project};
use proptest::prelude::*;
use serde_json::{Value, json};

type Tonnages = Vec<[f64; 4]>;

fn tonnages() -> impl Strategy<Value = Tonnages> {
    prop::collection::vec(prop::array::uniform4(prop_oneof![Just(0.0), 0.0..1e6]), 12)
}

fn site(first_year: i32, tonnages: &Tonnages) -> Value {
    let row = |(t, year): (&[f64; 4], i32)| json!({ "year": year, "tonnes": { "mixed": t[0], "industrial": t[1], "sludge": t[2], "wood": t[3] } });
    let waste: Value = tonnages.iter().zip(first_year..).map(row).collect();
    json!({ "waste": waste, "models": kinds().iter().map(|kind| json!({ "kind": kind })).collect::<Value>(), "last_year": first_year + 60 })
}

fn models(first_year: i32, tonnages: &Tonnages) -> Vec<ModelEstimate> {
    let models = estimate(site(first_year, tonnages)).models;
    assert_eq!(models.len(), kinds().len());
    models
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn gas_is_linear_in_tonnes(a in tonnages(), b in tonnages(), factor in 0.0..10.0) {
        let sum = a.iter().zip(&b).map(|(a, b)| [0, 1, 2, 3].map(|stream| a[stream] + factor * b[stream])).collect();
        for ((a, b), sum) in models(1990, &a).iter().zip(models(1990, &b)).zip(models(1990, &sum)) {
            for year in 0..=60 {
                assert_near(sum.methane_t[year].0, a.methane_t[year].0 + factor * b.methane_t[year].0, 1e-11);
            }
        }
    }

    #[test]
    fn gas_shifts_with_the_years(tonnages in tonnages(), first_year in 1960..2400) {
        prop_assert_eq!(models(first_year, &tonnages), models(2000, &tonnages));
    }

    #[test]
    fn nothing_is_negative_and_the_balance_closes(
        tonnages in tonnages(),
        [collected, oxidised, destroyed] in prop::array::uniform3(0.0..=1.0),
    ) {
        let mut site = site(2000, &tonnages);
        site["collection_efficiency"] = json!(collected);
        site["oxidation"] = json!(oxidised);
        site["destruction_efficiency"] = json!(destroyed);
        for model in estimate(site).models {
            for year in 0..=60 {
                let fates = [model.collected_methane_t[year] * destroyed, model.oxidised_methane_t[year], model.emitted_methane_t[year]];
                prop_assert!(fates.iter().all(|fate| fate.0 >= 0.0) && model.gas_m3[year].0 >= 0.0);
                assert_near(plain(&fates).iter().sum(), model.methane_t[year].0, 1e-12);
                assert_near(model.collected_methane_t[year].0, collected * model.methane_t[year].0, 1e-12);
            }
        }
    }

    #[test]
    fn a_saved_project_opens_unchanged(tonnages in tonnages()) {
        let saved = project(&site(2000, &tonnages));
        prop_assert_eq!(Project::from_json(&saved.to_json()).unwrap(), saved);
    }
}
