//! Small calculations beside the models, whose inputs are not kept in the project.

use crate::{
    base::{
        message::Text,
        numbers::percent,
        quantity::Reference,
        units::{self, System},
    },
    engine::{
        site::recovery_from_features,
        waste::{potential::Potential, water_to_add},
    },
    present::{Figure, phrases::at_temperature},
    project::form::Form,
};

pub fn potential(potential: Potential, system: System) -> Vec<Figure> {
    let figure = |label: Text, value, unit| Figure::number(label, value, unit, system);
    let l0 = figure(text!("L₀"), potential.l0(Reference::NORMAL), units::M3_PER_TONNE);
    let mut figures = vec![l0.note(at_temperature(Reference::NORMAL, system))];
    if let Some((gas, methane_share)) = potential.gas {
        let dry = text!("of the dry substance");
        figures.extend([
            figure(text!("Gas"), gas, units::M3_PER_TONNE).note(dry),
            figure(text!("Methane in it"), methane_share, units::PERCENT),
            figure(text!("Water used up"), 1000.0 * potential.water_used, units::KG_PER_TONNE).note(dry),
        ]);
    }
    figures.extend((potential.h2s_share > 0.0).then(|| {
        figure(text!("H₂S in it"), 1e6 * potential.h2s_share, units::PPMV)
            .note(text!("at most, since metals bind much of it"))
    }));
    figures
}

/// Oonk's range, and its middle.
pub fn recovery(form: &mut Form, _: System) -> (Figure, f64) {
    let [low, middle, high] = recovery_from_features(form);
    let range = if low < high {
        msg!("the middle of {low} to {high}", low = percent(low), high = percent(high))
    } else {
        Default::default()
    };
    (Figure::text(text!("Likely efficiency"), percent(middle)).note(range), middle)
}

pub fn bioreactor_water(form: &mut Form, system: System) -> (Figure, f64) {
    let tonnes = water_to_add(form);
    (
        Figure::number(text!("Water to add"), 1000.0 * tonnes, units::KG_PER_TONNE, system)
            .note(text!("of wet waste")),
        tonnes,
    )
}
