//! Whether Canada's and California's methane rules may cover a site. Each has its own tool for the gas,
//! so these are only indications.

use crate::{
    base::quantity::{M3_PER_FT3, Reference, TONNES_PER_SHORT_TON},
    engine::study::Study,
    project::form::{Form, Param},
};

/// Tonnes of methane a year (SOR/2025-279).
pub const CANADA_THRESHOLDS_T: [f64; 2] = [664.0, 1000.0];
pub const CALIFORNIA_MMBTU_H: f64 = 3.0;
const BTU_PER_FT3: f64 = 1012.0;
const RECOVERY: Param = Param::fraction("california_recovery", text!("Share counted as recoverable"));

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Screen {
    pub in_place_t: f64,
    pub is_large_enough: bool,
    /// Tonnes of methane a year for Canada, and MMBtu/h for California.
    pub rate: f64,
}

pub fn read_california(form: &mut Form) -> f64 {
    form.number(&RECOVERY, 0.75, text!("California's method for heat input; not checked against the source"))
}

pub fn canada(study: &Study, index: usize) -> Screen {
    let history = &study.site.history;
    let in_place_t = history.in_place()[index];
    let took =
        |from: i32, over_t: f64| (0..=index).any(|at| history.year(at) >= from && history.total(at) > over_t);
    Screen {
        in_place_t,
        is_large_enough: (took(2010, 0.0) && in_place_t > 450_000.0)
            || (took(2025, 20_000.0) && in_place_t > 200_000.0),
        rate: study.lead().methane_t[index],
    }
}

pub fn california(study: &Study, recovery: f64, index: usize) -> Screen {
    let in_place_t = study.site.history.in_place()[index];
    let methane_ft3_h = Reference::US_STANDARD.methane_m3_h(study.lead().methane_t[index]) / M3_PER_FT3;
    Screen {
        in_place_t,
        is_large_enough: in_place_t >= 450_000.0 * TONNES_PER_SHORT_TON,
        rate: methane_ft3_h * recovery * BTU_PER_FT3 / 1e6,
    }
}
