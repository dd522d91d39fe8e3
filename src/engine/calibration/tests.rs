use super::*;
use crate::{
    engine::study::Study,
    project::{Model, Project, examples::dutch_sites},
};
use rand::{Rng, SeedableRng};
use serde_json::{Value, json};

/// Twenty years of uneven tipping from 1990.
fn site(model: Value, measured: &[(i32, f64)]) -> Project {
    let waste: Value =
        (1990..2010).map(|year| json!({ "year": year, "tonnes": 50_000 + year % 7 * 9000 })).collect();
    let measured: Value = measured.iter().map(|(year, t)| json!({ "year": year, "methane_t": t })).collect();
    Project::from_json(&json!({ "waste": waste, "models": [model], "measured": measured }).to_string())
        .unwrap()
}

fn collected(model: Value, years: impl Iterator<Item = i32>) -> Vec<(i32, f64)> {
    let study = Study::of(&site(model, &[])).unwrap();
    years.map(|year| (year, study.lead().collected_t[(year - 1990) as usize])).collect()
}

fn calibrate(project: &Project) -> Calibration {
    Calibration::of(project, &mut |_| {}).unwrap()
}

fn outcome(fit: &Fit, key: &str) -> FitOutcome {
    fit.parameters.iter().find(|parameter| parameter.key == key).unwrap().outcome
}

#[track_caller]
fn fitted(fit: &Fit, key: &str) -> (f64, Option<(f64, f64)>) {
    match outcome(fit, key) {
        FitOutcome::Fitted { value, interval } => (value, interval),
        other => panic!("{key} of {} is {other:?}", fit.name.english()),
    }
}

#[test]
fn the_shared_first_order_fit_of_the_dutch_sites_matches_an_independent_one() {
    let result = Calibration::shared(&dutch_sites(), &[], &mut |_| {}).unwrap();
    let fit = |kind: &str| result.fits.iter().find(|fit| fit.model.kind == kind).unwrap();
    let first_order = fit("tno_first_order");
    let million_m3_per_tonne = 1.0 / (1000.0 * 0.5 * 0.714);
    let q = first_order.standard_error.unwrap() * 16_f64.sqrt() * million_m3_per_tonne;

    assert_eq!(result.observations.len(), 18);
    let figures = [fitted(first_order, "z").0, fitted(first_order, "k").0, q / 18.0];
    assert_eq!(figures.map(|figure| format!("{figure:.3}")), ["0.517", "0.113", "0.644"]);
    // Oonk too found the multi-phase fit degenerate, and zero order by far the worst.
    assert!(
        fit("tno_multi_phase")
            .parameters
            .iter()
            .any(|parameter| matches!(parameter.outcome, FitOutcome::Held(_)))
    );
    assert_eq!(result.fits[3].model.kind, "tno_zero_order");
}

#[test]
fn known_parameters_are_recovered_for_every_model() {
    let cases: [(&str, &[(&str, f64)]); 16] = [
        ("landgem", &[("l0", 80.0), ("k", 0.3)]),
        ("china", &[("l0", 90.0), ("k", 0.03)]),
        ("scholl_canyon", &[("l0", 60.0), ("k", 0.01)]),
        ("ipcc", &[("yield_factor", 0.6), ("decay_factor", 1.7)]),
        ("ipcc_bulk", &[("doc", 0.11), ("k", 0.2)]),
        ("subpart_hh", &[("doc", 0.13), ("k", 0.08)]),
        ("cdm", &[("yield_factor", 1.4), ("decay_factor", 0.5)]),
        ("tno_zero_order", &[("k", 1.1)]),
        ("tno_first_order", &[("z", 0.9), ("k", 0.05)]),
        ("tno_multi_phase", &[("z", 0.4)]),
        ("tno_second_order", &[("z", 0.5), ("k", 0.003)]),
        ("afvalzorg", &[("z", 0.7)]),
        ("gassim", &[("yield_factor", 0.5)]),
        ("french_eprtr", &[("yield_factor", 0.7)]),
        ("tabasaran", &[("carbon_kg_per_t", 95.0)]),
        ("yield_curve", &[("yield_factor", 0.45)]),
    ];
    for (kind, truth) in cases {
        let model = truth.iter().fold(Model::new(kind), |model, (key, value)| model.with(key, *value));
        let measured = collected(json!(model), (1993..2025).step_by(2));
        for weighting in ["absolute", "relative"] {
            let mut project = site(json!({ "kind": kind }), &measured);
            project.calibration.set("weighting", weighting);
            let result = calibrate(&project);
            for (key, value) in truth {
                assert!(
                    (fitted(&result.fits[0], key).0 / value - 1.0).abs() < 1e-3,
                    "{kind} {key} {weighting}"
                );
            }
            assert!(result.mean_relative_error(&result.fits[0].fitted_t) < 1e-3);
        }
    }
}

#[test]
fn intervals_hold_the_truth_95_times_in_100() {
    let exact = collected(json!({ "kind": "landgem", "k": 0.08, "l0": 90 }), (1995..2025).step_by(3));
    let mut random = rand_xoshiro::Xoshiro256PlusPlus::seed_from_u64(1);
    let mut holds_truth = || {
        let mut noisy = exact.clone();
        noisy
            .iter_mut()
            .for_each(|(_, t)| *t *= (0.08 * random.sample::<f64, _>(rand_distr::StandardNormal)).exp());
        let mut project = site(json!({ "kind": "landgem" }), &noisy);
        project.calibration.set("weighting", "relative");
        let (low, high) = fitted(&calibrate(&project).fits[0], "k").1.unwrap();
        (low..high).contains(&0.08)
    };
    // Three standard deviations of a binomial count either side of 380.
    assert!((367..=393).contains(&(0..400).filter(|_| holds_truth()).count()));
}

#[test]
fn one_or_two_measurements_fix_only_the_yield() {
    let truth = json!({ "kind": "landgem", "l0": 85 });
    for count in [1, 2] {
        let measured = collected(truth.clone(), 2005..2005 + count);
        let fit = &calibrate(&site(json!({ "kind": "landgem" }), &measured)).fits[0];
        let (l0, interval) = fitted(fit, "l0");
        assert_eq!((l0, interval.is_some()), (85.0, count == 2));
        assert_eq!(outcome(fit, "k"), FitOutcome::Held(HoldReason::TooFewMeasurements));
    }
}

#[test]
fn a_few_years_on_the_plateau_do_not_fix_k_however_well_they_line_up() {
    let measured = collected(json!({ "kind": "landgem", "k": 0.07 }), 2006..2009);
    let fit = &calibrate(&site(json!({ "kind": "landgem" }), &measured)).fits[0];
    assert!(matches!(outcome(fit, "k"), FitOutcome::Held(HoldReason::Degenerate | HoldReason::Loose)));
    assert_eq!(fit.model.settings.get("k"), None);
}

#[test]
fn a_yield_stops_at_its_physical_limit() {
    let measured = collected(json!({ "kind": "landgem", "l0": 900 }), 2000..2020);
    let fit = &calibrate(&site(json!({ "kind": "tno_first_order" }), &measured)).fits[0];
    assert_eq!(outcome(fit, "z"), FitOutcome::AtLimit(1.0));
    assert!(matches!(outcome(fit, "k"), FitOutcome::Held(_)));
}

#[test]
fn no_or_only_zero_measurements_give_no_fit() {
    assert_eq!(calibrate(&site(json!({ "kind": "landgem" }), &[])).fits, []);
    let zero = calibrate(&site(json!({ "kind": "landgem" }), &[(2005, 0.0)]));
    assert!(zero.fits.is_empty() && zero.warnings[0].english().contains("zero in 2005"));
}

#[test]
fn the_model_behind_the_data_ranks_first_and_can_be_adopted() {
    let measured = collected(json!({ "kind": "french_eprtr", "yield_factor": 0.8 }), 1992..2025);
    let mut project = site(json!({ "kind": "landgem" }), &measured);
    project.calibration.set("compare", "all");
    let before = calibrate(&project);
    assert_eq!(before.fits.len(), 17);
    assert!(!before.fits[0].is_adopted());

    before.fits[0].adopt(&mut project);
    assert_eq!(project.models, [Model::new("french_eprtr").with("yield_factor", 0.8), Model::new("landgem")]);
    assert!(calibrate(&project).fits[0].is_adopted());
}

#[test]
fn wild_measurements_never_give_nan() {
    for measured in
        [[(1990, 1e9), (1991, 1e-300), (2100, 5.0)], [(2000, 1e-300), (2001, 1e-300), (2002, 1e-300)]]
    {
        for weighting in ["absolute", "relative"] {
            let mut project = site(json!({ "kind": "scholl_canyon", "k": 0.1 }), &measured);
            project.calibration = project.calibration.with("compare", "all").with("weighting", weighting);
            let result = calibrate(&project);
            let sent = serde_json::to_string(&result).unwrap();
            assert_eq!(serde_json::from_str::<Calibration>(&sent).unwrap(), result);
        }
    }
}
