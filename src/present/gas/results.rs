use super::{
    GasUnits,
    yearly::{comparison_chart, comparison_table, lead_chart, lead_table, peak_sentence},
};
use crate::{
    base::{
        message::{Joint, Message},
        numbers::{precisely, rounded},
        series::peak,
        units,
    },
    engine::{run::Run, study::Study},
    present::{Block, Column, Section, Table, cells, phrases::temperature},
};

pub fn results(study: &Study, units: GasUnits) -> Vec<Section> {
    let (run, is_compared, table) = (study.lead(), study.runs.len() > 1, lead_table(study, units));
    let mut blocks = Vec::from_iter(peak_sentence(study, units).map(Block::Verdict));
    blocks.extend([Block::Chart(lead_chart(study, units)), Block::Warnings(study.warnings())]);
    blocks.extend(model_notes(study));
    blocks.push(if is_compared { Block::Details(table) } else { Block::Table(table) });
    is_compared
        .then(|| comparison(study, units))
        .into_iter()
        .chain([Section::new(&run.name, blocks).anchor("gas")])
        .chain(cells::gas(study, units.0[0]))
        .collect()
}

/// The first model's chart, for the Site view.
pub fn overview(study: &Study) -> Section {
    let chart = Block::Chart(lead_chart(study, GasUnits::default()));
    Section::new(&study.lead().name, std::iter::once(chart).chain(model_notes(study)).collect())
}

fn model_notes(study: &Study) -> [Block; 2] {
    [
        Block::Notes(Vec::from_iter(refilling(study))),
        Block::Explanation(study.lead().plan.assumptions.clone()),
    ]
}

pub fn methods(study: &Study) -> Section {
    Section::new(text!("How it is worked out"), study.runs.iter().map(|run| method(study, run)).collect())
}

/// The temperature that the study's volumes are stated at.
fn volume_temperature(study: &Study) -> Message {
    temperature(study.reference(), study.site.conditions.system)
}

/// The note due when the model counts waste placed in airspace that a bioreactor wins back.
fn refilling(study: &Study) -> Option<Message> {
    let site = &study.site;
    (*study.lead().history(site) != site.conventional).then(|| {
        msg!(
            "This includes {amount} more waste, placed in the airspace that the bioreactor recovers.",
            amount = units::TONNES.amount(site.airspace_t, site.conditions.system)
        )
    })
}

fn comparison(study: &Study, units: GasUnits) -> Section {
    let (site, runs, reference) = (&study.site, &study.runs, study.reference());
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
                text!("Peak compared with the first model"),
                units::PERCENT,
                peak_flows.iter().map(|flow| flow / peak_flows[0]),
            )
            .whole(),
        ],
    );
    let spreads = [
        spread(peak_flows.iter().copied())
            .map(|ratio| msg!("The highest peak is {ratio} times the lowest.", ratio)),
        spread(lifetimes.iter().flatten().copied())
            .map(|ratio| msg!("The highest lifetime yield is {ratio} times the lowest.", ratio)),
    ];
    let endless = runs
        .iter()
        .zip(&lifetimes)
        .filter(|(_, m3)| m3.is_none())
        .map(|(run, _)| msg!("{model} never stops, so it has no lifetime yield.", model = &run.name));
    let verdict = Message::list(Joint::Space, spreads.into_iter().flatten());
    Section::new(
        text!("Models compared"),
        (!verdict.is_empty())
            .then_some(Block::Verdict(verdict))
            .into_iter()
            .chain([
                Block::Chart(comparison_chart(study, units)),
                Block::Table(table),
                Block::Notes(endless.collect()),
                Block::Table(comparison_table(study, units)),
            ])
            .collect(),
    )
    .anchor("models_compared")
}

/// The highest value as a multiple of the lowest.
fn spread(values: impl Iterator<Item = f64> + Clone) -> Option<Message> {
    let (lowest, highest) = (values.clone().reduce(f64::min)?, values.reduce(f64::max)?);
    (lowest > 0.0 && highest >= 1.005 * lowest).then(|| rounded(highest / lowest))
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
            density = precisely(kind.reference.methane_kg_m3)
        ),
    ];
    notes.extend(run.plan.assumptions.iter().cloned());
    if !kind.has_published_check {
        notes.push(msg!("No published result was available to check this model against. It is tested against its equation only."));
    }
    let values = Table::of_fields(msg!("Values used in {model}", model = &run.name), &run.fields, system);
    Block::Method { title: run.name.clone(), equations: vec![kind.equation.into()], notes, values }
}
