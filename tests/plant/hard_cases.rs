//! Odd projects get a plain statement, and bad ones a refusal that names the place.

use crate::{appraise, assert_warns, site, support::*, try_appraise};
use midden::Appraisal;
use proptest::{prelude::*, sample::select};
use serde_json::{Value, json};

const TECHNOLOGIES: [&str; 7] =
    ["flare", "engine", "small_engine", "turbine", "microturbine", "direct_use", "pipeline_gas"];
const SIZINGS: [&str; 4] = ["minimum", "mean", "maximum", "best_npv"];

#[track_caller]
fn assert_finite(appraisal: &Appraisal) {
    let text = format!("{appraisal:?}");
    assert!(
        !text.contains("NaN")
            && !text.split(|letter: char| !letter.is_alphabetic()).any(|word| word == "inf"),
        "{text}"
    );
}

#[track_caller]
fn assert_states(changes: Value, words: &str) -> Appraisal {
    let appraisal = appraise(changes);
    assert_finite(&appraisal);
    assert_warns(&appraisal, words);
    appraisal
}

#[test]
fn no_gas() {
    for technology in TECHNOLOGIES {
        for mut barren in
            [json!({ "waste": [{ "year": 2000, "tonnes": 0 }] }), json!({ "collection_efficiency": 0 })]
        {
            barren["plant"] = json!({ "technology": technology, "sizing": "best_npv" });
            let appraisal = assert_states(barren, "No gas is collected");
            assert!(appraisal.npv < 0.0);
            assert_eq!((appraisal.capacity_kw, appraisal.irr, appraisal.break_even_price), (0.0, None, None));
        }
    }
}

#[test]
fn a_start_before_any_waste() {
    let early = assert_states(json!({ "plant": { "start_year": 1995 } }), "before the first waste in 2000");
    assert_eq!(early.net_kwh.iter().position(|kwh| *kwh > 0.0).map(|index| early.years[index]), Some(2001));
    assert_states(json!({ "plant": { "start_year": 1900 } }), "No gas is collected from 1900 to 1914");
}

#[test]
fn no_irr_or_several() {
    assert_eq!(assert_states(json!({ "finance": { "electricity_price": 0 } }), "There is no IRR").irr, None);
    // Good early years, and then running costs that outgrow the sales.
    let fading = json!({ "plant": { "start_year": 2015, "life_years": 30 }, "finance": { "electricity_price": 0.15, "inflation": 0.08 } });
    assert_eq!(assert_states(fading, "several rates").irr, None);
}

#[test]
fn zero_interest() {
    let finance = json!({ "down_payment": 0, "interest_rate": 0, "loan_years": 8, "discount_rate": 0 });
    let free = assert_states(json!({ "finance": finance }), "no interest");
    assert_near(free.cash_flow[0], -free.capital / 8.0, 1e-12);
    assert_near(free.npv, appraise(json!({ "finance": { "discount_rate": 0 } })).npv, 1e-12);
}

#[test]
fn a_loan_longer_than_the_project_is_still_repaid() {
    let finance = json!({ "down_payment": 0.2, "interest_rate": 0.09, "loan_years": 30 });
    let long = assert_states(json!({ "finance": finance }), "longer than the project");
    // A loan at the discount rate that is repaid in full is worth its principal in the year before building.
    assert_near(long.npv, appraise(json!({})).npv - 0.8 * long.capital * (1.0 - 1.0 / 1.09), 1e-9);
}

#[test]
fn settings_that_do_nothing_say_so() {
    assert_states(json!({ "finance": { "loan_years": 12 } }), "nothing is borrowed");
    assert_states(json!({ "finance": { "loan_years": 0, "down_payment": 0.2 } }), "loan term is zero");
    assert_states(json!({ "finance": { "grant": 1e11 } }), "more than the capital");
    assert_states(json!({ "plant": { "capacity_kw": 900, "sizing": "mean" } }), "is not used");
}

#[test]
fn the_last_year_of_results_does_not_cut_the_plant_short() {
    assert_eq!(appraise(json!({ "last_year": 2005 })), appraise(json!({})));
    assert!(appraise(json!({ "plant": { "start_year": 2135 } })).net_kwh[15] > 0.0);
}

#[test]
fn too_few_wells_and_a_model_far_from_the_meter_are_warned_of() {
    let metered = |methane_t: f64, plant: Value| {
        json!({
            "waste": [{ "year": 2000, "tonnes": 3e6 }], "models": [{ "kind": "scholl_canyon", "k": 0.05, "l0": 100 }],
            "measured": [{ "year": 2010, "methane_t": methane_t }], "plant": plant,
        })
    };
    let modelled = 0.75 * 0.05 * 100.0 * 3e6 * (-0.5_f64).exp() * 0.000_716_8;

    let sound = appraise(metered(modelled, json!({ "existing_wells": 0 })));
    assert!(!sound.warnings.iter().any(|warning| warning.contains("Calibrate") || warning.contains("wells")));
    assert_eq!(sound.years[1], 2011, "a plant cannot start in a year that has been measured");
    let doubtful = assert_states(metered(modelled / 2.0, json!({ "wells": 3 })), "Only 3 of the");
    assert_warns(&doubtful, "in 2010 the site collected 50");
}

#[test]
fn bad_settings_are_refused_by_name() {
    for (changes, place) in [
        (json!({ "plant": { "technology": "fusion" } }), "plant.technology"),
        (json!({ "plant": { "sizing": "manual" } }), "plant.capacity_kw"),
        (json!({ "plant": { "life_years": 0 } }), "plant.life_years"),
        (json!({ "plant": { "start_year": 2495 } }), "plant.start_year"),
        (json!({ "plant": { "well": 3 } }), "plant.well"),
        (json!({ "finance": { "discount_rate": 9 } }), "finance.discount_rate"),
        (json!({ "collection": { "depth": 9 } }), "collection.depth"),
        (json!({ "scenarios": [{ "name": "A", "finance": { "tax": 0.3 } }] }), "scenarios[0].finance.tax"),
        (
            json!({ "scenarios": [{ "name": "A", "model": { "kind": "cdm", "q": 1 } }] }),
            "scenarios[0].model.q",
        ),
        (json!({ "scenarios": vec![json!({ "name": "A" }); 13] }), "scenarios"),
    ] {
        assert_eq!(try_appraise(&site(changes)).unwrap_err().place(), place);
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn extremes_stay_finite(
        (kind, technology, sizing) in (select(kinds()), select(&TECHNOLOGIES[..]), select(&SIZINGS[..])),
        tonnes in select(&[0.0, 1e-300, 1.0, 1e5, 1e10][..]),
        (start, life) in (select(&[1800, 2001, 2400][..]), select(&[1, 15, 100][..])),
        growth in prop::array::uniform3(select(&[-0.5, 0.0, 1.0][..])),
        share in prop::array::uniform6(select(&[0.0, 0.3, 1.0][..])),
        loan_years in select(&[0, 1, 100][..]),
    ) {
        let appraisal = appraise(json!({
            "waste": steady(2000..2003, tonnes),
            "models": [{ "kind": kind }],
            "plant": { "technology": technology, "sizing": sizing, "start_year": start, "life_years": life,
                       "availability": share[0], "own_use": share[1] },
            "finance": { "inflation": growth[0], "equipment_inflation": growth[1], "price_escalation": growth[2],
                         "discount_rate": share[2], "interest_rate": share[3], "down_payment": share[4],
                         "tax_rate": share[5], "loan_years": loan_years },
        }));
        assert_finite(&appraisal);
        prop_assert_eq!(appraisal.cash_flow.len(), life + 1);
        prop_assert!(appraisal.capital > 0.0 && appraisal.running_cost.iter().all(|cost| *cost >= 0.0));
    }
}
