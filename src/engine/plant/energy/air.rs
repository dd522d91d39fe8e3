//! The air that a plant breathes.

use crate::{base::units::CELSIUS, engine::plant::units::METRES, project::form::Param};

pub const ZERO_C_IN_K: f64 = 273.15;
pub const SEA_LEVEL_KPA: f64 = 101.325;
/// kJ/(kmol K).
pub const GAS_CONSTANT: f64 = 8.314_462;

pub const AIR: Param = Param::new("air_c", text!("Air temperature"), CELSIUS, -50.0, 55.0);
pub const ELEVATION: Param = Param::new("elevation_m", text!("Elevation"), METRES, -500.0, 6000.0);

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Air {
    pub celsius: f64,
    pub elevation_m: f64,
}

impl Air {
    /// What turbines are rated in.
    pub const ISO: Self = Self { celsius: 15.0, elevation_m: 0.0 };

    pub fn kelvin(self) -> f64 {
        self.celsius + ZERO_C_IN_K
    }

    /// By the standard atmosphere.
    pub fn kpa(self) -> f64 {
        SEA_LEVEL_KPA * (1.0 - 2.255_77e-5 * self.elevation_m).powf(5.255_88)
    }
}
