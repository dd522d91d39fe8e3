//! `compare`: the site as it is against each scenario.

use crate::{diversion::divert, support::*};
use midden::{CompareOptions, ComparedOption, Comparison, Error};
use proptest::prelude::*;
use serde_json::{Value, json};

fn dump() -> Value {
    json!({
        "waste": steady(2005..2051, 2e5), "as_of": 2026, "wells_from": "never", "flare": "enclosed",
        "composition": { "food": 0.5, "paper": 0.1 }, "models": [{ "kind": "ipcc", "site_type": "unmanaged_deep" }],
    })
}

fn in_cells() -> Value {
    let cells = json!([
        { "name": "Old", "waste": steady(2005..2020, 2e5), "wells_from": 2015 },
        { "name": "Active", "waste": steady(2020..2026, 2e5), "wells_from": "never" },
    ]);
    with(&dump(), json!({ "waste": [], "cells": cells, "closure_year": 2050 }))
}

fn try_compare(site: &Value, keys: Value) -> Result<Comparison, Error> {
    let scenario = with(&json!({ "name": "A", "builds_plant": false }), keys);
    midden::compare(
        &project(&with(site, json!({ "scenarios": [scenario] }))),
        CompareOptions::default().until(2050),
    )
}

fn option(site: &Value, keys: Value) -> ComparedOption {
    try_compare(site, keys).unwrap().options.remove(1)
}

fn co2e(site: Value) -> Vec<f64> {
    estimate(site).models[0].emitted_methane_t.iter().map(|methane| 28.0 * methane.0).collect()
}

#[track_caller]
fn assert_emits_as(site: &Value, keys: Value, same: Value) {
    assert_all_near(&plain(&option(site, keys).emitted_co2e_t), &co2e(with(site, same)), 1e-9);
}

#[test]
fn an_empty_option_avoids_nothing_and_a_plant_avoids_only_by_the_wells_that_it_brings() {
    let with_wells = with(&dump(), json!({ "wells_from": 2015 }));
    for site in [dump(), with_wells.clone(), in_cells()] {
        let options = try_compare(&site, json!({})).unwrap().options;
        assert_eq!((options[1].avoided_co2e_t.0, options[1].cost_per_t), (0.0, None));
        assert_eq!(options[1].emitted_co2e_t, options[0].emitted_co2e_t);
        assert_eq!(plain(&options[0].emitted_co2e_t), co2e(site));
    }
    assert_eq!(option(&with_wells, json!({ "builds_plant": true })).avoided_co2e_t.0, 0.0);
    assert_emits_as(&dump(), json!({ "builds_plant": true }), json!({ "wells_from": 2028 }));
}

#[test]
fn a_flare_avoids_what_it_destroys_less_what_the_cover_would_have_oxidised() {
    let generated: f64 = plain(&estimate(dump()).models[0].methane_t)[23..=45].iter().sum();
    let flare = option(&with(&dump(), json!({ "oxidation": 0.2 })), json!({ "wells_from": 2028 }));
    assert_near(flare.avoided_co2e_t.0, 28.0 * generated * 0.75 * (0.9 - 0.2), 1e-12);
}

#[test]
fn composting_and_digestion_add_their_own_gases_to_prevention() {
    let avoided =
        |to| option(&dump(), json!({ "diversion": [divert("food", 0.5, to, 2030)] })).avoided_co2e_t.0;
    let tonnes = 21.0 * 5e4;
    assert_near(avoided("prevented") - avoided("compost"), tonnes * (0.004 * 28.0 + 0.000_24 * 265.0), 1e-9);
    assert_near(avoided("prevented") - avoided("digestion"), tonnes * 0.000_8 * 28.0, 1e-9);
    assert_eq!(avoided("burning"), avoided("prevented"));
}

#[test]
fn each_action_equals_the_site_that_it_describes() {
    let site = dump();
    assert_emits_as(&site, json!({ "closure_year": 2030 }), json!({ "waste": steady(2005..2031, 2e5) }));
    assert_emits_as(&site, json!({ "closure_year": 2060 }), json!({ "closure_year": 2060 }));
    let late_cap = json!({ "wells_from": 2028, "capped_from": 2051 });
    assert_emits_as(&site, late_cap.clone(), late_cap);
    let (old, new) = (steady(2005..2030, 2e5), steady(2030..2051, 2e5));
    let stages = json!([{ "name": "A", "waste": old, "capped_from": 2030 }, { "name": "B", "waste": new, "capped_from": 2051 }]);
    let in_stages = json!({ "waste": [], "cells": stages, "wells_from": 2030 });
    assert_emits_as(&site, json!({ "wells_from": 2030, "capped_from": 2030 }), in_stages.clone());
    assert_emits_as(&site, json!({ "wells_from": 2030, "cells": stages }), in_stages);
    let engineered =
        json!({ "name": "B", "waste": new, "wells_from": 2030, "site_type": "managed_anaerobic" });
    let beside = json!({ "waste": [], "cells": [{ "name": "A", "waste": old }, engineered] });
    assert_emits_as(&site, json!({ "new_cell_from": 2030 }), beside);
}

#[test]
fn an_option_gives_the_same_however_the_site_says_when_it_closes() {
    let short = steady(2005..2020, 2e5);
    let by_year = with(&dump(), json!({ "waste": short, "closure_year": 2050 }));
    let by_capacity = with(&dump(), json!({ "waste": short, "design_capacity_t": 9.2e6 }));
    for keys in [
        json!({ "closure_year": 2035 }),
        json!({ "new_cell_from": 2030, "capped_from": 2035, "wells_from": 2031 }),
    ] {
        for site in [&by_year, &by_capacity] {
            assert_near(
                option(site, keys.clone()).avoided_co2e_t.0,
                option(&dump(), keys.clone()).avoided_co2e_t.0,
                1e-9,
            );
        }
    }
}

#[test]
fn wells_go_where_there_are_none_and_a_cell_is_changed_by_its_name() {
    let mut same = in_cells();
    same["cells"][1]["wells_from"] = 2028.into();
    assert_emits_as(&in_cells(), json!({ "wells_from": 2028 }), same.clone());
    assert_emits_as(
        &in_cells(),
        json!({ "cells": [{ "name": "Active", "wells_from": 2028 }] }),
        same.clone(),
    );
    assert_emits_as(&in_cells(), json!({ "cells": same["cells"] }), same.clone());
    assert!(option(&in_cells(), json!({ "wells_from": 2028 })).cost_per_t.unwrap() > 0.0);
    same["cells"][1]["closure_year"] = 2030.into();
    assert_emits_as(
        &in_cells(),
        json!({ "cells": [{ "name": "Active", "wells_from": 2028, "closure_year": 2030 }] }),
        same,
    );
}

#[test]
fn a_cost_is_null_until_it_is_given_and_is_then_discounted_as_the_tonnes_are() {
    let compost = json!({ "diversion": [divert("food", 0.5, "compost", 2030)] });
    assert_eq!(option(&dump(), compost.clone()).cost_per_t, None);
    assert_eq!(option(&dump(), json!({ "wells_from": 2028, "capped_from": 2028 })).cost_per_t, None);
    let finance = json!({ "compost_cost_per_t": 20, "inflation": 0, "discount_rate": 0 });
    let costed = option(&with(&dump(), json!({ "finance": finance })), compost);
    assert_near(costed.cost_per_t.unwrap(), 20.0 * 21.0 * 5e4 / costed.avoided_co2e_t.0, 1e-9);

    // With no cover and no slip, a flare avoids just what it is credited for, so it breaks even at that price.
    let site = with(&dump(), json!({ "oxidation": 0, "flare": "ideal", "finance": { "carbon_price": 3 } }));
    let plant = json!({ "plant": { "technology": "flare", "start_year": 2028, "life_years": 23, "volumes": "mass" } });
    let site = with(&site, plant);
    let break_even = midden::appraise(&project(&site)).unwrap().break_even_price.unwrap();
    assert_near(option(&site, json!({ "wells_from": 2028 })).cost_per_t.unwrap(), break_even, 1e-9);
}

#[test]
fn an_action_at_the_wrong_time_or_over_100_percent_is_refused_by_name() {
    let food = |share, to, year| divert("food", share, to, year);
    for (keys, place, cause) in [
        (json!({ "wells_from": 2020 }), "wells_from", "before this year, 2026"),
        (json!({ "capped_from": 2025 }), "capped_from", "before this year"),
        (json!({ "closure_year": 2024 }), "closure_year", "before this year"),
        (json!({ "new_cell_from": 2051 }), "new_cell_from", "after the site closes in 2050"),
        (json!({ "diversion": [food(0.5, "compost", 2020)] }), "diversion[0].from_year", "before this year"),
        (
            json!({ "diversion": [food(0.5, "compost", 2051)] }),
            "diversion[0].from_year",
            "after the site closes in 2050",
        ),
        (
            json!({ "diversion": [food(0.6, "compost", 2030), food(0.6, "burning", 2030)] }),
            "diversion[1].share",
            "120 %",
        ),
        (json!({ "cells": [{ "name": "North" }] }), "cells[0].name", "no cell called North"),
        (json!({ "well_from": 2030 }), "well_from", "unknown key"),
    ] {
        let error = try_compare(&dump(), keys).unwrap_err();
        assert!(error.place() == format!("scenarios[0].{place}") && error.cause().contains(cause), "{error}");
    }
    let error = midden::compare(&project(&dump()), CompareOptions::default().until(2020)).unwrap_err();
    assert_eq!(error.place(), "until");
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn actions_together_never_avoid_more_than_the_site_emits(
        share in 0.0..=1.0, years in [2026..2050, 2026..2060, 2026..2060], has_cells: bool,
    ) {
        let site = if has_cells { in_cells() } else { dump() };
        let rows = [divert("food", share, "prevented", years[0]), divert("paper", 1.0, "recycling", years[0])];
        let (less, wells) = (json!({ "diversion": rows }), json!({ "wells_from": years[1], "capped_from": years[2] }));
        let [less, wells, both] = [less.clone(), wells.clone(), with(&less, wells)].map(|keys| option(&site, keys).avoided_co2e_t.0);
        let emitted: f64 = co2e(site)[21..=45].iter().sum();
        let rounding = 1e-9 * emitted;
        prop_assert!(less.max(wells) <= both + rounding && both <= (less + wells).min(emitted) + rounding);
    }
}
