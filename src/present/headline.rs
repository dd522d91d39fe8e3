use super::{Figure, phrases::at_temperature};
use crate::{
    base::{numbers::rounded, series::peak, units},
    engine::{emissions::MethaneBalance, run::Study},
};

/// The figures that stay in view, for the first model.
pub fn headline(study: &Study) -> Vec<Figure> {
    let (site, run, reference) = (&study.site, study.lead(), study.reference());
    let (system, conditions) = (site.conditions.system, &site.conditions);
    let figure =
        |label: &str, series: &[f64], value: &dyn Fn(f64) -> f64, unit, note: &str| match peak(series) {
            Some((index, highest)) => Figure::number(label, value(highest), unit, system)
                .note(format!("in {}, {note}", site.history.year(index))),
            None => Figure::number(label, 0.0, unit, system).note("in every year"),
        };
    let temperature = at_temperature(reference, system);
    let emitted = MethaneBalance::of(run, &conditions.balance).emitted;
    let gwp = conditions.balance.gwp;
    vec![
        figure(
            "Peak methane",
            &run.methane_t,
            &|t| reference.methane_m3_h(t),
            units::M3_AN_HOUR,
            &temperature,
        ),
        figure(
            "Peak gas collected",
            &run.collected_t,
            &|t| reference.methane_m3_h(t) / conditions.gas.methane_fraction,
            units::M3_AN_HOUR,
            &temperature,
        ),
        figure(
            "Peak power",
            &run.collected_t,
            &|t| crate::engine::plant::engine_kilowatts(run.kind.reference.methane_m3_h(t)),
            units::KILOWATTS,
            "from engines",
        ),
        figure(
            "Peak CO₂e emitted",
            &emitted,
            &|t| t * gwp,
            units::TONNES_A_YEAR,
            &format!("GWP {}", rounded(gwp)),
        ),
    ]
}
