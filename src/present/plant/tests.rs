use super::{SitePlan, collection_sections, energy_sections, environment::from_the_gas};
use crate::{
    base::{message::English, units::System},
    engine::{
        emissions::Emissions,
        plant::{basis::AppraisalBasis, case::Case, design::Design, scenarios},
    },
    present::{Block, blocks::Cells},
    project::{Project, Scenario},
};

fn site(rest: &str) -> Project {
    let text = format!(
        r#"{{ "waste": [{{ "year": 2000, "tonnes": 1e6 }}], "models": [{{ "kind": "landgem" }}], {rest} }}"#
    );
    Project::from_json(&text).unwrap()
}

fn design(wells: usize, collection: &str) -> Design {
    let project = site(&format!(r#""plant": {{ "wells": {wells} }}, "collection": {{ {collection} }}"#));
    Design::of(&project).unwrap().unwrap()
}

#[test]
fn every_plan_fits_its_frame() {
    for wells in [1, 2, 3, 7, 16, 101, 3000] {
        for elongation in [1, 20] {
            let design =
                design(wells, &format!(r#""length_to_width": {elongation}, "design_flow_m3_h": 9000"#));
            let plan = SitePlan::of(&design, (330.0, 400.0), System::Us);
            let mut points =
                plan.lines.iter().flat_map(|line| line.ends).chain(plan.wells).chain(plan.outline);
            assert!(points.all(|(x, y)| (0.0..330.0).contains(&x) && (0.0..400.0).contains(&y)));
        }
    }
}

#[test]
fn a_pipe_size_that_the_layout_does_not_use_is_named() {
    let sections =
        collection_sections(Some(&design(2, r#""pipe_sizes": { "header_2": 50 }"#)), System::Metric);
    let Block::Warnings(warnings) = &sections[0].blocks[1] else { panic!() };
    assert!(warnings.iter().any(|warning| warning.english().contains("kept but not used: Header, 2 wells")));
}

#[test]
fn the_exhaust_holds_a_fiftieth_of_the_nmoc_that_was_burnt() {
    let project = site(r#""emissions": { "nmoc_ppmv": 600 }"#);
    let basis = AppraisalBasis::of(&project).unwrap();
    let case = Case::chosen(&basis);
    let gas_m3 = 2.0 * case.years.iter().map(|year| year.output.used_m3).sum::<f64>();
    let hexane_t = gas_m3 * 600e-6 * 86.18 * 101.325 / (8.3144 * 293.0) / 1000.0;
    let [(_, nmoc_t), _] = from_the_gas(&case, &Emissions::of(&project).unwrap().gases);
    assert!((nmoc_t / hexane_t - 0.02).abs() < 1e-5, "{nmoc_t} of {hexane_t}");
}

#[test]
fn the_view_refuses_more_scenarios_than_the_limit() {
    let mut project = site(r#""plant": {}"#);
    project.scenarios = vec![Scenario::default(); 13];
    assert_eq!(energy_sections(&project).unwrap_err().cause(), "The limit is 12 scenarios");
}

#[test]
fn a_snapshot_keeps_its_choices_and_a_partial_scenario_follows_the_project() {
    let mut project = site(r#""finance": { "carbon_price": 5 }"#);
    let before = Case::chosen(&AppraisalBasis::of(&project).unwrap()).npv;
    project.scenarios = [Scenario::snapshot("Then", &project)]
        .into_iter()
        .chain(scenarios::public_and_private(&English))
        .collect();
    project.scenarios.extend(scenarios::conventional_and_bioreactor(&project, &English).unwrap());
    project.finance.set("electricity_price", 0.2);
    let sections = energy_sections(&project).unwrap();
    let Block::Table(table) = &sections[2].blocks[0] else { panic!() };
    let Cells::Numbers(npvs, _) = &table.columns[1].cells else { panic!() };
    let [now, then, public, private, conventional, bioreactor] = npvs[..] else { panic!() };
    assert_eq!((then, public, conventional), (Some(before), now, now));
    assert!(private < public && bioreactor != conventional);
}

#[test]
fn the_fuel_check_names_what_is_outside_the_limits() {
    let finding = |rest| energy_sections(&site(rest)).unwrap().pop().unwrap().verdict().unwrap().english();
    assert!(
        finding(r#""plant": { "siloxanes_ppbv": 11 }"#)
            .contains("limits: Hydrogen sulphide, Carbon dioxide, Siloxanes.")
    );
    let sweet = r#""methane_fraction": 0.55, "compounds": [{ "name": "Hydrogen sulfide", "ppmv": 25 }]"#;
    assert!(finding(sweet).contains("meets every microturbine limit"));
}

#[test]
fn an_engines_exhaust_follows_its_fuel() {
    let project = site(r#""plant": { "capacity_kw": 800, "life_years": 1 }"#);
    let sections = energy_sections(&project).unwrap();
    let Block::Table(table) = &sections[4].blocks[1] else { panic!() };
    let Cells::Numbers(tonnes, _) = &table.columns[2].cells else { panic!() };
    let nitrogen_oxides = 800.0 * 8760.0 * 0.93 * 11_250.0 / 1e6 * 0.2 * 0.453_592_37e-3;
    assert!((tonnes[0].unwrap() - nitrogen_oxides).abs() < 1e-9);
}
