use super::{Figure, phrases::temperature};
use crate::{
    base::{
        message::{Message, Text},
        numbers::rounded,
        series::peak,
        units,
    },
    engine::{emissions::MethaneBalance, plant::engine_kilowatts, study::Study},
};

/// The figures that stay in view, for the first model.
pub fn headline(study: &Study) -> Vec<Figure> {
    let (site, run, reference) = (&study.site, study.lead(), study.reference());
    let (system, conditions) = (site.conditions.system, &site.conditions);
    let figure =
        |label: Text, series: &[f64], value: &dyn Fn(f64) -> f64, unit, note: &dyn Fn(i32) -> Message| {
            match peak(series) {
                Some((index, highest)) => {
                    Figure::number(label, value(highest), unit, system).note(note(site.history.year(index)))
                }
                None => Figure::number(label, 0.0, unit, system).note(text!("in every year")),
            }
        };
    let flow_note =
        |year: i32| msg!("in {year}, at {temperature}", year, temperature = temperature(reference, system));
    let emitted = MethaneBalance::of(site, run).emitted;
    let gwp = conditions.balance.gwp;
    vec![
        figure(
            text!("Peak methane"),
            &run.methane_t,
            &|t| reference.methane_m3_h(t),
            units::M3_AN_HOUR,
            &flow_note,
        ),
        figure(
            text!("Peak gas collected"),
            &run.collected_t,
            &|t| reference.methane_m3_h(t) / conditions.gas.methane_fraction,
            units::M3_AN_HOUR,
            &flow_note,
        ),
        figure(
            text!("Peak power"),
            &run.collected_t,
            &|t| engine_kilowatts(run.kind.reference.methane_m3_h(t)),
            units::KILOWATTS,
            &|year| msg!("in {year}, from engines", year),
        ),
        figure(text!("Peak CO₂e emitted"), &emitted, &|t| t * gwp, units::TONNES_A_YEAR, &|year| {
            msg!("in {year}, GWP {gwp}", year, gwp = rounded(gwp))
        }),
    ]
}
