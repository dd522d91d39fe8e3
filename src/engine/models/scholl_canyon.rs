//! The Scholl Canyon model: one first-order rate, read off at each whole age.

use super::{
    Group, Kind, Plan,
    params::{K, L0, LAG},
};
use crate::{
    base::quantity::Reference,
    engine::{
        decay::{Timing, YieldCurve},
        site::Conditions,
    },
    project::form::Form,
};

pub const KIND: Kind = Kind {
    key: "scholl_canyon",
    name: text!("Scholl Canyon"),
    group: Group::OwnValues,
    suits: text!("Municipal waste with a k and L₀ of your own. With a lag of 1 it is LFGcost-Web's curve."),
    equation: text!("CH₄ (m³) = Σₓ k · L₀ · Wₓ · exp(−k (T − x − lag))"),
    source: text!("EMCON 1980, as given by Momo 2009"),
    has_published_check: true,
    reference: Reference::NORMAL,
    plan,
};

fn plan(form: &mut Form, conditions: &Conditions) -> Plan {
    let source = text!("The model has no defaults, so this is the value of the US Clean Air Act");
    let (k, l0) = (form.number(&K, 0.05, source), form.number(&L0, 170.0, source));
    let lag = form.number(&LAG, 0.0, text!("The original model has no lag"));
    let curve = YieldCurve::exponential(KIND.reference.methane_t(l0), k, Timing::Instant { lag });
    Plan::on_total(curve).for_municipal_waste(conditions)
}
