//! Afvalzorg's multi-phase model, with its minimum and maximum organic matter (Momo 2009, table 3).

use super::{
    Extra, ExtraSeries, Group, Kind, Plan,
    origins::{Fractions, Origins, Table, read_rates, three_phases},
    params::FORMATION,
};
use crate::{
    base::{message::Text, quantity::Reference, units},
    engine::{decay::Timing, site::Conditions},
    project::{Stream, form::Form},
};

const GAS_M3_PER_KG_ORGANIC: f64 = 0.75;

pub const KIND: Kind = Kind {
    key: "afvalzorg",
    name: text!("Afvalzorg"),
    group: Group::Europe,
    suits: text!(
        "Sites with little household waste, in a cool, wet climate. It gives a minimum and a maximum."
    ),
    equation: text!(
        "gas (m³) = Σᵢ Σₓ ζ · 0.75 · Wₓ · OMᵢ · kᵢ · exp(−kᵢ (T − x)), i = fast, moderate, slow; \
               OM is the middle of its published range"
    ),
    source: text!("Afvalzorg, as given by Sipatela 2017 and Momo 2009, table 3"),
    has_published_check: false,
    reference: Reference::NORMAL_IDEAL,
    plan,
};

/// The least and the most degradable organic matter, kg/t.
fn range(stream: Stream) -> ([Fractions; 2], Option<Text>) {
    match stream {
        Stream::Soil => ([[0.0, 2.0, 6.0], [0.0, 3.0, 8.0]], None),
        Stream::Demolition => ([[0.0, 6.0, 12.0], [0.0, 8.0, 16.0]], None),
        Stream::Shredder => ([[0.0, 6.0, 18.0], [0.0, 11.0, 25.0]], None),
        Stream::Sweepings => ([[9.0, 18.0, 27.0], [12.0, 22.0, 40.0]], None),
        Stream::Sludge | Stream::CompostingResidue => ([[8.0, 38.0, 45.0], [11.0, 45.0, 48.0]], None),
        Stream::Agricultural => (range(Stream::Sludge).0, Some(text!("sludge and compost"))),
        Stream::Bulky => ([[13.0, 39.0, 104.0], [19.0, 49.0, 108.0]], None),
        Stream::Commercial => ([[13.0, 52.0, 104.0], [19.0, 54.0, 108.0]], None),
        Stream::Industrial => (range(Stream::Commercial).0, Some(text!("commercial waste"))),
        _ => ([[60.0, 75.0, 45.0], [70.0, 90.0, 48.0]], None),
    }
}

pub fn middle(stream: Stream) -> (Fractions, Option<Text>) {
    let ([least, most], category) = range(stream);
    ([0, 1, 2].map(|phase| least[phase].midpoint(most[phase])), category)
}

fn plan(form: &mut Form, conditions: &Conditions) -> Plan {
    let z = form.number(&FORMATION, 0.58, KIND.source);
    let rates = read_rates(form, [0.185, 0.090, 0.030], KIND.source);
    let origins = Origins::read(form, conditions, 1.0, text!("Mixed waste is treated as household waste"));
    let methane_t = KIND.reference.methane_t(z * GAS_M3_PER_KG_ORGANIC * conditions.gas.methane_fraction);
    let terms =
        |table: Table| three_phases(&origins.portions(table), methane_t, rates, Timing::Instant { lag: 0.0 });

    let edge = |key, label, series| Extra { key, label, unit: units::TONNES_A_YEAR, series };
    let extras = vec![
        edge(
            "methane_t_min",
            text!("Methane, minimum"),
            ExtraSeries::Least(terms(|stream| (range(stream).0[0], None))),
        ),
        edge(
            "methane_t_max",
            text!("Methane, maximum"),
            ExtraSeries::Most(terms(|stream| (range(stream).0[1], None))),
        ),
    ];
    Plan { extras, ..origins.plan(middle, terms(middle)) }
}
