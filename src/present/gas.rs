use super::{Block, Chart, Column, Figure, Mark, Section, Series, Table, phrases::at_temperature};
use crate::{
    base::{
        numbers::rounded,
        quantity::Reference,
        series::peak,
        units::{self, System},
    },
    engine::{
        models::ExtraSeries,
        run::{Run, Study},
        waste::{AMOUNT, potential::Potential},
    },
};

const GREY: usize = 7;

pub fn results(study: &Study) -> Vec<Section> {
    let comparison = (study.runs.len() > 1).then(|| comparison(study));
    let mut lead = lead_section(study);
    lead.blocks.push(Block::Table(by_year(study)));
    comparison.into_iter().chain([lead]).collect()
}

pub fn methods(study: &Study) -> Section {
    Section::new("How it is worked out", study.runs.iter().map(|run| method(study, run)).collect())
}

/// Tonnes of methane a year as m³/h of a gas that holds `share` of methane.
fn flows(study: &Study, methane_t: &[f64], share: f64) -> Vec<f64> {
    let reference = study.reference();
    methane_t.iter().map(|&tonnes| reference.methane_m3_h(tonnes) / share).collect()
}

fn flow_chart(study: &Study, title: &str, what: &str, series: Vec<Series>) -> Chart {
    let axis = format!("{what} {}", at_temperature(study.reference(), study.site.conditions.system));
    Chart {
        title: title.to_owned(),
        axis,
        unit: units::M3_AN_HOUR,
        years: study.site.history.years(),
        series,
    }
}

fn measured_flows(study: &Study) -> Option<Vec<Option<f64>>> {
    let site = &study.site;
    let mut flows = vec![None; site.history.len()];
    for point in &site.measured {
        if let Some(index) = site.history.index(point.year) {
            flows[index] =
                Some(study.reference().methane_m3_h(point.methane_t) / site.conditions.gas.methane_fraction);
        }
    }
    flows.iter().any(Option::is_some).then_some(flows)
}

/// The first model's gas, generated and collected, against what was measured.
pub fn lead_section(study: &Study) -> Section {
    let (run, fraction) = (study.lead(), study.site.conditions.gas.methane_fraction);
    let mut series: Vec<Series> = band(study, run, 0, fraction).into_iter().collect();
    series.extend([
        Series::new("Gas generated", Mark::Line, 0, flows(study, &run.methane_t, fraction)),
        Series::new("Gas collected", Mark::Line, 2, flows(study, &run.collected_t, fraction)),
        Series::new("Methane generated", Mark::Dashed, GREY, flows(study, &run.methane_t, 1.0)),
    ]);
    series.extend(measured_flows(study).map(|flows| Series::new("Gas measured", Mark::Points, 1, flows)));
    let chart = flow_chart(study, "Gas generated and collected", "Flow", series);
    Section::new(
        &run.name,
        vec![
            Block::Chart(chart),
            Block::Warnings(study.warnings()),
            Block::Notes(run.plan.assumptions.iter().cloned().chain(refilling(study)).collect()),
        ],
    )
}

fn refilling(study: &Study) -> Option<String> {
    let site = &study.site;
    (*study.lead().history(site) != site.conventional).then(|| {
        format!(
            "This includes {} more waste, placed in the airspace that the bioreactor wins back.",
            AMOUNT.write(site.airspace_t, site.conditions.system)
        )
    })
}

fn band(study: &Study, run: &Run, colour: usize, share: f64) -> Option<Series> {
    let edge = |is_edge: fn(&ExtraSeries) -> bool| {
        let extra = run.plan.extras.iter().find(|extra| is_edge(&extra.series))?;
        Some(flows(study, &run.extra(&study.site, extra), share))
    };
    let (low, high) = (
        edge(|series| matches!(series, ExtraSeries::Least(_)))?,
        edge(|series| matches!(series, ExtraSeries::Most(_)))?,
    );
    let edges = ["minimum", "maximum"].map(|edge| format!("{}, {edge}", run.name));
    Some(Series::new(format!("{}, range", run.name), Mark::Band { low, edges }, colour, high))
}

fn by_year(study: &Study) -> Table {
    let (site, run) = (&study.site, study.lead());
    let (fraction, system) = (site.conditions.gas.methane_fraction, site.conditions.system);
    let temperature = at_temperature(study.reference(), system);
    let flow = |label: &str, methane_t: &[f64], share| {
        Column::numbers(format!("{label} {temperature}"), units::M3_AN_HOUR, flows(study, methane_t, share))
    };
    let mut columns = vec![
        Column::years("Year", site.history.years()),
        Column::numbers("Waste", units::TONNES, run.history(site).totals()).whole(),
        flow("Gas generated", &run.methane_t, fraction),
        flow("Methane generated", &run.methane_t, 1.0),
        Column::numbers("Methane generated", units::TONNES_A_YEAR, run.methane_t.iter().copied()),
        Column::numbers("Collection", units::PERCENT, run.efficiency.iter().copied())
            .precision(crate::present::Precision::Each),
        flow("Gas collected", &run.collected_t, fraction),
    ];
    columns.extend(
        measured_flows(study)
            .map(|flows| Column::numbers(format!("Gas measured {temperature}"), units::M3_AN_HOUR, flows)),
    );
    columns.extend(
        run.plan.extras.iter().map(|extra| Column::numbers(extra.label, extra.unit, run.extra(site, extra))),
    );
    Table::new("Results by year", columns)
}

fn comparison(study: &Study) -> Section {
    let (site, runs, reference) = (&study.site, &study.runs, study.reference());
    let bands = runs.iter().enumerate().filter_map(|(colour, run)| band(study, run, colour, 1.0));
    // Past the palette's end, dashes tell the lines apart.
    let mark = |index: usize| if index > GREY { Mark::Dashed } else { Mark::Line };
    let lines = runs
        .iter()
        .enumerate()
        .map(|(index, run)| Series::new(&run.name, mark(index), index, flows(study, &run.methane_t, 1.0)));
    let chart = flow_chart(study, "Methane generated, by model", "Methane", bands.chain(lines).collect());

    let peaks: Vec<_> = runs.iter().map(|run| peak(&run.methane_t)).collect();
    let peak_flows: Vec<f64> =
        peaks.iter().map(|peak| reference.methane_m3_h(peak.map_or(0.0, |(_, tonnes)| tonnes))).collect();
    let lifetimes: Vec<Option<f64>> =
        runs.iter().map(|run| run.lifetime_t(site).map(|tonnes| reference.methane_m3(tonnes))).collect();
    let per_tonne = runs
        .iter()
        .zip(&lifetimes)
        .map(|(run, m3)| m3.map(|m3| m3 / run.history(site).totals().iter().sum::<f64>()));
    let temperature = at_temperature(reference, site.conditions.system);
    let table = Table::new(
        "Peaks and lifetime yields",
        vec![
            Column::text("Model", runs.iter().map(|run| &run.name)),
            Column::numbers(
                format!("Peak methane {temperature}"),
                units::M3_AN_HOUR,
                peak_flows.iter().copied(),
            ),
            Column::years(
                "Peak year",
                peaks.iter().map(|peak| peak.map(|(index, _)| site.history.year(index))),
            ),
            Column::numbers("Lifetime methane", units::MILLION_M3, lifetimes.iter().copied()),
            Column::numbers("Lifetime yield", units::M3_PER_TONNE, per_tonne),
            Column::numbers(
                "Peak against the first",
                units::PERCENT,
                peak_flows.iter().map(|flow| flow / peak_flows[0]),
            )
            .whole(),
        ],
    );
    let spreads = [
        spread("peak", peak_flows.iter().copied()),
        spread("lifetime yield", lifetimes.iter().flatten().copied()),
    ];
    let endless = runs
        .iter()
        .zip(&lifetimes)
        .filter(|(_, m3)| m3.is_none())
        .map(|(run, _)| format!("{} never stops, so it has no lifetime yield.", run.name));
    let notes = spreads.into_iter().flatten().chain(endless).collect();
    Section::new("Models compared", vec![Block::Chart(chart), Block::Table(table), Block::Notes(notes)])
}

fn spread(what: &str, values: impl Iterator<Item = f64> + Clone) -> Option<String> {
    let (lowest, highest) = (values.clone().reduce(f64::min)?, values.reduce(f64::max)?);
    (lowest > 0.0).then(|| format!("Spread: the highest {what} is {:.2} times the lowest.", highest / lowest))
}

fn method(study: &Study, run: &Run) -> Block {
    let (kind, system) = (run.kind, study.site.conditions.system);
    let mut notes = vec![
        "T is the result year, x the year of placement, W the tonnes placed and F the methane fraction."
            .to_owned(),
        format!("Source: {}.", kind.source),
        format!(
            "Its own volumes are {}, where methane weighs {} kg/m³.",
            at_temperature(kind.reference, system),
            rounded(kind.reference.methane_kg_m3)
        ),
    ];
    notes.extend(run.plan.assumptions.iter().cloned());
    if !kind.has_published_check {
        notes.push("No published result was available to check this model against. It is tested against its equation only.".to_owned());
    }
    let values = Table::of_fields(format!("Values used in {}", run.name), &run.fields, system);
    Block::Method { title: run.name.clone(), equations: vec![kind.equation.to_owned()], notes, values }
}

/// What the L0 helper found.
pub fn potential(potential: Potential, system: System) -> Vec<Figure> {
    let normal = at_temperature(Reference::NORMAL, system);
    let mut figures = vec![
        Figure::number("L₀", potential.l0(Reference::NORMAL), units::M3_PER_TONNE, system).note(&normal),
    ];
    if let Some((gas, methane_share)) = potential.gas {
        figures.push(Figure::number("Gas", gas, units::M3_PER_TONNE, system).note("of the dry substance"));
        figures.push(Figure::number("Methane in it", methane_share, units::PERCENT, system));
    }
    figures
}
