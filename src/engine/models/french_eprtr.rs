//! ADEME's stepped emission factors for French E-PRTR reports.

use super::{
    Group, Kind, Plan,
    origins::{Fractions, Origins, one_phase},
    params::{UNADJUSTED, YIELD_FACTOR},
};
use crate::{
    base::{message::Text, quantity::Reference},
    engine::{decay::YieldCurve, site::Conditions},
    project::{Stream, form::Form},
};

pub const KIND: Kind = Kind {
    key: "french_eprtr",
    name: text!("French E-PRTR"),
    group: Group::Europe,
    suits: text!(
        "Reports to the pollutant register in France. Its gas stops 30 years after the waste is placed."
    ),
    equation: text!(
        "CH₄ (kg) = Σₓ Wₓ · FE(T − x); FE = 4.8 at ages 1–5, 2.4 at 6–10, 1.3 at 11–20, 0.6 at 21–30; \
               half for industrial and commercial waste"
    ),
    source: text!("ADEME 2003, as given by Sipatela 2017"),
    has_published_check: false,
    reference: Reference::NORMAL,
    plan,
};

/// Years, and kg of methane per tonne in each of them.
const STEPS: [(usize, f64); 5] = [(1, 0.0), (5, 4.8), (5, 2.4), (10, 1.3), (10, 0.6)];

/// The share of the full factors that a stream gives.
fn strength(stream: Stream) -> (Fractions, Option<Text>) {
    let (share, category) = match stream {
        Stream::Industrial | Stream::Commercial => (0.5, None),
        Stream::Bulky | Stream::Shredder | Stream::CompostingResidue => {
            (0.5, Some(text!("industrial waste")))
        }
        Stream::Demolition | Stream::Soil => (0.0, Some(text!("inert"))),
        Stream::Sweepings | Stream::Agricultural => (1.0, Some(text!("household waste"))),
        _ => (1.0, None),
    };
    ([share, 0.0, 0.0], category)
}

fn plan(form: &mut Form, conditions: &Conditions) -> Plan {
    let scale = form.number(&YIELD_FACTOR, 1.0, UNADJUSTED);
    let origins = Origins::read(form, conditions, 1.0, text!("Mixed waste is treated as household waste"));
    let curve = |strength: f64, share: f64| {
        let by_age = STEPS
            .iter()
            .flat_map(|&(years, kg)| std::iter::repeat_n(scale * strength * share * kg / 1000.0, years));
        YieldCurve::Table(by_age.collect())
    };
    origins.plan(strength, one_phase(&origins.portions(strength), curve))
}
