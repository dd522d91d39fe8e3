use crate::{support::*, *};

/// Three standard errors of a P10 or P90 from 100,000 draws, for each unit of ln(P90 / P50).
const SAMPLING: f64 = 0.013;

#[track_caller]
fn assert_lognormal(band: [f64; 3], median: f64, log_reach: f64) {
    for (actual, side) in band.into_iter().zip([-1.0, 0.0, 1.0]) {
        assert_near(actual, median * (side * log_reach).exp(), SAMPLING * log_reach);
    }
}

#[test]
fn independent_factors_give_a_lognormal_band() {
    let ranges =
        only(json!({ "tonnage": 0.1, "composition": 0.3, "yield": 0.5, "gap_below": 0.6, "gap_above": 0.6 }));
    let project = site(json!({ "uncertainty": ranges, "last_year": 2010 }));
    // The gap runs from 0.4 to 1.6, which is 0.8 divided and multiplied by 2.
    let reach = [1.1_f64, 1.3, 1.5, 2.0].iter().map(|factor| factor.ln().powi(2)).sum::<f64>().sqrt();
    assert_lognormal(band_in(&forecast(&project, 100_000), 2010), 0.8 * modelled_in(&project, 2010), reach);
}

#[test]
fn uncertain_decay_gives_the_curves_of_its_own_quantiles() {
    // While tipping is steady, gas rises with k, and long after closure it falls with k.
    let with_k =
        |k: f64, year| modelled_in(&site(json!({ "models": [{ "kind": "ipcc_bulk", "k": k }] })), year);
    let project = site(
        json!({ "models": [{ "kind": "ipcc_bulk", "k": 0.1 }], "uncertainty": only(json!({ "decay": 0.5 })) }),
    );
    let result = forecast(&project, 4000);
    for (year, rates) in [(2010, [0.1 / 1.5, 0.1, 0.15]), (2060, [0.15, 0.1, 0.1 / 1.5])] {
        for (actual, k) in band_in(&result, year).into_iter().zip(rates) {
            assert_near(actual, with_k(k, year), 1e-5);
        }
    }
}

#[test]
fn no_draw_collects_more_than_is_generated() {
    let project =
        site(json!({ "collection_efficiency": 0.8, "uncertainty": only(json!({ "collection": 1.0 })) }));
    assert_near(band_in(&forecast(&project, 1000), 2020)[2], modelled_in(&project, 2020) / 0.8, 1e-5);
}

#[test]
fn after_one_measurement_the_gap_is_a_random_walk_with_drift() {
    let ranges =
        only(json!({ "drift": -0.05, "wander": 0.2, "scatter": 0.1, "settling_years": 10, "yield": 2.0 }));
    let project =
        site(json!({ "measured": measured(&[(2005, 300.0)]), "uncertainty": ranges, "last_year": 2009 }));
    let years = 10.0 * (1.0 - (-0.4_f64).exp());
    let median = 300.0 * modelled_in(&project, 2009) / modelled_in(&project, 2005) * 0.95_f64.powf(years);
    let reach = (years * 1.2_f64.ln().powi(2) + 2.0 * 1.1_f64.ln().powi(2)).sqrt();
    assert_lognormal(band_in(&forecast(&project, 100_000), 2009), median, reach);
}

#[test]
fn an_open_site_is_pulled_towards_the_typical_one_until_it_closes() {
    // 50 m³ a tonne is under the typical recovery, so a site that collects less is pulled up to its model.
    let models = json!([{ "kind": "landgem", "k": 0.04, "l0": 50 }]);
    let mut project = site(json!({ "models": models, "uncertainty": only(json!({ "pull": 0.05 })) }));
    for (metered, pulled_years) in [(2005, 10.0), (2020, 4.0), (2030, 0.0_f64)] {
        project["measured"] = measured(&[(metered, 0.5 * modelled_in(&project, metered))]);
        let share_left = 1.0 - 0.05 * 15.0 * (1.0 - (-pulled_years / 15.0).exp());
        let expected = 0.5_f64.powf(share_left) * modelled_in(&project, 2040);
        assert_near(band_in(&forecast(&project, 8), 2040)[1], expected, 1e-5);
    }
}

#[test]
fn a_site_a_tenth_of_the_size_has_a_band_twice_as_wide() {
    let reach = |methane_t: f64| {
        let ranges = json!({ "tonnage": 0, "composition": 0, "decay": 0 });
        let project = site(
            json!({ "measured": measured(&[(2005, methane_t)]), "uncertainty": ranges, "last_year": 2010 }),
        );
        let [low, _, high] = band_in(&forecast(&project, 100), 2010);
        (high / low).ln()
    };
    assert_near(reach(400.0) / reach(4000.0), 10.0_f64.powf(0.3), 0.005);
}

#[test]
fn without_wander_measurements_count_alike() {
    let mut project = site(json!({ "uncertainty": only(json!({ "scatter": 0.3 })), "last_year": 2012 }));
    let points =
        [(2004, 0.5), (2005, 0.6), (2009, 0.72)].map(|(year, gap)| (year, gap * modelled_in(&project, year)));
    project["measured"] = measured(&points);
    let reach = 1.3_f64.ln() * (1.0_f64 + 1.0 / 3.0).sqrt();
    assert_lognormal(band_in(&forecast(&project, 100_000), 2012), 0.6 * modelled_in(&project, 2012), reach);
}
