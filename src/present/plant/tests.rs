use super::{SitePlan, collection_sections, energy_sections, environment::from_the_gas};
use crate::{
    base::{message::Message, units::System},
    engine::{
        plant::{basis::AppraisalBasis, case::Case, design::Design},
        rules::Emissions,
    },
    language::Language,
    present::{Block, Column, Section, Table, blocks::Cells},
    project::Project,
};

fn site(rest: &str) -> Project {
    let text = format!(
        r#"{{ "waste": [{{ "year": 2000, "tonnes": 1e6 }}], "models": [{{ "kind": "landgem" }}], {rest} }}"#
    );
    Project::from_json(&text).unwrap()
}

fn sections(project: &Project) -> Vec<Section> {
    energy_sections(&project.clone().with_uncertainty("draws", 200), &mut |_| {}).unwrap()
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
fn the_fuel_check_names_what_is_outside_the_limits() {
    let finding = |rest| {
        let is_quality = |section: &Section| section.title == msg!("Gas quality");
        sections(&site(rest)).into_iter().find(is_quality).unwrap().verdict().unwrap().english()
    };
    assert!(
        finding(r#""plant": { "technology": "microturbine", "siloxanes_ppbv": 11 }"#)
            .contains("(microturbine). Outside the limits: Hydrogen sulfide, Carbon dioxide, Siloxanes.")
    );
    assert!(
        finding(r#""plant": {}"#).contains("meets every limit that could be checked for this plant (engine)")
    );
    assert!(finding(r#""plant": { "h2s_limit_ppmv": 30 }"#).ends_with("limits: Hydrogen sulfide."));
}

#[test]
fn an_engines_exhaust_follows_its_fuel() {
    let project = site(r#""plant": { "capacity_kw": 800, "life_years": 1 }"#);
    let sections = sections(&project);
    let Block::Table(table) = &sections[6].blocks[1] else { panic!() };
    let Cells::Numbers(tonnes, _) = &table.columns[2].cells else { panic!() };
    let nitrogen_oxides = 800.0 * 8760.0 * 0.93 * 11_250.0 / 1e6 * 0.2 * 0.453_592_37e-3;
    assert!((tonnes[0].unwrap() - nitrogen_oxides).abs() < 1e-9);
}

/// Every word and heading of the view.
fn all_words(project: &Project) -> String {
    let of_table = |table: Table| {
        let written = |column: &Column| column.written(System::Metric, &Language::of("en")).join(" ");
        table
            .columns
            .iter()
            .map(|column| column.heading(System::Metric).english() + &written(column))
            .collect()
    };
    let of_block = |block: Block| match block {
        Block::Verdict(text) | Block::Judgement(_, text) => vec![text.english()],
        Block::Notes(lines) | Block::Explanation(lines) | Block::Warnings(lines) => {
            lines.iter().map(Message::english).collect()
        }
        Block::Figures(figures) => of_table(Table::of_figures(Message::default(), &figures)),
        Block::Chart(chart) => of_table(chart.table()),
        Block::Plot(plot) => of_table(plot.table()),
        Block::Timeline(_) | Block::Diagram(_) | Block::Folded { .. } => Vec::new(),
        Block::Tornado(tornado) => vec![tornado.axis.english()],
        Block::Table(table) | Block::Details(table) | Block::Method { values: table, .. } => of_table(table),
    };
    let blocks = sections(project).into_iter().flat_map(|section| section.blocks);
    blocks.flat_map(of_block).collect::<Vec<String>>().join("\n")
}

#[test]
fn a_flare_that_pays_only_on_the_models_curve_is_not_said_to_pay() {
    let project = site(r#""plant": { "technology": "flare" }, "finance": { "carbon_price": 3.7 }"#);
    assert!(Case::chosen(&AppraisalBasis::of(&project).unwrap()).npv > 0.0);
    let verdict = sections(&project)[0].verdict().unwrap().english();
    assert!(verdict.starts_with("Likely loses.") && !verdict.contains("pay"), "{verdict}");
}

#[test]
fn in_another_currency_no_figure_is_in_dollars() {
    let finance = r#""currency": "KES", "exchange_rate": 130, "down_payment": 0.5, "carbon_price": 500"#;
    let project = site(&format!(r#""plant": {{ "plant_cost": 3e8 }}, "finance": {{ {finance} }}"#));
    let words = all_words(&project).replace("US$", "");
    assert_eq!(words.lines().find(|line| line.contains('$')), None);
    assert!(words.contains("KES 12.2/kWh") && words.contains("NPV (KES million)"));
}

#[test]
fn with_no_price_the_view_leads_with_the_break_even_price() {
    let project = site(r#""plant": { "basis": "forecast" }, "finance": { "assume_prices": false }"#);
    let Block::Verdict(lead) = &sections(&project)[0].blocks[0] else { panic!() };
    assert!(lead.english().starts_with("It breaks even with electricity at $0."));
    let words = all_words(&project);
    assert!(!words.contains("tariff") && !words.contains("Likely"));
}

#[test]
fn a_size_that_the_models_curve_does_not_explain_gives_its_reason() {
    let words = |basis: &str, price: f64| {
        let plant = format!(r#""plant": {{ "basis": "{basis}", "sizing": "best_npv", "start_year": 2002 }}"#);
        all_words(&site(&format!(r#"{plant}, "finance": {{ "electricity_price": {price} }}"#)))
    };
    let (follows, is_a_bet) = ("The size follows the forecast.", "The middle case has gas for at most");
    // The Clean Air Act values lie far above a typical site, and at a high price spare capacity costs little.
    let [cheap, dear] = [0.04, 1.0].map(|price| words("forecast", price));
    assert!(cheap.contains(follows) && !cheap.contains(is_a_bet), "{cheap}");
    assert!(dear.contains(is_a_bet), "{dear}");
    assert!(!words("model", 1.0).contains(follows) && !words("model", 1.0).contains(is_a_bet));
}

#[test]
fn a_loss_is_set_against_flaring_only_where_the_site_flares_already() {
    let words = |has_flare: bool| {
        let plant = format!(r#""plant": {{ "start_year": 2002, "existing_flare": {has_flare} }}"#);
        all_words(&site(&format!(
            r#"{plant}, "wells_from": 2000, "finance": {{ "electricity_price": 0.06 }}"#
        )))
    };
    assert!(words(true).contains("so the plant improves on that by"), "{}", words(true));
    assert!(!words(false).contains("improves on that"));
}

#[test]
fn the_verdict_says_when_the_gas_is_too_little_for_the_plant() {
    let verdict = |year: i32| {
        sections(&site(&format!(r#""plant": {{ "start_year": {year} }}"#)))[0].verdict().unwrap().english()
    };
    assert!(verdict(2080).contains("too little gas") && !verdict(2001).contains("too little gas"));
}

#[test]
fn an_assumed_depth_that_no_shallow_dump_has_is_pointed_out() {
    let says_so = |site_type: &str| {
        let mut project = site(r#""collection": { "well_rule": "typical" }"#);
        project.models = vec![crate::Model::new("ipcc_bulk").with("site_type", site_type)];
        let sections = collection_sections(Design::of(&project).unwrap().as_ref(), System::Metric);
        let is_told = |note: &Message| note.english().starts_with("A shallow dump is under");
        sections[0]
            .blocks
            .iter()
            .any(|block| matches!(block, Block::Notes(notes) if notes.iter().any(is_told)))
    };
    assert!(says_so("unmanaged_shallow") && !says_so("unmanaged_deep"));
}
