use super::{emissions, gas, overview};
use crate::{
    base::quantity::Tonnes,
    engine::{emissions::MethaneBalance, study::Study},
    present::{Block, Exact, flow_unit::FlowUnit},
    project::{CellRecord, Model, Project, WasteYear},
};

fn study(count: i32) -> Study {
    let mut project = Project::new([], [Model::new("landgem")]);
    let cell = |number: i32| {
        let waste = [WasteYear::new(2000 + number % 20, Tonnes(1000.0 * f64::from(number)))];
        CellRecord::new("", waste)
            .with("wells_from", 2020 + number % 10)
            .with("oxidation", f64::from(number % 3) / 10.0)
    };
    project.cells = (1..=count).map(cell).collect();
    project.site.set("as_of", 2025);
    Study::of(&project).unwrap()
}

#[test]
fn one_cell_has_no_sections() {
    let study = study(1);
    assert_eq!([overview(&study), gas(&study, FlowUnit::Flow), emissions(&study)], [None, None, None]);
}

#[test]
fn many_cells_are_grouped_in_the_chart_and_still_add_up_to_the_site() {
    let study = study(200);
    let now = study.site.history.index(2025).unwrap();
    let co2e = MethaneBalance::of(&study.site, study.lead()).emitted[now] * 28.0;
    let Block::Chart(chart) = &emissions(&study).unwrap().blocks[0] else { panic!() };
    let labels: Vec<String> = chart.series.iter().map(|series| series.label.english()).collect();
    assert_eq!([&labels[0], &labels[6], &labels[7]], ["Cell 194", "Cell 200", "193 smaller cells"]);
    let stacked: f64 = chart.series.iter().map(|series| series.values[now].unwrap()).sum();
    let Block::Table(table) = &overview(&study).unwrap().blocks[1] else { panic!() };
    let Some(Exact::Number(in_all)) = table.columns[4].exact(200, Default::default()) else { panic!() };
    assert!((stacked / co2e - 1.0).abs() < 1e-12 && (in_all / co2e - 1.0).abs() < 1e-12);
}
