//! The work of compressing landfill gas (Momo 2009, section 5.2.2.1).

use super::air::GAS_CONSTANT;

/// Normal cubic metres in a kilomole.
pub const MOLAR_VOLUME: f64 = 22.414;

/// Methane and carbon dioxide on their way into a compressor.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct FuelGas {
    pub methane_fraction: f64,
    pub kelvin: f64,
    /// Absolute.
    pub kpa: f64,
}

impl FuelGas {
    /// kg/kmol.
    pub fn molar_mass(self) -> f64 {
        16.043 * self.methane_fraction + 44.010 * (1.0 - self.methane_fraction)
    }

    /// kJ for a kilomole, in equal stages with the gas cooled back between them.
    pub fn compression_work(self, to_kpa: f64, stages: f64, efficiency: f64) -> f64 {
        let heat_capacity = 35.7 * self.methane_fraction + 37.1 * (1.0 - self.methane_fraction);
        let rise = (to_kpa / self.kpa).max(1.0).powf(GAS_CONSTANT / heat_capacity / stages) - 1.0;
        stages * heat_capacity * self.kelvin * rise / efficiency
    }
}
