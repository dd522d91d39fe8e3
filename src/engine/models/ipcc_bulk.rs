//! The IPCC first-order decay model with one DOC and one k for all waste.

use super::{
    Group, Kind, Plan, Term,
    ipcc::{self, K_SOURCE, METHANE_PER_CARBON, SiteFactors},
    ipcc_tables::K_BULK,
    params::{DOC, DOCF, K},
};
use crate::{
    base::quantity::Reference,
    engine::{decay::YieldCurve, site::Conditions, waste::Feed},
    project::form::Form,
};

pub const KIND: Kind = Kind {
    key: "ipcc_bulk",
    name: text!("IPCC bulk waste"),
    group: Group::AnyCountry,
    suits: text!("Inventories of municipal waste whose composition is unknown or steady."),
    equation: text!("CH₄ (t) = Σₓ Wₓ · DOC · DOCf · MCF · F · 16/12 · (1 − exp(−k)) · exp(−k (T − x − 1))"),
    source: ipcc::KIND.source,
    has_published_check: true,
    reference: Reference::NORMAL,
    plan,
};

fn plan(form: &mut Form, conditions: &Conditions) -> Plan {
    let site = SiteFactors::read(form, conditions);
    let k = form.number(&K, K_BULK[site.climate], K_SOURCE);
    let doc = form.number(
        &DOC,
        0.2,
        text!("The value for bulk municipal waste in 40 CFR 98, table HH-1. The IPCC's value depends on the region"),
    );
    let docf = form.number(&DOCF, 0.5, text!("IPCC 2006, section 3.2.3"));
    let timing = ipcc::read_delay(form);

    let potential = doc * docf * site.mcf * conditions.gas.methane_fraction * METHANE_PER_CARBON;
    let mut plan =
        Plan::on_total(YieldCurve::exponential(potential, k, timing)).for_municipal_waste(conditions);
    plan.extras.push(ipcc::stored_carbon(vec![Term::new(
        Feed::Total,
        YieldCurve::Constant(doc * site.mcf * (1.0 - docf)),
    )]));
    plan
}
