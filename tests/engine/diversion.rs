//! SWEET, and waste that is kept out of the site.

use crate::support::*;
use serde_json::{Value, json};

pub fn divert(material: &str, share: f64, to: &str, from_year: i32) -> Value {
    json!({ "from_year": from_year, "material": material, "share": share, "to": to })
}

fn site(kind: &str) -> Value {
    json!({
        "waste": steady(2000..2040, 1e5), "composition": { "food": 0.5, "paper": 0.2 }, "models": [{ "kind": kind }],
        "last_year": 2080,
    })
}

fn methane(project: Value) -> Vec<f64> {
    plain(&estimate(project).models[0].methane_t)
}

#[test]
fn sweet_gives_the_figures_of_its_workbook() {
    let tonnes = |year: i32| 164_250.0 * if year < 2024 { 1.03_f64 } else { 1.02 }.powi(year - 2024);
    let run = |oxidation: f64| {
        estimate(json!({
            "waste": (1980..=2035).map(|year| json!({ "year": year, "tonnes": tonnes(year) })).collect::<Value>(),
            "composition": { "food": 0.5, "garden": 0.1, "wood": 0.03, "paper": 0.12, "textiles": 0.03 },
            "rain_mm": 1200, "models": [{ "kind": "sweet", "mcf": 0.8 }], "oxidation": oxidation,
            "wells_from": 2010, "collection_efficiency": 0.45, "destruction_efficiency": 0.98,
        }))
    };
    for row in published("sweet_workbook") {
        let year = number(&row, "year") as usize;
        let model = &run(if year < 2010 { 0.05 } else { 0.095 }).models[0];
        assert_near(model.methane_m3[year - 1980].0, number(&row, "generated_m3_ch4"), 1e-6);
        assert_near(model.emitted_methane_t[year - 1980].0 / 0.7168e-3, number(&row, "emitted_m3_ch4"), 1e-6);
    }
}

#[test]
fn prevention_equals_the_same_site_with_less_waste_under_every_model() {
    let rows = |later: f64| -> Value {
        let food = |year| if year < 2020 { 6e4 } else { later };
        (2000..2040)
            .map(|year| json!({ "year": year, "tonnes": { "food": food(year), "paper": 2e4, "inert": 2e4 } }))
            .collect()
    };
    let prevented = json!({ "waste": rows(6e4), "diversion": [divert("food", 0.25, "prevented", 2020)] });
    for kind in kinds().iter().filter(|kind| **kind != "yield_curve") {
        let less = methane(with(&site(kind), json!({ "waste": rows(4.5e4) })));
        assert_all_near(&methane(with(&site(kind), prevented.clone())), &less, 1e-12);
    }
}

#[test]
fn taking_one_material_out_of_mixed_waste_leaves_the_tonnes_of_the_others_alone() {
    let sorted = |year: i32| json!({ "year": year, "tonnes": { "food": if year < 2020 { 5e4 } else { 2e4 }, "paper": 2e4, "inert": 3e4 } });
    for (kind, bioreactor) in
        [("ipcc", json!({})), ("cdm", json!({})), ("sweet", json!({ "start_year": 2025, "refill": false }))]
    {
        let site = with(&site(kind), json!({ "bioreactor": bioreactor }));
        let diverted = with(&site, json!({ "diversion": [divert("food", 0.6, "compost", 2020)] }));
        let expected = methane(with(&site, json!({ "waste": (2000..2040).map(sorted).collect::<Value>() })));
        assert_all_near(&methane(diverted.clone()), &expected, 1e-12);
        let cells = json!([{ "name": "A", "waste": steady(2000..2030, 1e5) }, { "name": "B", "waste": steady(2030..2040, 1e5) }]);
        assert_all_near(&methane(with(&diverted, json!({ "waste": [], "cells": cells }))), &expected, 1e-12);
    }
}

#[test]
fn tonnes_diverted_and_landfilled_add_up_and_a_later_row_takes_over_its_route() {
    let rows = [
        divert("food", 0.2, "compost", 2010),
        divert("food", 0.4, "digestion", 2020),
        divert("food", 0.6, "compost", 2030),
        divert("paper", 0.5, "recycling", 2030),
    ];
    let result = estimate(with(&site("ipcc"), json!({ "diversion": rows })));
    for (index, diverted) in [(5, 0.0), (15, 1e4), (25, 3e4), (35, 6e4)] {
        assert_near(result.diverted_t[index].0, diverted, 1e-12);
        assert_near(result.waste_t[index].0 + diverted, 1e5, 1e-12);
    }
}

#[test]
fn diversion_lengthens_the_life_of_a_site_that_closes_by_capacity() {
    let filling = json!({ "design_capacity_t": 3e6, "diversion": [divert("food", 0.8, "compost", 2020)] });
    let one_cell = json!({ "waste": [], "cells": [{ "name": "A", "waste": steady(2000..2010, 1e5) }] });
    for waste in [json!({ "waste": steady(2000..2010, 1e5) }), one_cell] {
        let placed = plain(&estimate(with(&with(&site("ipcc"), filling.clone()), waste)).waste_t);
        assert_near(placed.iter().sum(), 3e6, 1e-12);
        // The last million tonnes go in at 60,000 a year: 16 years and two thirds.
        assert_all_near(&placed[35..38], &[6e4, 4e4, 0.0], 1e-9);
    }
}

#[test]
fn bad_shares_are_refused_and_what_is_assumed_or_unseen_is_said() {
    let site = |kind, rows: Value| with(&site(kind), json!({ "diversion": rows }));
    assert_refused(
        &site("ipcc", json!([divert("food", 1.2, "compost", 2020)])),
        "diversion[0].share",
        "from 0 to 1",
    );
    let twice = json!([divert("food", 0.7, "compost", 2020), divert("food", 0.5, "burning", 2025)]);
    assert_refused(&site("ipcc", twice), "diversion[1].share", "add up to 120 % in 2025");

    let warnings = |project| estimate(project).warnings.join(" ");
    let half = json!([divert("food", 0.5, "compost", 2020)]);
    assert!(warnings(site("landgem", half.clone())).contains("uses only total tonnes"));
    assert!(!warnings(site("sweet", half.clone())).contains("uses only total tonnes"));
    assert!(
        warnings(with(&site("ipcc", half), json!({ "composition": null })))
            .contains("assumed shares of the waste: Food")
    );
    assert!(
        warnings(site("ipcc", json!([divert("food", 0.5, "compost", 2045)])))
            .contains("after the site closes in 2039")
    );
}
