use crate::{support::*, *};
use proptest::prelude::*;

/// A site that uses a bioreactor, streams, compositions and a changing collection efficiency.
fn involved(kind: &str) -> Value {
    let waste: Value = (OPENED..2020)
        .map(|year| json!({ "year": year, "tonnes": { "household": 60_000, "industrial": 20_000, "sludge": 900 } }))
        .collect();
    site(json!({
        "waste": waste,
        "models": [{ "kind": kind }],
        "composition": { "food": 0.4, "paper": 0.2, "wood": 0.05 },
        "composition_periods": [{ "from_year": 2010, "composition": { "food": 0.2, "garden": 0.1 } }],
        "bioreactor": { "start_year": 2012 },
        "collection_by_year": [{ "year": 2000, "efficiency": 0 }, { "year": 2004, "efficiency": 0.6 }],
    }))
}

#[test]
fn with_every_range_at_zero_each_model_gives_its_own_curve() {
    for &kind in kinds() {
        let mut project = involved(kind);
        project["uncertainty"] = only(json!({}));
        let (result, expected) = (forecast(&project, 20), estimate(project));
        assert_eq!(result.years, expected.years);
        for (&year, modelled) in expected.years.iter().zip(&expected.models[0].collected_methane_t) {
            band_in(&result, year).into_iter().for_each(|actual| assert_near(actual, modelled.0, 1e-6));
        }
    }
}

#[test]
fn each_model_passes_through_its_latest_measurement() {
    for &kind in kinds() {
        let mut project = involved(kind);
        project["measured"] = measured(&[(2015, 700.0)]);
        let [low, middle, high] = band_in(&forecast(&project, 2000), 2015);
        assert_near(middle, 700.0, 0.01);
        assert!(low < 700.0 && 700.0 < high, "{kind}");
    }
}

#[test]
fn a_seed_fixes_the_result() {
    let project = project(&site(json!({})));
    let seeded = |seed| midden::forecast(&project, ForecastOptions::default().draws(500).seed(seed)).unwrap();
    assert_eq!(seeded(3), seeded(3));
    assert_ne!(seeded(3), seeded(4));
}

#[test]
fn measurements_narrow_the_band_and_distance_widens_it() {
    let width = |result: &Forecast, year| band_in(result, year)[2] / band_in(result, year)[0];
    let known = forecast(&site(json!({ "measured": measured(&[(2018, 4000.0), (2019, 4100.0)]) })), 4000);
    let widths = [2019, 2020, 2022, 2030, 2060].map(|year| width(&known, year));
    assert!(widths.is_sorted(), "{widths:?}");
    assert!(width(&known, 2010) > width(&known, 2017));
    assert!(width(&known, 2022) < width(&forecast(&site(json!({})), 4000), 2022) / 2.0);
}

#[test]
fn recent_measurements_count_most() {
    let median = |points| band_in(&forecast(&site(json!({ "measured": measured(points) })), 1000), 2022)[1];
    let level = median(&[(2018, 1500.0), (2019, 1500.0)]);
    let (early, late) =
        (median(&[(2018, 1800.0), (2019, 1500.0)]), median(&[(2018, 1500.0), (2019, 1800.0)]));
    assert!(level < early && early < late);
}

#[test]
fn a_measurement_after_the_last_year_still_counts() {
    let until = |last_year: i32| {
        forecast(&site(json!({ "measured": measured(&[(2020, 900.0)]), "last_year": last_year })), 500)
    };
    assert_eq!(until(2015).years.last(), Some(&2015));
    assert_near(band_in(&until(2015), 2015)[1], band_in(&until(2020), 2015)[1], 1e-6);
}

#[test]
fn the_unmeasured_band_allows_for_landgem_running_high_and_still_holds_its_curve() {
    for preset in ["inventory", "caa"] {
        let project = site(json!({ "models": [{ "kind": "landgem", "preset": preset }] }));
        let ([_, middle, high], modelled) =
            (band_in(&forecast(&project, 4000), 2024), modelled_in(&project, 2024));
        assert!(middle < 0.7 * modelled && modelled < high, "{preset}");
    }
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn the_band_is_ordered_and_finite_whatever_is_entered(
        kind in prop::sample::select(kinds()),
        tonnes in prop::sample::select(&[0.0, 1e-300, 1.0, 1e5, 1e10][..]),
        points in prop::collection::btree_map(1995..2140, prop::sample::select(&[0.0, 1e-300, 1.0, 2000.0, 1e9][..]), 0..4),
        range in prop::sample::select(&[0.0, 0.3, 3.0][..]),
        is_fast: bool,
        draws in 1_u64..70,
    ) {
        let model = if is_fast { json!({ "kind": "landgem", "k": 5 }) } else { json!({ "kind": kind }) };
        let ranges: Value = ["tonnage", "composition", "decay", "yield", "collection", "gap_above", "wander", "scatter"]
            .into_iter()
            .map(|key| (key, range))
            .collect();
        let points: Vec<_> = points.into_iter().collect();
        let result = forecast(&site(json!({
            "waste": steady(OPENED..2010, tonnes), "models": [model], "measured": measured(&points),
            "uncertainty": ranges, "last_year": 2170,
        })), draws);
        for &year in &result.years {
            let [low, middle, high] = band_in(&result, year);
            prop_assert!(0.0 <= low && low <= middle && middle <= high && high.is_finite(), "{year}");
        }
    }
}
