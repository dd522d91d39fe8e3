//! A three-fraction model with GasSim's methane potentials and rates (Sipatela 2017, table 2.1).
//!
//! GasSim's split into fractions is not published there, so Afvalzorg's proportions stand in.

use super::{
    Group, Kind, Plan, afvalzorg,
    origins::{Fractions, Origins, read_rates, three_phases},
    params::{UNADJUSTED, YIELD_FACTOR},
};
use crate::{
    base::{message::Text, quantity::Reference},
    engine::{decay::Timing, site::Conditions},
    project::{Stream, form::Form},
};

pub const KIND: Kind = Kind {
    key: "gassim",
    name: text!("GasSim-style"),
    group: Group::Europe,
    suits: text!("A first look at a UK site. It approximates GasSim and does not replace it for a permit."),
    equation: text!("CH₄ (kg) = Σᵢ Σₓ Wₓ · Lᵢ · (1 − exp(−kᵢ)) · exp(−kᵢ (T − x)), i = fast, moderate, slow"),
    source: text!("GasSim's values in Sipatela 2017, table 2.1, split in Afvalzorg's proportions"),
    has_published_check: false,
    reference: Reference::NORMAL,
    plan,
};

/// Methane potential, kg/t.
fn potential(stream: Stream) -> (Fractions, Option<Text>) {
    let (total, category) = match stream {
        Stream::Demolition | Stream::Soil | Stream::Shredder => {
            (3.0, Some(text!("incinerator ash, which gives the least gas in GasSim")))
        }
        Stream::Sludge => (24.0, None),
        Stream::CompostingResidue => (34.0, None),
        Stream::Agricultural | Stream::Sweepings => (34.0, Some(text!("composted organic waste"))),
        Stream::Bulky => (47.0, Some(text!("waste from household drop-off centres"))),
        Stream::Commercial => (121.0, None),
        Stream::Industrial => (121.0, Some(text!("commercial waste"))),
        _ => (79.0, None),
    };
    let proportions = afvalzorg::middle(stream).0;
    let sum: f64 = proportions.iter().sum();
    (proportions.map(|part| total * part / sum), category)
}

fn plan(form: &mut Form, conditions: &Conditions) -> Plan {
    let rates = read_rates(form, [0.116, 0.076, 0.046], text!("Sipatela 2017, table 2.1"));
    let scale = form.number(&YIELD_FACTOR, 1.0, UNADJUSTED);
    let origins = Origins::read(form, conditions, 1.0, text!("Mixed waste is treated as domestic waste"));
    let terms =
        three_phases(&origins.portions(potential), scale / 1000.0, rates, Timing::Integral { start: 0.0 });
    origins.plan(potential, terms)
}
