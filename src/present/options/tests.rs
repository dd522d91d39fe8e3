use super::{Appraisals, sections};
use crate::{
    base::message::English,
    engine::{
        options::{Comparison, adopted, usual},
        plant::{basis::AppraisalBasis, case::Case},
    },
    present::{Block, blocks::Cells},
    project::{Project, Scenario},
};
use serde_json::json;

fn dump() -> Project {
    let project = json!({
        "waste": [{ "year": 2005, "tonnes": 2e5 }], "closure_year": 2050, "as_of": 2026, "wells_from": "never",
        "composition": { "food": 0.5, "paper": 0.1 }, "models": [{ "kind": "ipcc" }], "uncertainty": { "draws": 2000 },
    });
    Project::from_json(&project.to_string()).unwrap()
}

fn with_usual_options(mut project: Project) -> Project {
    for (name, actions) in usual::USUAL {
        project.scenarios.push(usual::option(name, actions, 2028, &project, &English));
    }
    project
}

fn appraise(project: &Project) -> Appraisals {
    Appraisals::of(project, &mut |_| {}).unwrap()
}

fn npv(project: &Project) -> f64 {
    Case::chosen(&AppraisalBasis::of(project).unwrap()).npv
}

#[test]
fn adopting_an_option_gives_the_site_its_emissions() {
    let mut project = with_usual_options(dump());
    project
        .scenarios
        .push(usual::combined(&project.clone().with_scenarios(project.scenarios[..6].to_vec()), &English));
    let comparison = Comparison::of(&project, None).unwrap();
    let warming = comparison.horizons.own();
    for (index, (_, option)) in comparison.options.iter().enumerate() {
        let after = Comparison::of(&adopted(&project, index, &English).unwrap(), None).unwrap();
        assert_eq!(after.base.emitted_co2e_t(warming), option.as_ref().unwrap().emitted_co2e_t(warming));
    }
}

#[test]
fn with_nothing_uncertain_the_range_closes_on_the_total_and_else_it_takes_it_in() {
    let project = with_usual_options(dump());
    let keys = ["tonnage", "composition", "decay", "yield", "collection", "gap_below", "gap_above"];
    let certain = keys.iter().fold(project.clone(), |project, key| project.with_uncertainty(key, 0));
    let comparison = Comparison::of(&project, None).unwrap();
    let ranges = |project| appraise(project).options.into_iter().map(|option| option.range_t.unwrap());
    for (((_, option), closed), open) in comparison.outcomes().zip(ranges(&certain)).zip(ranges(&project)) {
        let avoided = comparison.avoided_co2e_t(option, comparison.horizons.own());
        assert!(
            closed.iter().all(|edge| (edge - avoided).abs() <= 1e-4 * avoided.abs()),
            "{closed:?} {avoided}"
        );
        assert!(open[0] <= avoided && avoided <= open[1], "{open:?} {avoided}");
    }
}

#[test]
fn a_site_that_meters_half_of_its_model_has_half_the_range() {
    let mut project =
        dump().with("wells_from", 2015).with_scenarios([Scenario::new("Cap").with("capped_from", 2030)]);
    let modelled = Comparison::of(&project, None).unwrap().base.run.collected_t[20];
    let mut range = |share: f64| {
        project = project.clone().with("measured", json!([{ "year": 2025, "methane_t": share * modelled }]));
        let fixed = project.clone().with_uncertainty("drift", 0).with_uncertainty("wander", 0.1);
        appraise(&fixed.with_uncertainty("scatter", 0.05)).options[0].range_t.unwrap()
    };
    let (whole, half) = (range(1.0), range(0.5));
    assert!((0..2).all(|edge| (half[edge] / whole[edge] - 0.5).abs() < 1e-3), "{half:?} {whole:?}");
}

#[test]
fn a_snapshot_keeps_its_npv_and_a_partial_scenario_follows_the_project() {
    let mut project = dump().with_finance("carbon_price", 5).with_plant("basis", "forecast");
    let before = npv(&project);
    project.scenarios = vec![usual::snapshot(&project, &English)];
    project.scenarios.extend(usual::public_and_private(&project, &English));
    project.scenarios.extend(usual::conventional_and_bioreactor(&project, &English).unwrap());
    project.finance.set("electricity_price", 0.2);
    let appraisals = appraise(&project);
    let Block::Table(table) = &appraisals.plants.unwrap().blocks[0] else { panic!() };
    let Cells::Numbers(npvs, _) = &table.columns[1].cells else { panic!() };
    let [now, then, public, private, conventional, bioreactor] = npvs[..] else { panic!() };
    assert_eq!((now, then, public, conventional), (Some(npv(&project)), Some(before), now, now));
    assert!(private < public && bioreactor != conventional);
    for (option, plant) in appraisals.options.iter().zip(&npvs[1..5]) {
        assert!((option.money.npv.unwrap() / plant.unwrap() - 1.0).abs() < 1e-12);
    }
    assert_eq!(appraisals.options[4].money.missing, [text!("Cost of the bioreactor")]);
}

#[test]
fn the_verdict_names_the_most_and_the_cheapest_and_a_faulty_option_is_named_and_left_out() {
    let flare = |name, year| Scenario::new(name).with("builds_plant", false).with("wells_from", year);
    let capped = flare("Cap", 2028).with("capped_from", 2028);
    let project = dump()
        .with_scenarios([flare("Flare", 2028), capped, flare("Past", 2020)])
        .with_finance("cap_cost", 5e7);
    let sections = sections(&Comparison::of(&project, None).unwrap(), Some(&appraise(&project)));
    let verdict = sections[0].verdict().unwrap().english();
    assert!(
        verdict.contains("“Cap” avoids most") && verdict.contains("“Flare” is cheapest, at $"),
        "{verdict}"
    );
    let Block::Warnings(warnings) = &sections[0].blocks[1] else { panic!() };
    assert_eq!(
        warnings[0].english(),
        "“Past” is left out. Wells collect gas from 2020: that is before this year, 2026."
    );
}

#[test]
fn a_plant_beside_an_open_flare_is_said_to_avoid_more_than_is_shown() {
    let warns = |flare: &str| {
        let comparison = Comparison::of(&with_usual_options(dump().with("flare", flare)), None).unwrap();
        comparison.warnings().iter().filter(|warning| warning.english().contains("avoids more than")).count()
    };
    assert_eq!([warns("open"), warns("enclosed")], [1, 0]);
}
