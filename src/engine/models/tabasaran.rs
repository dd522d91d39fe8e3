//! Tabasaran's lifetime yield, released in three fractions as Hofstetter does (Liphoto 2001).

use super::{Group, Kind, Plan, Term, params::LAG};
use crate::{
    base::{message::Text, quantity::Reference, units},
    engine::{
        decay::{Timing, YieldCurve},
        site::Conditions,
        waste::Feed,
    },
    project::form::{Form, Param, Role},
};
use std::f64::consts::LN_2;

pub const KIND: Kind = Kind {
    key: "tabasaran",
    name: text!("Tabasaran"),
    group: Group::OwnValues,
    suits: text!(
        "Household waste whose carbon content and temperature are known. Its results tend to be high."
    ),
    equation: text!(
        "lifetime gas (m³/t) = 1.868 · C · (0.014 θ + 0.28), released by three fractions with k = ln 2 / half-life, \
               starting a lag after mid-year"
    ),
    source: text!("Tabasaran 1976, with Hofstetter's values as given by Liphoto 2001"),
    has_published_check: false,
    reference: Reference::NORMAL,
    plan,
};

const HOFSTETTER: Text = text!("Hofstetter, in Liphoto 2001");
const CARBON: Param =
    Param::new("carbon_kg_per_t", text!("Organic carbon C"), units::KG_PER_TONNE, 0.0, 1000.0)
        .usual(50.0, 300.0)
        .role(Role::Yield);
/// Above 51.4 °C the formula would convert more carbon than there is.
const TEMPERATURE: Param =
    Param::new("waste_temperature_c", text!("Waste temperature θ"), units::CELSIUS, 0.0, 51.4)
        .usual(20.0, 45.0);
const FAST: Param = Param::fraction("fast_share", text!("Fast fraction"));
const MODERATE: Param = Param::fraction("moderate_share", text!("Moderate fraction"));

const fn half_life(key: &'static str, label: Text) -> Param {
    Param::new(key, label, units::YEARS, 0.1, 500.0).usual(0.5, 50.0).role(Role::Decay)
}

const HALF_LIVES: [(Param, f64); 3] = [
    (half_life("half_life_fast", text!("Fast half-life")), 2.0),
    (half_life("half_life_moderate", text!("Moderate half-life")), 7.5),
    (half_life("half_life_slow", text!("Slow half-life")), 15.0),
];

fn plan(form: &mut Form, conditions: &Conditions) -> Plan {
    let gas_m3 = 1.868
        * form.number(&CARBON, 150.0, HOFSTETTER)
        * (0.014 * form.number(&TEMPERATURE, 45.0, HOFSTETTER) + 0.28);
    let timing = Timing::Integral { start: 0.5 + form.number(&LAG, 0.5, HOFSTETTER) };
    form.section(text!("Fractions"));
    let (fast, moderate) = (
        form.number(&FAST, 0.6, HOFSTETTER),
        form.number(&MODERATE, 0.3, text!("Hofstetter; the rest is slow")),
    );
    if fast + moderate > 1.0 + 1e-9 {
        form.refuse(MODERATE.key, msg!("The fast and moderate fractions add up to over 100 %"));
    }
    let methane_t = KIND.reference.methane_t(gas_m3 * conditions.gas.methane_fraction);
    let terms = [fast, moderate, (1.0 - fast - moderate).max(0.0)]
        .iter()
        .zip(&HALF_LIVES)
        .map(|(share, (param, default))| {
            Term::new(
                Feed::Total,
                YieldCurve::exponential(
                    share * methane_t,
                    LN_2 / form.number(param, *default, HOFSTETTER),
                    timing,
                ),
            )
        })
        .collect();
    Plan { terms, ..Plan::default() }.for_municipal_waste(conditions)
}
