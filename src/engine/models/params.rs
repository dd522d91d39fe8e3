//! Parameters that several models share.

use crate::{
    base::{message::Text, units},
    project::form::{Param, Role},
};

pub const K: Param =
    Param::new("k", text!("Decay rate k"), units::PER_YEAR, 0.0001, 5.0).usual(0.003, 0.7).role(Role::Decay);
pub const L0: Param = Param::new("l0", text!("Methane potential L₀"), units::M3_PER_TONNE, 0.0, 1000.0)
    .usual(6.0, 270.0)
    .role(Role::Yield);
pub const DOC: Param =
    Param::fraction("doc", text!("Degradable carbon DOC")).usual(0.01, 0.5).role(Role::Yield);
pub const DOCF: Param = Param::fraction("docf", text!("Share that decomposes DOCf")).usual(0.01, 0.91);
pub const MCF: Param =
    Param::new("mcf", text!("Methane correction factor MCF"), units::NONE, 0.0, 1.0).usual(0.16, 1.0);
pub const LAG: Param =
    Param::new("lag_years", text!("Lag before first gas"), units::YEARS, 0.0, 50.0).usual(0.0, 5.0);
pub const FORMATION: Param =
    Param::new("z", text!("Formation factor ζ"), units::NONE, 0.0, 1.0).usual(0.3, 0.85).role(Role::Yield);
pub const YIELD_FACTOR: Param =
    Param::new("yield_factor", text!("Yield multiplier"), units::Unit::of(text!("×")), 0.0, 10.0)
        .usual(0.3, 2.0)
        .role(Role::Yield);

pub const PHASE_RATES: [Param; 3] = [
    K.named("k_fast", text!("Fast decay rate")),
    K.named("k_moderate", text!("Moderate decay rate")),
    K.named("k_slow", text!("Slow decay rate")),
];

/// The source of a factor whose default leaves the published model as it is.
pub const UNADJUSTED: Text = text!("A value of 1 gives the published model. Calibration adjusts it");
