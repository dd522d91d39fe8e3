//! A site of cells is the sum of the same cells run alone.

use crate::support::*;
use midden::{Estimate, ForecastOptions, ModelEstimate, Tonnes};
use proptest::prelude::*;
use serde_json::{Value, json};

type Column = fn(&ModelEstimate) -> &Vec<Tonnes>;
const COLUMNS: [Column; 4] = [
    |model| &model.methane_t,
    |model| &model.collected_methane_t,
    |model| &model.oxidised_methane_t,
    |model| &model.emitted_methane_t,
];

fn three_cells() -> Value {
    json!({ "waste": [], "models": [{ "kind": "ipcc" }], "as_of": 2026, "last_year": 2080, "cells": [
        { "name": "Old", "waste": steady(1990..2005, 8e4), "wells_from": 2000, "capped_from": 2006 },
        { "name": "Closed", "waste": steady(2005..2020, 1e5), "wells_from": 2027, "collection_efficiency": 0.6 },
        { "name": "Active", "waste": steady(2020..2027, 1.2e5), "closure_year": 2040, "wells_from": "never",
          "oxidation": 0, "site_type": "unmanaged_deep" },
    ] })
}

fn alone(site: &Value, cell: &Value) -> Value {
    let mut project = with(site, cell.clone());
    let keys = project.as_object_mut().unwrap();
    keys.remove("cells");
    let reads_type =
        ["ipcc", "ipcc_bulk", "cdm", "sweet"].contains(&keys["models"][0]["kind"].as_str().unwrap());
    if let Some(site_type) = keys.remove("site_type").filter(|_| reads_type) {
        project["models"][0]["site_type"] = site_type;
    }
    project
}

/// A series on the years of `whole`.
fn aligned(whole: &Estimate, values: Vec<f64>) -> Vec<f64> {
    [vec![0.0; whole.years.len() - values.len()], values].concat()
}

fn sum(series: impl Iterator<Item = Vec<f64>>) -> Vec<f64> {
    series.reduce(|sum, next| sum.iter().zip(next).map(|(a, b)| a + b).collect()).unwrap()
}

fn assert_adds_up(site: &Value) {
    let whole = estimate(site.clone());
    let cells: Vec<_> =
        site["cells"].as_array().unwrap().iter().map(|cell| estimate(alone(site, cell))).collect();
    let total = |of: &dyn Fn(&Estimate) -> Vec<f64>| sum(cells.iter().map(|cell| aligned(&whole, of(cell))));
    let model = &whole.models[0];
    assert_all_near(&plain(&whole.waste_t), &total(&|cell| plain(&cell.waste_t)), 1e-12);
    for column in COLUMNS {
        assert_all_near(&plain(column(model)), &total(&|cell| plain(column(&cell.models[0]))), 1e-12);
    }
    for (key, values) in &model.extras {
        assert_all_near(values, &total(&|cell| cell.models[0].extras[key].clone()), 1e-12);
    }
    let lifetime: Option<Tonnes> = cells.iter().map(|cell| cell.models[0].lifetime_methane_t).sum();
    assert_near(model.lifetime_methane_t.unwrap_or_default().0, lifetime.unwrap_or_default().0, 1e-12);
    for (part, cell) in model.cells.iter().zip(&cells) {
        assert_all_near(
            &plain(&part.emitted_methane_t),
            &aligned(&whole, plain(&cell.models[0].emitted_methane_t)),
            1e-12,
        );
    }
    for (year, generated) in model.methane_t.iter().enumerate() {
        assert_near(COLUMNS[1..].iter().map(|column| column(model)[year].0).sum(), generated.0, 1e-12);
    }
}

#[test]
fn cells_add_up_under_every_model_and_as_a_bioreactor() {
    for kind in kinds() {
        let site = with(&three_cells(), json!({ "models": [{ "kind": kind }] }));
        assert_adds_up(&site);
        assert_adds_up(&with(&site, json!({ "bioreactor": { "start_year": 2010 } })));
    }
}

fn any_cell() -> impl Strategy<Value = Value> {
    let optional = |range| proptest::option::of(range);
    (1980..2030, 1..20, 1e3..1e6, optional(0..30), optional(0..10), optional(0..100)).prop_map(
        |(opened, years, tonnes, wells, cap, share)| {
            let mut cell = json!({ "name": "", "waste": steady(opened..opened + years, tonnes) });
            cell["wells_from"] = wells.map_or(json!("never"), |after: i32| json!(opened + after));
            cap.into_iter().for_each(|after| cell["capped_from"] = json!(opened + years + after));
            share
                .into_iter()
                .for_each(|share| cell["collection_efficiency"] = json!(f64::from(share) / 100.0));
            cell
        },
    )
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn any_cells_add_up(cells in proptest::collection::vec(any_cell(), 1..6), kind in proptest::sample::select(kinds())) {
        assert_adds_up(&with(&three_cells(), json!({ "cells": cells, "models": [{ "kind": kind }], "oxidation": 0.2 })));
    }
}

#[test]
fn a_forecast_without_doubt_collects_what_each_cell_does() {
    let certain = json!({ "tonnage": 0, "composition": 0, "decay": 0, "yield": 0, "collection": 0, "gap_below": 0, "gap_above": 0 });
    let site = with(&three_cells(), json!({ "uncertainty": certain }));
    let band = midden::forecast(&project(&site), ForecastOptions::default().draws(64)).unwrap();
    let collected = plain(&estimate(site).models[0].collected_methane_t);
    assert_all_near(&plain(&band.collected_methane_t.p50), &collected, 1e-5);
}

#[test]
fn the_sites_closure_carries_on_only_the_cells_that_are_open() {
    let cells = json!([
        { "name": "Old", "waste": steady(2000..2002, 100.0) },
        { "name": "East", "waste": steady(2002..2004, 30.0) },
        { "name": "West", "waste": steady(2003..2004, 10.0) },
    ]);
    let site = with(&three_cells(), json!({ "cells": cells, "last_year": 2007 }));
    let waste = |changes| plain(&estimate(with(&site, changes)).waste_t);
    assert_eq!(waste(json!({ "closure_year": 2006 })), [100.0, 100.0, 30.0, 40.0, 40.0, 40.0, 40.0, 0.0]);
    assert_eq!(waste(json!({ "design_capacity_t": 330 })), [100.0, 100.0, 30.0, 40.0, 40.0, 20.0, 0.0, 0.0]);
}

#[test]
fn a_fault_names_its_cell() {
    let site = three_cells();
    let changed = |index: usize, changes| {
        let mut site = site.clone();
        site["cells"][index] = with(&site["cells"][index], changes);
        site
    };
    assert_refused(
        &changed(1, json!({ "wells_from": 2001 })),
        "cells[1].wells_from",
        "before the first waste in 2005",
    );
    assert_refused(
        &changed(2, json!({ "capped_from": 2030 })),
        "cells[2].capped_from",
        "before the last waste in 2040",
    );
    assert_refused(&changed(0, json!({ "gwp": 30 })), "cells[0].gwp", "unknown key");
    assert_refused(&changed(0, json!({ "site_type": "deep" })), "cells[0].site_type", "unmanaged_deep");
    assert_refused(
        &changed(0, json!({ "waste": steady(2000..2001, -1.0) })),
        "cells[0].waste[0].tonnes",
        "negative",
    );
    assert_refused(&changed(1, json!({ "name": "Old" })), "cells[1].name", "Two cells");
    assert_refused(&with(&site, json!({ "waste": steady(2000..2001, 1.0) })), "waste", "must be empty");
    let many = |count| {
        with(&site, json!({ "cells": vec![json!({ "name": "", "waste": steady(2000..2010, 1e3) }); count] }))
    };
    assert_eq!(estimate(many(200)).waste_t[0].0, 200e3);
    assert_refused(&many(201), "cells", "200 cells");
}

#[test]
fn a_model_that_cannot_use_a_cells_type_says_so() {
    let warnings = |model| estimate(with(&three_cells(), json!({ "models": [model] }))).warnings.join(" ");
    assert!(warnings(json!({ "kind": "landgem" })).contains("does not use the type of site"));
    assert!(warnings(json!({ "kind": "ipcc", "mcf": 0.9 })).contains("own MCF"));
    assert!(!warnings(json!({ "kind": "ipcc" })).contains("type"));
}
