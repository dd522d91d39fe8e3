//! The water and hydrogen sulphide to take out of the gas, and the power to compress it (Momo 2009, section 4.3).

use super::{
    air::ZERO_C_IN_K,
    compression::{FuelGas, MOLAR_VOLUME},
    technology::{Product, Technology},
};
use crate::{
    base::{
        quantity::HOURS_A_YEAR,
        units::{CELSIUS, PPMV},
    },
    engine::plant::units::GAS_PRESSURE,
    project::form::{Form, Param},
};

const H2S_LIMIT: Param = Param::new("h2s_limit_ppmv", text!("H₂S limit of the plant"), PPMV, 0.0, 1e5);
const PRESSURE: Param =
    Param::new("fuel_kpa", text!("Fuel pressure, absolute"), GAS_PRESSURE, 50.0, 10_000.0);
const CHILLER: Param =
    Param::new("chiller_c", text!("Gas temperature after the chiller"), CELSIUS, 0.0, 60.0);
/// As at Ylivieska: 24 °C and 6.3 kPa above the air, into a compressor of 60 %.
const SUPPLY_C: f64 = 24.0;
const SUPPLY_KPA: f64 = 6.3;
const COMPRESSOR_EFFICIENCY: f64 = 0.6;

/// Buck's equation for the pressure of water vapour, in kPa.
fn saturation_kpa(celsius: f64) -> f64 {
    0.61121 * ((18.678 - celsius / 234.5) * celsius / (257.14 + celsius)).exp()
}

/// The water that a normal cubic metre of dry gas can hold, in kg.
pub fn water_held(celsius: f64, kpa: f64) -> f64 {
    let vapour = saturation_kpa(celsius);
    vapour / (kpa - vapour) * 18.015 / MOLAR_VOLUME
}

/// What the chosen plant asks of its gas.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Treatment {
    pub h2s_limit_ppmv: f64,
    /// Absolute.
    pub fuel_kpa: f64,
    pub chiller_c: f64,
    pub stages: f64,
}

impl Treatment {
    pub fn read(form: &mut Form, technology: &Technology) -> Self {
        let needs = technology.needs;
        form.when(technology.product != Product::Nothing, |form| Self {
            h2s_limit_ppmv: form.number(&H2S_LIMIT, needs.h2s_ppmv, needs.source),
            fuel_kpa: form.number(&PRESSURE, needs.kpa, needs.source),
            chiller_c: form.number(&CHILLER, 2.0, text!("Momo 2009. The chiller comes after the compressor")),
            stages: needs.stages,
        })
    }

    /// Litres a day, from gas that arrives saturated. Flows are in Nm³/h, here and below.
    pub fn water_l_day(&self, flow: f64, arriving_c: f64, air_kpa: f64) -> f64 {
        24.0 * flow * (water_held(arriving_c, air_kpa) - water_held(self.chiller_c, self.fuel_kpa)).max(0.0)
    }

    pub fn moisture_left_ppm(&self) -> f64 {
        1e6 * saturation_kpa(self.chiller_c) / self.fuel_kpa
    }

    pub fn compression_kwh_nm3(&self, methane_fraction: f64, air_kpa: f64) -> f64 {
        let gas = FuelGas { methane_fraction, kelvin: SUPPLY_C + ZERO_C_IN_K, kpa: air_kpa + SUPPLY_KPA };
        gas.compression_work(self.fuel_kpa, self.stages, COMPRESSOR_EFFICIENCY) / MOLAR_VOLUME / 3600.0
    }

    pub fn h2s_kg_year(&self, flow: f64, ppmv: f64) -> f64 {
        flow * HOURS_A_YEAR * (ppmv - self.h2s_limit_ppmv).max(0.0) * 1e-6 * 34.08 / MOLAR_VOLUME
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const YLIVIESKA: Treatment =
        Treatment { h2s_limit_ppmv: 25.0, fuel_kpa: 682.0, chiller_c: 2.0, stages: 1.0 };

    #[test]
    fn saturated_gas_holds_the_derived_water() {
        let hundredths_of_a_gram =
            [40.0, 15.0, 2.0].map(|celsius| (water_held(celsius, 101.325) * 1e5).round());
        assert_eq!(hundredths_of_a_gram, [6316.0, 1376.0, 564.0]);
        assert_eq!(YLIVIESKA.moisture_left_ppm().round(), 1035.0);
        let cooler = Treatment { fuel_kpa: 101.325, chiller_c: 15.0, ..YLIVIESKA };
        assert_eq!(cooler.water_l_day(1786.0, 40.0, 101.325).round(), 2118.0);
    }

    #[test]
    fn compression_takes_the_derived_work_and_less_in_stages() {
        let work = |stages| Treatment { stages, ..YLIVIESKA }.compression_kwh_nm3(0.55, 101.325);
        assert_eq!((work(1.0) * 1e4).round(), 1173.0);
        let isothermal = 8.314_462 * 297.15 * (682.0_f64 / 107.625).ln() / 0.6 / 22.414 / 3600.0;
        assert!(work(2.0) < work(1.0) && (work(1e4) / isothermal - 1.0).abs() < 1e-4);
    }

    #[test]
    fn only_the_hydrogen_sulphide_over_the_limit_is_removed() {
        assert_eq!([500.0, 20.0].map(|ppmv| YLIVIESKA.h2s_kg_year(1000.0, ppmv).round()), [6327.0, 0.0]);
    }
}
