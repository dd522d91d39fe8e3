//! A range `r` puts a factor's P10 at `1 / (1 + r)` and its P90 at `1 + r`.

use crate::{
    base::{message::Text, units},
    project::form::{Form, Param},
};

/// The standard normal deviate of P90.
pub const P90: f64 = 1.281_551_565_544_600_4;

pub const fn range(key: &'static str, label: Text) -> Param {
    Param::new(key, label, units::PERCENT, 0.0, 3.0)
}

/// Reads a range as the standard deviation of the factor's logarithm.
pub fn spread(form: &mut Form, param: &Param, default: f64, source: Text) -> f64 {
    form.number(param, default, source).ln_1p() / P90
}
