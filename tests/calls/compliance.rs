//! The rules' figures, against values worked by hand from their equations.

use midden::{Compliance, ComplianceOptions, Error, Project, Tonnes};
use serde_json::{Value, json};

fn try_in(year: i32, project: &Value) -> Result<Compliance, Error> {
    midden::compliance(&Project::from_json(&project.to_string())?, ComplianceOptions::default().year(year))
}

fn in_year(year: i32, base: &Value, changes: Value) -> Compliance {
    let mut project = base.clone();
    project.as_object_mut().unwrap().extend(changes.as_object().unwrap().clone());
    try_in(year, &project).unwrap()
}

#[track_caller]
fn near(actual: impl Into<Option<Tonnes>>, expected: f64, within: f64) {
    let actual = actual.into().unwrap().0;
    assert!((actual - expected).abs() <= within, "{actual} is not {expected}");
}

#[track_caller]
fn says(sentences: &[String], words: &str) {
    assert!(sentences.iter().any(|sentence| sentence.contains(words)), "{sentences:?}");
}

fn steady(years: std::ops::RangeInclusive<i32>, tonnes: f64) -> Value {
    let waste: Value = years.map(|year| json!({ "year": year, "tonnes": tonnes })).collect();
    json!({ "waste": waste, "models": [{ "kind": "landgem" }] })
}

/// HH-1 gives 248.580 t in 2021.
fn reporter(recovered_t: f64) -> Value {
    json!({ "waste": [{ "year": 2020, "tonnes": 100_000 }], "models": [{ "kind": "subpart_hh" }],
            "measured": [{ "year": 2021, "methane_t": recovered_t }] })
}

#[test]
fn subpart_hh_gives_each_equation_and_says_which_is_reported() {
    let hh = in_year(2021, &reporter(100.0), json!({})).subpart_hh;
    near(hh.hh1, 248.580, 0.0005);
    for (figure, expected) in [(Some(hh.hh5), 223.72), (hh.hh6, 134.72), (hh.hh7, 120.0), (hh.hh8, 31.0)] {
        near(figure, expected, 0.005);
    }
    assert_eq!((hh.report.as_deref(), hh.gwp), (Some("hh6_or_hh8"), 25.0));

    let over = in_year(2021, &reporter(300.0), json!({}));
    near(over.subpart_hh.hh6, 3.0, 1e-9);
    near(over.subpart_hh.hh8, 93.0, 1e-9);
    assert_eq!(over.subpart_hh.report.as_deref(), Some("hh8"));
    says(&over.warnings, "More methane was recovered in 2021");
}

#[test]
fn without_a_meter_only_a_site_without_wells_has_a_figure_to_report() {
    let hh = |wells| in_year(2021, &reporter(0.0), json!({ "measured": [], "wells_from": wells })).subpart_hh;
    let (with, without) = (hh(json!(2020)), hh(json!("never")));
    assert_eq!((with.hh6, with.hh7, with.hh8, &with.report), (None, None, None, &None));
    says(&with.missing, "No metered recovery is given for 2021");
    assert_eq!(without.report.as_deref(), Some("hh5"));
}

#[test]
fn hours_and_gas_sent_off_site_enter_the_equations() {
    let emissions = json!({ "hh_running_hours": 7008, "hh_burning_hours": 3504, "hh_off_site": 0.4 });
    let hh = in_year(2021, &reporter(100.0), json!({ "emissions": emissions })).subpart_hh;
    near(hh.hh7, 100.0 / (0.75 * 0.8) * 0.9, 1e-9);
    near(hh.hh8, (100.0 / 0.6 - 100.0) * 0.9 + 60.0 * (1.0 - 0.99 * 0.5), 1e-9);
}

#[test]
fn hours_that_cannot_be_are_named() {
    for (emissions, words) in [
        (json!({ "hh_running_hours": 8770 }), "2021 has only 8,760"),
        (json!({ "hh_flow_hours": 10, "hh_burning_hours": 20 }), "more than the hours of flow"),
        (json!({ "hh_running_hours": 0 }), "did not run"),
    ] {
        let hh = in_year(2021, &reporter(100.0), json!({ "emissions": emissions })).subpart_hh;
        assert_eq!((hh.hh6, hh.hh8), (None, None));
        says(&hh.missing, words);
    }
    let mut project = reporter(100.0);
    project["emissions"] = json!({ "hh_running_hours": 9000 });
    assert_eq!(try_in(2021, &project).unwrap_err().place(), "emissions.hh_running_hours");
}

#[test]
fn hh4_corrects_a_flow_and_us_units_read_the_meter_at_60_f() {
    // 1,000 ft³ a minute.
    let measured = json!([{ "year": 2021, "gas_m3_h": 1_699.010_795_52, "methane_fraction": 0.5 }]);
    let hh4 = |emissions| {
        let changes = json!({ "measured": measured, "units": "us", "emissions": emissions });
        in_year(2021, &reporter(0.0), changes).subpart_hh.hh4
    };
    let standard = 1000.0 * 525_600.0 * 0.5 * 0.0423 * 0.454 / 1000.0;
    near(hh4(json!({})), standard, 1e-6);
    let actual = json!({ "hh_gas_temperature_c": 40, "hh_gas_pressure_atm": 0.95,
                         "hh_moisture_basis": "wet_flow", "hh_moisture": 0.07 });
    near(hh4(actual), standard * 0.93 * 520.0 / 564.0 * 0.95, 1e-6);
}

#[test]
fn areas_set_the_efficiency_and_each_equation_has_its_own_flux() {
    let models = json!([{ "kind": "subpart_hh", "area_uncollected_m2": 4000, "area_final_m2": 4000 }]);
    let changes =
        json!({ "models": models, "collection_efficiency": 0.9, "emissions": { "hh_oxidation": "flux" } });
    let hh = in_year(2021, &reporter(20.0), changes).subpart_hh;
    // On 8,000 m², 10 and 70 g/m² a day are 29.2 and 204.4 t a year.
    near(hh.hh5, 248.58 * 0.9, 0.001);
    near(hh.hh7, 20.0 / 0.475 * 0.75, 1e-9);
    near(hh.hh8, (20.0 / 0.475 - 20.0) * 0.65 + 0.2, 1e-9);
}

#[test]
fn hh1_follows_the_waste_option_and_the_rule_in_force() {
    let decayed = |tonnes: f64, doc: f64, k: f64| tonnes * doc * 0.5 * 0.5 * 16.0 / 12.0 * (1.0 - (-k).exp());
    let hh1 = |year: i32, tonnes: Value, model: Value| {
        let project = json!({ "waste": [{ "year": year - 1, "tonnes": tonnes }], "models": [model] });
        try_in(year, &project).unwrap().subpart_hh.hh1
    };
    let streams = json!({ "mixed": 1000, "demolition": 500, "inert": 700 });
    for (rule, doc, k) in [("original", 0.31, 0.038), ("amended", 0.27, 0.067)] {
        let model = json!({ "kind": "subpart_hh", "rule": rule, "waste_option": "modified_bulk" });
        near(hh1(2021, streams.clone(), model), decayed(1000.0, doc, k) + decayed(500.0, 0.08, 0.03), 1e-9);
    }
    let model = json!({ "kind": "subpart_hh", "waste_option": "composition", "wetness": "dry" });
    let sorted = json!({ "food": 1000, "paper": 200 });
    near(hh1(2021, sorted, model), decayed(1000.0, 0.15, 0.06) + decayed(200.0, 0.4, 0.04), 1e-9);
    near(hh1(2024, json!(1000), json!({ "kind": "landgem" })), decayed(1000.0, 0.2, 0.038), 1e-9);
    near(hh1(2025, json!(1000), json!({ "kind": "landgem" })), decayed(1000.0, 0.17, 0.067), 1e-9);
    says(&in_year(2025, &reporter(1.0), json!({})).warnings, "must follow the amended rule");
}

#[test]
fn nmoc_follows_the_rules_sum_at_each_tier() {
    let site = steady(2000..=2019, 30_000.0);
    let rule = |k: f64, ppmv: f64| -> f64 {
        (0..=10).map(|age| 2.0 * k * 170.0 * 30_000.0 * (-k * f64::from(age)).exp() * ppmv * 3.6e-9).sum()
    };
    for (changes, tier, tonnes, first) in [
        (json!({}), 1, rule(0.05, 4000.0), Some(2005)),
        (json!({ "rain_mm": 300 }), 1, rule(0.02, 4000.0), Some(2013)),
        (json!({ "emissions": { "tier3_k": 0.03 } }), 1, rule(0.05, 4000.0), Some(2005)),
        (json!({ "emissions": { "tier1_nmoc_ppmv": 500 } }), 2, rule(0.05, 500.0), None),
        (json!({ "emissions": { "tier1_nmoc_ppmv": 500, "tier3_k": 0.03 } }), 3, rule(0.03, 500.0), None),
    ] {
        let nmoc = in_year(2010, &site, changes).nmoc;
        assert_eq!((nmoc.tier, nmoc.first_year_over), (tier, first));
        near(nmoc.tonnes, tonnes, 1e-9);
    }
    let mean = in_year(2030, &site, json!({ "emissions": { "tier1_records": "mean" } })).nmoc;
    near(mean.tonnes, 2.0 * 170.0 * 30_000.0 * ((-0.5_f64).exp() - (-1.5_f64).exp()) * 4000.0 * 3.6e-9, 1e-9);
    let changes = json!({ "waste": [{ "year": 2010, "tonnes": { "mixed": 1000, "soil": 9000 } }],
                          "emissions": { "tier1_without_inerts": true } });
    near(in_year(2010, &site, changes).nmoc.tonnes, 2.0 * 0.05 * 170.0 * 1000.0 * 4000.0 * 3.6e-9, 1e-12);
}

#[test]
fn the_waste_can_show_that_the_rule_applies_but_never_that_it_does_not() {
    let volume = |m3: f64| json!({ "design_volume_m3": m3 });
    for (last, changes, applies) in [
        (2050, json!({}), Some(true)),
        (2024, json!({}), None),
        (2024, json!({ "emissions": volume(9e6) }), None),
        (2024, json!({ "emissions": volume(2e6) }), Some(false)),
        (2024, json!({ "design_capacity_t": 2e6 }), Some(false)),
        (2024, json!({ "design_capacity_t": 2.6e6 }), None),
        (2024, json!({ "design_capacity_t": 2.6e6, "emissions": volume(3e6) }), Some(true)),
    ] {
        let nmoc = in_year(2024, &steady(2015..=last, 150_000.0), changes.clone()).nmoc;
        assert_eq!(nmoc.applies, applies, "{changes}");
        assert!(applies.is_some() || nmoc.missing[0].contains("not given"));
    }
}

#[test]
fn no_figure_depends_on_the_years_shown() {
    let site = steady(2015..=2050, 150_000.0);
    for year in [2016, 2040, 2200] {
        let [cut, whole] = [json!({ "last_year": 2015 }), json!({})].map(|changes| {
            let result = in_year(year, &site, changes);
            (result.subpart_hh, result.nmoc, result.acm0001, result.pollutants)
        });
        assert_eq!(cut, whole);
    }
    assert_eq!(try_in(2014, &site).unwrap_err().place(), "options.year");
}

fn food_site() -> Value {
    json!({ "waste": [{ "year": 2020, "tonnes": { "food": 1e6 } }],
            "models": [{ "kind": "cdm", "climate": "tropical_wet" }] })
}

#[test]
fn acm0001_forecasts_half_the_baseline_whatever_the_cover() {
    let ipcc = json!([{ "kind": "ipcc", "climate": "tropical_wet" }]);
    for changes in
        [json!({}), json!({ "oxidation": 0, "collection_efficiency": 0.9 }), json!({ "models": ipcc })]
    {
        let credits = in_year(2021, &food_site(), changes).acm0001;
        near(credits.baseline_co2e_t, 208_837.0, 0.5);
        near(credits.reduction_co2e_t, 93_976.0, 0.5);
    }
}

#[test]
fn acm0001_credits_metered_gas_less_flare_losses_and_what_is_required() {
    let emissions =
        json!({ "acm_used_share": 0.6, "acm_required": true, "acm_displaced_t": 500, "acm_project_t": 40 });
    let changes =
        json!({ "measured": [{ "year": 2021, "methane_t": 1000 }], "flare": "open", "emissions": emissions });
    near(
        in_year(2021, &food_site(), changes).acm0001.reduction_co2e_t,
        (0.9 * 800.0 - 160.0) * 28.0 + 460.0,
        1e-6,
    );
}

#[test]
fn sulphur_and_chlorine_balance() {
    let changes = json!({ "collection_efficiency": 0.6, "emissions": { "nox_kg_gj": 0.03 } });
    let result = in_year(2010, &steady(2000..=2019, 100_000.0), changes).pollutants;
    let find = |name: &str| result.compounds.iter().find(|gas| gas.name.starts_with(name)).unwrap();
    // Moles of gas for each ppmv, from one compound's mass.
    let moles = find("Hydrogen sulfide").generated_t.0 / 34.08 / 36.0;
    let sulphur_ppmv = 36.0 + 2.0 * 0.58 + 0.49 + 7.8 + 2.3 + 2.5;
    near(result.so2_t, moles * sulphur_ppmv * 0.6 * 64.066, 1e-9);
    let by_atoms = [
        0.25 + 1.3 + 1.3 + 1.2 + 7.3,
        2.4 + 0.2 + 0.41 + 0.18 + 3.1 + 0.21 + 16.0 + 2.6 + 14.0 + 2.8,
        0.48 + 0.03 + 0.76 + 2.8,
        1.1 + 0.004 + 3.7,
    ];
    let chlorine_ppmv: f64 = (1..).zip(by_atoms).map(|(atoms, ppmv)| f64::from(atoms) * ppmv).sum();
    near(result.hcl_t, moles * chlorine_ppmv * 0.6 * 0.98 * 36.461, 1e-9);

    near(find("Benzene").emitted_t, find("Benzene").generated_t.0 * (0.4 + 0.6 * 0.02), 1e-12);
    assert_eq!(find("Mercury").emitted_t, find("Mercury").generated_t);
    let burnt_t = moles * 500_000.0 * 16.04 * 0.6;
    near(result.co2_from_burning_t, burnt_t * 2.743, burnt_t * 1e-3);
    near(result.nox_t, burnt_t * 55.5 * 0.03 / 1000.0, 0.01);
    assert_eq!(result.co_t, None);
    near(result.hap_t, result.compounds.iter().filter(|gas| gas.hap).map(|gas| gas.emitted_t.0).sum(), 1e-9);
    let classes = ["Methyl ethyl", "Chloromethane", "Fluorotri"].map(|name| (find(name).hap, find(name).voc));
    assert_eq!(classes, [(false, true), (true, true), (false, false)]);
}

#[test]
fn permit_gas_with_inventory_concentrations_is_warned_of() {
    for (basis, nmoc, monoxide, is_mixed) in [
        ("inventory", 600.0, 140.0, true),
        ("inventory_3_1", 550.0, 105.0, true),
        ("caa_3_1", 4000.0, 110.0, false),
    ] {
        let result =
            in_year(2010, &steady(2000..=2019, 1e5), json!({ "emissions": { "nmoc_basis": basis } }));
        let ppmv = |name: &str| result.pollutants.compounds.iter().find(|gas| gas.name == name).unwrap().ppmv;
        assert_eq!((ppmv("NMOC"), ppmv("Carbon monoxide")), (nmoc, monoxide));
        assert_eq!(result.warnings.iter().any(|warning| warning.contains("4,000 ppmv")), is_mixed);
    }
}
