//! US EPA's Landfill Gas Emissions Model, version 3.
//!
//! Each year's waste is split into tenths aged 0.0 to 0.9 years in the year after placement. The
//! manual prints the ages as 0.1 to 1, but that does not reproduce its tables.

use super::{
    Group, Kind, Plan,
    params::{K, L0},
};
use crate::{
    base::{message::Text, quantity::Reference},
    engine::{
        decay::{Timing, YieldCurve},
        site::Conditions,
    },
    project::form::{Form, Opt},
};

const SOURCE: Text = text!("US EPA 2005, LandGEM 3.02 user's guide");
/// 25 inches.
pub const ARID_BELOW_MM: f64 = 635.0;

pub const KIND: Kind = Kind {
    key: "landgem",
    name: text!("LandGEM"),
    group: Group::UnitedStates,
    suits: text!("US municipal landfills and their permits. Its defaults are high on purpose."),
    equation: text!("CH₄ (m³) = Σₓ Σⱼ k · L₀ · (Wₓ / 10) · exp(−k (T − x − 1 + j/10)), j = 0…9"),
    source: SOURCE,
    has_published_check: true,
    reference: Reference::LANDGEM,
    plan,
};

/// k and L0.
pub const PRESETS: [Opt<(f64, f64)>; 5] = [
    ("caa", text!("Clean Air Act"), (0.05, 170.0)),
    ("caa_arid", text!("Clean Air Act, arid"), (0.02, 170.0)),
    ("inventory", text!("Inventory"), (0.04, 100.0)),
    ("inventory_arid", text!("Inventory, arid"), (0.02, 100.0)),
    ("inventory_wet", text!("Inventory, wet"), (0.7, 96.0)),
];

fn plan(form: &mut Form, conditions: &Conditions) -> Plan {
    let &(preset, name, published) = form.choice(("preset", text!("Preset")), &PRESETS, "caa", SOURCE);
    let (k, l0) = (form.number(&K, published.0, SOURCE), form.number(&L0, published.1, SOURCE));

    let curve = YieldCurve::exponential(KIND.reference.methane_t(l0), k, Timing::Tenths);
    let mut plan = Plan::on_total(curve).for_municipal_waste(conditions);
    plan.variant = ((k, l0) == published).then_some(name);
    let is_arid = conditions.weather.rain_mm.map(|rain_mm| rain_mm < ARID_BELOW_MM);
    if k == published.0 && is_arid.is_some_and(|arid| arid != preset.ends_with("arid")) {
        plan.warnings.push(msg!("The arid presets are for sites with under 635 mm (25 in) of rain a year. This preset does not match the site's rain."));
    }
    plan
}
