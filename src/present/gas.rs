use super::{
    Block, Chart, Column, Figure, Mark, Precision, Section, Series, Table,
    phrases::{at_temperature, temperature},
};
use crate::{
    base::{
        message::{Message, Text},
        numbers::{grouped, rounded},
        quantity::Reference,
        series::peak,
        units::{self, System},
    },
    engine::{
        models::ExtraSeries,
        run::Run,
        study::Study,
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
    Section::new(text!("How it is worked out"), study.runs.iter().map(|run| method(study, run)).collect())
}

/// Tonnes of methane a year as m³/h of a gas that holds `share` of methane.
fn flows(study: &Study, methane_t: &[f64], share: f64) -> Vec<f64> {
    let reference = study.reference();
    methane_t.iter().map(|&tonnes| reference.methane_m3_h(tonnes) / share).collect()
}

/// The temperature that the study's volumes are stated at.
fn volume_temperature(study: &Study) -> Message {
    temperature(study.reference(), study.site.conditions.system)
}

fn flow_chart(study: &Study, title: Text, axis: Message, series: Vec<Series>) -> Chart {
    Chart { title: title.into(), axis, unit: units::M3_AN_HOUR, years: study.site.history.years(), series }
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
        Series::new(text!("Gas generated"), Mark::Line, 0, flows(study, &run.methane_t, fraction)),
        Series::new(text!("Gas collected"), Mark::Line, 2, flows(study, &run.collected_t, fraction)),
        Series::new(text!("Methane generated"), Mark::Dashed, GREY, flows(study, &run.methane_t, 1.0)),
    ]);
    series.extend(
        measured_flows(study).map(|flows| Series::new(text!("Gas measured"), Mark::Points, 1, flows)),
    );
    let axis = msg!("Flow at {temperature}", temperature = volume_temperature(study));
    let chart = flow_chart(study, text!("Gas generated and collected"), axis, series);
    Section::new(
        &run.name,
        vec![
            Block::Chart(chart),
            Block::Warnings(study.warnings()),
            Block::Notes(run.plan.assumptions.iter().cloned().chain(refilling(study)).collect()),
        ],
    )
}

/// The note due when the model counts waste placed in airspace that a bioreactor wins back.
fn refilling(study: &Study) -> Option<Message> {
    let site = &study.site;
    (*study.lead().history(site) != site.conventional).then(|| {
        msg!(
            "This includes {amount} more waste, placed in the airspace that the bioreactor wins back.",
            amount = AMOUNT.write(site.airspace_t, site.conditions.system)
        )
    })
}

/// The band between a model's minimum and maximum, if it gives them.
fn band(study: &Study, run: &Run, colour: usize, share: f64) -> Option<Series> {
    let edge = |is_edge: fn(&ExtraSeries) -> bool| {
        let extra = run.plan.extras.iter().position(|extra| is_edge(&extra.series))?;
        Some(flows(study, &run.extra(&study.site, extra), share))
    };
    let (low, high) = (
        edge(|series| matches!(series, ExtraSeries::Least(_)))?,
        edge(|series| matches!(series, ExtraSeries::Most(_)))?,
    );
    let model = &run.name;
    let edges = [msg!("{model}, minimum", model), msg!("{model}, maximum", model)];
    Some(Series::new(msg!("{model}, range", model), Mark::Band { low, edges }, colour, high))
}

fn by_year(study: &Study) -> Table {
    let (site, run) = (&study.site, study.lead());
    let fraction = site.conditions.gas.methane_fraction;
    let temperature = &volume_temperature(study);
    let flow = |label: Message, methane_t: &[f64], share| {
        Column::numbers(label, units::M3_AN_HOUR, flows(study, methane_t, share))
    };
    let mut columns = vec![
        Column::years(text!("Year"), site.history.years()),
        Column::numbers(text!("Waste"), units::TONNES, run.history(site).totals()).whole(),
        flow(msg!("Gas generated at {temperature}", temperature), &run.methane_t, fraction),
        flow(msg!("Methane generated at {temperature}", temperature), &run.methane_t, 1.0),
        Column::numbers(text!("Methane generated"), units::TONNES_A_YEAR, run.methane_t.iter().copied()),
        Column::numbers(text!("Collection"), units::PERCENT, run.efficiency.iter().copied())
            .precision(Precision::Each),
        flow(msg!("Gas collected at {temperature}", temperature), &run.collected_t, fraction),
    ];
    columns.extend(measured_flows(study).map(|flows| {
        Column::numbers(msg!("Gas measured at {temperature}", temperature), units::M3_AN_HOUR, flows)
    }));
    columns.extend(
        run.plan
            .extras
            .iter()
            .enumerate()
            .map(|(index, extra)| Column::numbers(extra.label, extra.unit, run.extra(site, index))),
    );
    Table::new(text!("Results by year"), columns)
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
    let chart = flow_chart(
        study,
        text!("Methane generated, by model"),
        msg!("Methane at {temperature}", temperature = volume_temperature(study)),
        bands.chain(lines).collect(),
    );

    let peaks: Vec<_> = runs.iter().map(|run| peak(&run.methane_t)).collect();
    let peak_flows: Vec<f64> =
        peaks.iter().map(|peak| reference.methane_m3_h(peak.map_or(0.0, |(_, tonnes)| tonnes))).collect();
    let lifetimes: Vec<Option<f64>> =
        runs.iter().map(|run| run.lifetime_t(site).map(|tonnes| reference.methane_m3(tonnes))).collect();
    let per_tonne = runs
        .iter()
        .zip(&lifetimes)
        .map(|(run, m3)| m3.map(|m3| m3 / run.history(site).totals().iter().sum::<f64>()));
    let table = Table::new(
        text!("Peaks and lifetime yields"),
        vec![
            Column::text(text!("Model"), runs.iter().map(|run| &run.name)),
            Column::numbers(
                msg!("Peak methane at {temperature}", temperature = volume_temperature(study)),
                units::M3_AN_HOUR,
                peak_flows.iter().copied(),
            ),
            Column::years(
                text!("Peak year"),
                peaks.iter().map(|peak| peak.map(|(index, _)| site.history.year(index))),
            ),
            Column::numbers(text!("Lifetime methane"), units::MILLION_M3, lifetimes.iter().copied()),
            Column::numbers(text!("Lifetime yield"), units::M3_PER_TONNE, per_tonne),
            Column::numbers(
                text!("Peak against the first"),
                units::PERCENT,
                peak_flows.iter().map(|flow| flow / peak_flows[0]),
            )
            .whole(),
        ],
    );
    let spreads = [
        spread(peak_flows.iter().copied())
            .map(|ratio| msg!("Spread: the highest peak is {ratio} times the lowest.", ratio)),
        spread(lifetimes.iter().flatten().copied())
            .map(|ratio| msg!("Spread: the highest lifetime yield is {ratio} times the lowest.", ratio)),
    ];
    let endless = runs
        .iter()
        .zip(&lifetimes)
        .filter(|(_, m3)| m3.is_none())
        .map(|(run, _)| msg!("{model} never stops, so it has no lifetime yield.", model = &run.name));
    let notes = spreads.into_iter().flatten().chain(endless).collect();
    Section::new(
        text!("Models compared"),
        vec![Block::Chart(chart), Block::Table(table), Block::Notes(notes)],
    )
}

/// The highest value as a multiple of the lowest.
fn spread(values: impl Iterator<Item = f64> + Clone) -> Option<Message> {
    let (lowest, highest) = (values.clone().reduce(f64::min)?, values.reduce(f64::max)?);
    (lowest > 0.0).then(|| grouped(highest / lowest, 2))
}

fn method(study: &Study, run: &Run) -> Block {
    let (kind, system) = (run.kind, study.site.conditions.system);
    let mut notes = vec![
        msg!(
            "T is the result year, x the year of placement, W the tonnes placed and F the methane fraction."
        ),
        msg!("Source: {source}.", source = kind.source),
        msg!(
            "Its own volumes are at {temperature}, where methane weighs {density} kg/m³.",
            temperature = temperature(kind.reference, system),
            density = rounded(kind.reference.methane_kg_m3)
        ),
    ];
    notes.extend(run.plan.assumptions.iter().cloned());
    if !kind.has_published_check {
        notes.push(msg!("No published result was available to check this model against. It is tested against its equation only."));
    }
    let values = Table::of_fields(msg!("Values used in {model}", model = &run.name), &run.fields, system);
    Block::Method { title: run.name.clone(), equations: vec![kind.equation.into()], notes, values }
}

/// The methane potential L₀ that was worked out from the waste, with the gas yield behind it.
pub fn potential(potential: Potential, system: System) -> Vec<Figure> {
    let normal = at_temperature(Reference::NORMAL, system);
    let mut figures = vec![
        Figure::number(text!("L₀"), potential.l0(Reference::NORMAL), units::M3_PER_TONNE, system)
            .note(&normal),
    ];
    if let Some((gas, methane_share)) = potential.gas {
        figures.push(
            Figure::number(text!("Gas"), gas, units::M3_PER_TONNE, system)
                .note(text!("of the dry substance")),
        );
        figures.push(Figure::number(text!("Methane in it"), methane_share, units::PERCENT, system));
    }
    figures
}
