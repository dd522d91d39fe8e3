//! US EPA's Solid Waste Emissions Estimation Tool (SWEET): five materials, each decaying at a rate set by the rain.

use super::{
    Group, Kind, Plan, SITE_TYPES, Term,
    ipcc::{DECAY_FACTOR, assume_composition},
    params::{MCF, UNADJUSTED, YIELD_FACTOR},
};
use crate::{
    base::quantity::Reference,
    engine::{
        decay::{Timing, YieldCurve},
        site::Conditions,
        waste::Feed,
    },
    project::{
        Material,
        form::{Form, Opt},
    },
};

pub const KIND: Kind = Kind {
    key: "sweet",
    name: text!("SWEET"),
    group: Group::AnyCountry,
    suits: text!("Comparing a city's options for its waste, such as composting against gas collection."),
    equation: text!("CH₄ (m³) = Σₘ Σₓ kₘ · L₀ₘ · Wₓ,ₘ · MCF · exp(−kₘ (T − x − 0.5)), x before T"),
    source: text!("US EPA, Solid Waste Emissions Estimation Tool 4.0, from a second-hand copy"),
    has_published_check: true,
    reference: Reference::NORMAL,
    plan,
};

const BAND_MM: f64 = 500.0;
const RAINFALL: [Opt<usize>; 5] = [
    ("under_500_mm", text!("Under 500 mm (20 in)"), 0),
    ("500_to_1000_mm", text!("500 to 1,000 mm"), 1),
    ("1000_to_1500_mm", text!("1,000 to 1,500 mm"), 2),
    ("1500_to_2000_mm", text!("1,500 to 2,000 mm"), 3),
    ("over_2000_mm", text!("2,000 mm (79 in) or more"), 4),
];

/// L₀ in m³ of methane a tonne, and k in each band of rain.
const MATERIALS: [(Material, f64, [f64; 5]); 5] = [
    (Material::Food, 70.0, [0.1, 0.18, 0.26, 0.34, 0.4]),
    (Material::Garden, 93.0, [0.05, 0.09, 0.12, 0.15, 0.17]),
    (Material::Paper, 186.0, [0.02, 0.036, 0.048, 0.06, 0.07]),
    (Material::Textiles, 112.0, [0.02, 0.036, 0.048, 0.06, 0.07]),
    (Material::Wood, 200.0, [0.01, 0.018, 0.024, 0.03, 0.035]),
];

fn plan(form: &mut Form, conditions: &Conditions) -> Plan {
    let mut plan = Plan::default();
    let rain_mm = conditions.weather.rain_mm;
    let local = rain_mm.map_or(2, |rain_mm| ((rain_mm / BAND_MM) as usize).min(RAINFALL.len() - 1));
    let help = text!("This sets k for each material. It follows the site's rain, if that is entered");
    let &(_, rainfall, band) =
        form.choice(("rainfall", text!("Yearly rainfall")), &RAINFALL, RAINFALL[local].0, help);
    if rain_mm.is_none() && !form.is_entered("rainfall") {
        plan.warnings.push(msg!("No rain is entered, so it assumes {rainfall} a year.", rainfall));
    }
    let by_type = form
        .choice(
            ("site_type", text!("Type of site")),
            &SITE_TYPES,
            "managed_anaerobic",
            text!("This sets the methane correction factor MCF"),
        )
        .2;
    let source = text!(
        "SWEET uses 1 for a landfill, 0.6 for a controlled dump and 0.4 for a dump. A dump over 5 m deep has 0.8"
    );
    let mcf = form.number(&MCF, by_type, source);
    assume_composition(form, conditions, true, &mut plan);

    form.section(text!("Adjustments"));
    let yield_factor = form.number(&YIELD_FACTOR, 1.0, UNADJUSTED);
    let decay_factor = form.number(&DECAY_FACTOR, 1.0, UNADJUSTED);
    let term = |(material, l0, k): (Material, f64, [f64; 5])| {
        let potential = KIND.reference.methane_t(l0 * mcf * yield_factor);
        let curve = YieldCurve::exponential(potential, k[band] * decay_factor, Timing::Instant { lag: 0.5 });
        Term::new(Feed::Material(material), curve)
    };
    plan.terms = MATERIALS.map(term).into();
    plan.assumptions
        .push(msg!("Only food, garden waste, paper, textiles and wood give gas. All else counts as inert."));
    plan
}
