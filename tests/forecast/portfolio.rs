use crate::{support::*, *};

fn try_portfolio(changes: Value) -> Result<midden::Portfolio, Error> {
    midden::portfolio(&project(&site(changes)))
}

#[test]
fn totals_are_the_sum_of_the_sites_run_alone() {
    let wastes = [steady(1980..1995, 40_000.0), steady(2005..2020, 90_000.0)];
    let sites: Value = wastes.iter().map(|waste| json!({ "name": "A site", "waste": waste })).collect();
    // The project's own closure is not theirs.
    let result = try_portfolio(json!({ "sites": sites, "closure_year": 2040, "oxidation": 0.2 })).unwrap();
    let alone = wastes.map(|waste| estimate(site(json!({ "waste": waste, "oxidation": 0.2 }))));

    assert_eq!((result.years[0], result.year, result.years.last()), (1980, 2020, Some(&2060)));
    for (index, year) in result.years.iter().enumerate() {
        let emitted = alone.iter().filter_map(|site| {
            Some(site.models[0].emitted_methane_t[site.years.binary_search(year).ok()?].0)
        });
        assert_near(result.emitted_methane_t[index].0, emitted.sum(), 1e-12);
    }
    assert_eq!(result.sites[0].methane_t, alone[0].models[0].methane_t[40]);
    assert_eq!((result.sites[1].waste_in_place_t.0, result.sites[1].peak_year), (1_350_000.0, Some(2020)));
}

#[test]
fn a_site_that_opens_after_the_last_year_adds_nothing() {
    let sites = json!([{ "name": "Old", "waste": steady(2000..2001, 5.0) }, { "name": "Planned", "waste": steady(2070..2072, 9.0) }]);
    let result = try_portfolio(json!({ "sites": sites })).unwrap();
    assert_eq!(plain(&result.waste_t).iter().sum::<f64>(), 5.0);
    assert_eq!(result.sites[1].methane_t.0, 0.0);
}

#[test]
fn faults_name_the_site_or_the_shared_setting() {
    let record = |tonnes: f64| json!({ "name": "A site", "waste": steady(2000..2001, tonnes) });
    let place = |changes| try_portfolio(changes).unwrap_err().place().to_owned();
    assert_eq!(place(json!({})), "sites");
    assert_eq!(place(json!({ "sites": [record(1.0), record(-1.0)] })), "sites[1].waste[0].tonnes");
    assert_eq!(place(json!({ "sites": [record(1.0)], "oxidation": 2 })), "oxidation");
    assert_eq!(place(json!({ "sites": [record(1.0)], "last_year": 3000 })), "last_year");
    assert_eq!(place(json!({ "sites": [record(1.0)], "last_year": 1990 })), "last_year");
    assert!(
        try_portfolio(json!({ "sites": vec![record(1.0); 20_001] })).unwrap_err().cause().contains("20,000")
    );
}

fn total_band_in(changes: Value, year: i32) -> [f64; 3] {
    let result = try_portfolio(changes).unwrap();
    let band = &result.forecast_methane_t;
    [&band.p10, &band.p50, &band.p90].map(|yearly| yearly[(year - result.years[0]) as usize].0)
}

fn record(points: &[(i32, f64)]) -> Value {
    json!({ "name": "A site", "waste": steady(OPENED..2025, 100_000.0), "measured": measured(points) })
}

#[test]
fn one_site_has_about_the_band_of_its_own_forecast() {
    for kind in ["landgem", "ipcc"] {
        for points in [&[][..], &[(2015, 900.0), (2018, 1200.0)]] {
            let models = json!([{ "kind": kind }]);
            let alone = forecast(&site(json!({ "models": models, "measured": measured(points) })), 10_000);
            for year in [2016, 2020, 2030, 2040] {
                let total = total_band_in(json!({ "models": models, "sites": [record(points)] }), year);
                total
                    .into_iter()
                    .zip(band_in(&alone, year))
                    .for_each(|(total, own)| assert_near(total, own, 0.1));
            }
        }
    }
}

#[test]
fn sites_are_neither_independent_nor_in_step() {
    let band = |count: usize| {
        let sites = vec![record(&[(2018, 1200.0)]); count];
        total_band_in(json!({ "sites": sites, "uncertainty": only(json!({ "wander": 0.2 })) }), 2028)
    };
    let ([_, one, one_high], [_, many, many_high]) = (band(1), band(50));
    assert_near(many, 50.0 * one, 1e-9);
    // The variance of a mean of n values with a correlation of r is r + (1 − r) / n of one value's.
    assert_near((many_high / many).ln() / (one_high / one).ln(), (0.1_f64 + 0.9 / 50.0).sqrt(), 1e-9);
}

#[test]
fn a_site_may_have_its_own_closure_wells_and_cap() {
    let own = json!({ "waste": steady(2000..2002, 9e4), "closure_year": 2012, "wells_from": 2005, "capped_from": 2015 });
    let mut row = own.clone();
    row["name"] = json!("Own years");
    let plain_row = json!({ "name": "No wells", "waste": steady(2000..2001, 5e4) });
    let result = try_portfolio(json!({ "sites": [row, plain_row], "wells_from": "never" })).unwrap();
    assert_eq!(result.collected_methane_t, estimate(site(own)).models[0].collected_methane_t);

    row["capped_from"] = json!(2001);
    assert_eq!(try_portfolio(json!({ "sites": [row] })).unwrap_err().place(), "sites[0].capped_from");
}
