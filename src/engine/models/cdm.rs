//! CDM methodological tool 04: the IPCC model with decay from the year of placement, and a baseline.

use super::{
    Extra, ExtraSeries, Group, Kind, Plan,
    ipcc::{self, SiteFactors},
};
use crate::{
    base::{quantity::Reference, units},
    engine::{decay::Timing, site::Conditions},
    project::form::{Field, Form, Param},
};

pub const KIND: Kind = Kind {
    key: "cdm",
    name: text!("CDM tool 04"),
    group: Group::AnyCountry,
    suits: text!("Baselines for carbon credits. Its gas starts in the year that the waste is placed."),
    equation: text!(
        "CH₄ (t) = Σₘ Σₓ Wₓ,ₘ · DOCₘ · DOCf · MCF · F · 16/12 · (1 − exp(−kₘ)) · exp(−kₘ (T − x)); \
               baseline = CH₄ · φ · (1 − f) · (1 − OX) · GWP"
    ),
    source: text!("UNFCCC CDM tool 04, Emissions from solid waste disposal sites, from a second-hand copy"),
    has_published_check: false,
    reference: Reference::NORMAL,
    plan,
};

const PHI: Param = Param::new("phi", text!("Model correction φ"), units::NONE, 0.0, 1.0).usual(0.7, 1.0);
const CAPTURED: Param = Param::fraction("captured_fraction", text!("Share captured in the baseline f"));

const EXISTING_SITE_PHI: f64 = 0.75;
/// Tool 04 and ACM0001 fix it, whatever the cover.
pub const TOOL_OXIDATION: f64 = 0.1;

/// The share of the methane generated that is tool 04's baseline. Another model's fields give the tool's defaults.
pub fn baseline_share(fields: &[Field]) -> f64 {
    let value = |param: Param| Some(fields.iter().find(|field| field.key == param.key)?.number()?.1);
    value(PHI).unwrap_or(EXISTING_SITE_PHI) * (1.0 - value(CAPTURED).unwrap_or(0.0)) * (1.0 - TOOL_OXIDATION)
}

fn plan(form: &mut Form, conditions: &Conditions) -> Plan {
    let site = SiteFactors::read(form, conditions);
    let phi =
        form.number(&PHI, EXISTING_SITE_PHI, text!("Tool 04 for an existing site, from a second-hand copy"));
    let captured =
        form.number(&CAPTURED, 0.0, text!("The share that laws or contracts require to be captured anyway"));
    let mut plan = ipcc::by_material(form, conditions, &site, false, Timing::Integral { start: 0.0 });
    let baseline = phi * (1.0 - captured) * (1.0 - conditions.balance.oxidation) * conditions.balance.gwp;
    let series = ExtraSeries::PerTonneGenerated(baseline);
    plan.extras = vec![Extra {
        key: "baseline_co2e_t",
        label: text!("Baseline CO₂e"),
        unit: units::TONNES_A_YEAR,
        series,
    }];
    if conditions.balance.oxidation != TOOL_OXIDATION {
        plan.warnings.push(msg!("Tool 04 fixes oxidation at 10 %, and ACM0001 credits use that value. The baseline in this model's table uses the site's own value."));
    }
    plan
}
