use crate::{site, support::*};
use midden::{Fit, Measurement, Model, Project, SiteRecord, Tonnes, WasteYear, calibrate};

/// What a site would meter if LandGEM with a k of 0.09 and an L0 of 80 were true of it.
fn metered(project: &Project) -> Vec<Measurement> {
    let truth = project.clone().with_models([Model::new("landgem").with("k", 0.09).with("l0", 80)]);
    let result = midden::estimate(&truth).unwrap();
    let yearly = result.years.iter().zip(&result.models[0].collected_methane_t);
    yearly.skip(10).take(20).map(|(year, methane)| Measurement::of_methane(*year, *methane)).collect()
}

#[track_caller]
fn assert_finds_the_truth(fit: &Fit) {
    for (key, truth) in [("k", 0.09), ("l0", 80.0)] {
        let parameter = fit.parameters.iter().find(|parameter| parameter.key == key).unwrap();
        assert!(!parameter.held && parameter.entered != truth);
        assert_near(parameter.value, truth, 1e-4);
        assert_near(fit.model.get(key).unwrap().as_f64().unwrap(), truth, 1e-4);
    }
}

#[test]
fn the_true_model_ranks_first_and_gives_the_measurements_once_adopted() {
    let project =
        site().with_measured(metered(&site())).with_models(["french_eprtr", "landgem"].map(Model::new));
    let result = calibrate(&project).unwrap();
    let [best, other] = &result.fits[..] else { panic!("{result:?}") };
    assert_finds_the_truth(best);
    assert!(best.standard_error < other.standard_error && best.mean_relative_error < 1e-4);

    let adopted = midden::estimate(&project.with_models([best.model.clone()])).unwrap();
    assert_eq!(result.observations.len(), 20);
    for (index, observed) in result.observations.iter().enumerate() {
        let collected = adopted.models[0].collected_methane_t[observed.year as usize - 2000];
        assert_near(collected.0, observed.methane_t.0, 1e-4);
        assert_near(collected.0, best.fitted_methane_t[index].0, 1e-4);
    }
}

#[test]
fn one_measurement_fixes_the_yield_and_holds_the_rate() {
    let result = calibrate(&site().with_measured([Measurement::of_methane(2015, Tonnes(4000.0))])).unwrap();
    let fit = &result.fits[0];
    let k = fit.parameters.iter().find(|parameter| parameter.key == "k").unwrap();
    assert_eq!((k.held, k.value, k.interval, fit.standard_error), (true, 0.05, None, None));
    assert_near(fit.fitted_methane_t[0].0, 4000.0, 1e-4);
    assert!(fit.notes[0].contains("too few measurements"), "{:?}", fit.notes);
}

#[test]
fn sites_share_one_fit_unless_the_project_has_its_own_measurements() {
    let record = |name, opened: i32| {
        let waste: Vec<_> = (opened..opened + 15).map(|year| WasteYear::new(year, Tonnes(5e4))).collect();
        SiteRecord::new(name, waste.clone()).with_measured(metered(&site().with_waste(waste)))
    };
    let project = site().with_sites([record("North", 1990), record("South", 2002)]);
    let shared = calibrate(&project.clone().with_waste([])).unwrap();
    assert_finds_the_truth(&shared.fits[0]);
    assert_eq!((shared.observations.len(), shared.observations[39].site.as_str()), (40, "South"));
    assert_eq!(calibrate(&project.with_measured(metered(&site()))).unwrap().observations.len(), 20);
}

#[test]
fn nothing_to_fit_to_is_an_error_that_says_why() {
    let fault = |project: Project| calibrate(&project).unwrap_err();
    assert_eq!(fault(site()).place(), "measured");
    let early = fault(site().with_measured([Measurement::of_methane(1990, Tonnes(5.0))]));
    assert!(early.place() == "measured" && early.cause().contains("1990"), "{early}");
}

#[test]
fn a_faulty_site_is_an_error_as_in_a_portfolio() {
    let record =
        |tonnes| SiteRecord::new("A", [WasteYear::new(2000, Tonnes(tonnes))]).with_measured(metered(&site()));
    let project = site().with_sites([record(1e6), record(-1.0)]);
    assert_eq!(calibrate(&project).unwrap_err().place(), "sites[1].waste[0].tonnes");
}
