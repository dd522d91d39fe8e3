//! Wells as real landfills have them, from US EPA's LMOP database. `examples/well_counts.rs` checks the rule.

use crate::{
    base::message::Text,
    project::form::{Form, Opt, Settings},
};

pub const M2_A_HECTARE: f64 = 1e4;
/// The median site.
pub const WELLS_A_HECTARE: f64 = 2.7;
/// Eight sites in ten lie between these.
pub const USUAL_WELLS_A_HECTARE: (f64, f64) = (1.1, 5.6);
/// A depth that is worked out is held within these, in m.
const DEPTHS: (f64, f64) = (3.0, 100.0);

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum WellRule {
    Typical,
    /// From a radius of influence that is twice the well's depth.
    #[default]
    Depth,
}

const RULES: [Opt<WellRule>; 2] = [
    ("typical", text!("Typical of real sites"), WellRule::Typical),
    ("depth", text!("By waste depth"), WellRule::Depth),
];

impl WellRule {
    pub fn read(form: &mut Form) -> Self {
        const HELP: Text = text!(
            "The real sites are those of US EPA's LMOP database. The rule by depth (Sipatela 2017) gives far more wells in shallow waste"
        );
        form.choice(("well_rule", text!("Rule for the number of wells")), &RULES, "depth", HELP).2
    }

    /// The rule, or the default for a bad value, for drawing the forms that depend on it.
    pub fn lenient(collection: &Settings) -> Self {
        Self::read(&mut Form::new("", collection))
    }
}

fn wells_by_tonnage(waste_t: f64) -> f64 {
    19.0 * (waste_t / 1e6).powf(0.77)
}

/// The depth at which this waste covers the footprint or, without one, the ground that its wells usually do.
pub fn waste_depth(waste_t: f64, volume: f64, footprint: Option<f64>) -> f64 {
    let area = footprint.unwrap_or(wells_by_tonnage(waste_t) / WELLS_A_HECTARE * M2_A_HECTARE);
    if area > 0.0 { (volume / area).clamp(DEPTHS.0, DEPTHS.1) } else { DEPTHS.0 }
}

/// Tonnage tells more than area does, so a footprint counts for half, and only if it was entered.
pub fn wells(waste_t: f64, footprint: f64, footprint_is_entered: bool) -> f64 {
    let hectares = footprint / M2_A_HECTARE;
    let (by_tonnage, by_area) = (wells_by_tonnage(waste_t), WELLS_A_HECTARE * hectares);
    let count = if footprint_is_entered { (by_tonnage * by_area).sqrt() } else { by_tonnage };
    let (fewest, most) = USUAL_WELLS_A_HECTARE;
    count.round().min((most * hectares).floor()).max((fewest * hectares).ceil()).max(1.0)
}
