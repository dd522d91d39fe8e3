//! The figures that stay in view, for the first model.

use super::{
    Figure,
    phrases::{at_temperature, temperature},
};
use crate::{
    base::{
        message::{Joint, Message, Text},
        numbers::rounded,
        series::{peak, scaled},
        units::{KILOWATTS, M3_AN_HOUR, TONNES_A_YEAR, Unit},
    },
    engine::{emissions::MethaneBalance, plant::engine_kilowatts, study::Study},
};

/// This year's figures with the peak second, or the peaks alone where there is no gas this year to tell of.
pub fn headline(study: &Study) -> Vec<Figure> {
    match this_year(study) {
        Some(index) => figures_of_year(study, index),
        None => peak_figures(study),
    }
}

/// This year's place in the run, if the project has one and its gas has started by then.
pub fn this_year(study: &Study) -> Option<usize> {
    let index = study.site.history.index(study.site.as_of?)?;
    study.lead().methane_t[..=index].iter().any(|&tonnes| tonnes > 0.0).then_some(index)
}

/// The power that engines make from a year's methane.
pub fn kilowatts(study: &Study, methane_t: f64) -> f64 {
    engine_kilowatts(study.lead().kind.reference.methane_m3_h(methane_t))
}

fn co2e_emitted(study: &Study) -> Vec<f64> {
    scaled(&MethaneBalance::of(&study.site, study.lead()).emitted, study.site.conditions.balance.gwp)
}

fn figures_of_year(study: &Study, index: usize) -> Vec<Figure> {
    let (site, run, reference) = (&study.site, study.lead(), study.reference());
    let (system, year) = (site.conditions.system, site.history.year(index));
    let with_peak = |label: Message, yearly: &[f64], unit: Unit, basis: Message| {
        let highest = peak(yearly).map(|(index, highest)| {
            msg!(
                "peak {amount} in {year}",
                amount = rounded(unit.shown(highest, system)),
                year = site.history.year(index)
            )
        });
        Figure::number(label, yearly[index], unit, system)
            .note(Message::list(Joint::Comma, std::iter::once(basis).chain(highest)))
    };
    let power: Vec<f64> = run.collectable_t.iter().map(|&tonnes| kilowatts(study, tonnes)).collect();
    let needs_wells = run.collected_t[index] < run.collectable_t[index];
    vec![
        Figure::number(
            msg!("Methane in {year}", year),
            reference.methane_m3_h(run.methane_t[index]),
            M3_AN_HOUR,
            system,
        )
        .note(at_temperature(reference, system)),
        with_peak(
            msg!("CO₂e emitted in {year}", year),
            &co2e_emitted(study),
            TONNES_A_YEAR,
            msg!("GWP {gwp}", gwp = rounded(site.conditions.balance.gwp)),
        ),
        with_peak(
            msg!("Possible power in {year}", year),
            &power,
            KILOWATTS,
            if needs_wells { msg!("with new wells") } else { msg!("from engines") },
        ),
        peak_flow(study, text!("Peak methane"), &run.methane_t, 1.0),
    ]
}

fn peak_figures(study: &Study) -> Vec<Figure> {
    let (run, conditions) = (study.lead(), &study.site.conditions);
    let needs_wells = study.site.has_part_without_wells();
    let (gas_label, collected_t) = if needs_wells {
        (text!("Peak gas that wells could collect"), &run.collectable_t)
    } else {
        (text!("Peak gas collected"), &run.collected_t)
    };
    let power: Vec<f64> = collected_t.iter().map(|&tonnes| kilowatts(study, tonnes)).collect();
    vec![
        peak_flow(study, text!("Peak methane"), &run.methane_t, 1.0),
        peak_flow(study, gas_label, collected_t, conditions.gas.methane_fraction),
        peak_figure(study, text!("Peak power"), &power, KILOWATTS, &|year| {
            if needs_wells {
                msg!("in {year}, with new wells", year)
            } else {
                msg!("in {year}, from engines", year)
            }
        }),
        peak_figure(study, text!("Peak CO₂e emitted"), &co2e_emitted(study), TONNES_A_YEAR, &|year| {
            msg!("in {year}, GWP {gwp}", year, gwp = rounded(conditions.balance.gwp))
        }),
    ]
}

/// The highest flow of a gas that holds `share` of methane.
fn peak_flow(study: &Study, label: Text, methane_t: &[f64], share: f64) -> Figure {
    let (reference, system) = (study.reference(), study.site.conditions.system);
    peak_figure(study, label, &scaled(methane_t, reference.methane_m3_h(1.0) / share), M3_AN_HOUR, &|year| {
        msg!("in {year}, at {temperature}", year, temperature = temperature(reference, system))
    })
}

fn peak_figure(
    study: &Study,
    label: Text,
    yearly: &[f64],
    unit: Unit,
    note: &dyn Fn(i32) -> Message,
) -> Figure {
    let system = study.site.conditions.system;
    match peak(yearly) {
        Some((index, highest)) => {
            Figure::number(label, highest, unit, system).note(note(study.site.history.year(index)))
        }
        None => Figure::number(label, 0.0, unit, system).note(text!("in every year")),
    }
}
