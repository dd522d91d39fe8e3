//! Wording that several views share.

use crate::base::{
    numbers::rounded,
    quantity::Reference,
    units::{self, System},
};

/// `at 20 °C`
pub fn at_temperature(reference: Reference, system: System) -> String {
    format!(
        "at {}",
        units::CELSIUS
            .after(&rounded((units::CELSIUS.shown(reference.celsius, system) * 10.0).round() / 10.0), system)
    )
}
