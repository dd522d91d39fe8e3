//! The microturbine's cycle and the baro-pneumatic estimate. `docs/validation.md` says where each figure is from.

use crate::support::{assert_near, seeded};
use midden::{BaroPneumaticInputs, Microturbine, MicroturbineInputs, baro_pneumatic, microturbine};
use proptest::prelude::*;

fn run(inputs: &[(&str, f64)]) -> Result<Microturbine, midden::Error> {
    microturbine(
        &inputs.iter().fold(MicroturbineInputs::default(), |all, (key, value)| all.with(key, *value)),
    )
}

fn hundredths<const N: usize>(values: [f64; N]) -> [f64; N] {
    values.map(|value| (value * 100.0).round() / 100.0)
}

#[test]
fn the_default_cycle_is_as_derived_and_as_published_for_ylivieska() {
    let unit = run(&[]).unwrap();
    assert_eq!(
        hundredths([unit.compressor_outlet_c, unit.combustor_inlet_c, unit.turbine_outlet_c, unit.exhaust_c]),
        [213.33, 609.22, 663.20, 271.21]
    );
    assert_eq!(
        hundredths([unit.turbine_kw, unit.compressor_kw, unit.fuel_compressor_kw]),
        [283.15, 157.38, 7.29]
    );
    assert_eq!(
        hundredths([unit.net_kw, unit.fuel_kw, unit.heat_kw, unit.back_pressure_sensitivity]),
        [102.64, 340.06, 168.30, 1.40]
    );
    assert!(unit.gross_kw.round() == 112.0 && (335.0..=360.0).contains(&unit.fuel_kw));
    assert_near(unit.heat_kw, 165.0, 0.025);
}

#[test]
fn the_exhaust_balance_comes_close_to_capstones_c60() {
    // The C60 makes 60 kW from 771,000 kJ/h, and exhausts 0.48 kg/s at 305 °C.
    let unit = run(&[]).unwrap();
    let shaft_kw = unit.turbine_kw - unit.compressor_kw;
    let heat_capacity =
        (unit.fuel_kw - shaft_kw) / (unit.air_kg_s + unit.fuel_kg_s) / (unit.exhaust_c - 15.0);
    let exhaust_c = 15.0 + (771_000.0 / 3600.0 - 60.0 * shaft_kw / unit.gross_kw) / (heat_capacity * 0.48);
    assert_eq!(exhaust_c.round(), 312.0);
    assert_near(exhaust_c, 305.0, 0.025);
}

#[test]
fn heat_and_height_derate_as_derived_and_as_makers_say() {
    let rated = run(&[]).unwrap();
    for (air_c, elevation_m, derived, makers) in [
        (25.0, 0.0, 912.0, 0.879..=0.914),
        (35.0, 0.0, 832.0, 0.759..=0.832),
        (15.0, 1000.0, 887.0, 0.875..=0.893),
        (15.0, 2000.0, 785.0, 0.762..=0.786),
    ] {
        let unit = run(&[("air_c", air_c), ("elevation_m", elevation_m)]).unwrap();
        assert_eq!((1000.0 * unit.gross_kw / rated.gross_kw).round(), derived);
        assert!(makers.contains(&(unit.net_kw / rated.net_kw)));
    }
    // At Lusaka the makers give 0.788 to 0.797, a little under the cycle.
    let lusaka = run(&[("air_c", 21.5), ("elevation_m", 1252.0)]).unwrap();
    assert_eq!((1000.0 * lusaka.gross_kw / rated.gross_kw).round(), 810.0);
    assert_eq!(hundredths([lusaka.net_kw / rated.net_kw]), [0.8]);
    let cold = run(&[("air_c", -10.0)]).unwrap();
    assert_near(cold.net_kw, rated.net_kw, 1e-12);
    assert!(cold.gross_kw <= rated.gross_kw && cold.efficiency > rated.efficiency);
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn the_energy_balance_closes(
        air_c in -30.0..45.0, height in 0.0..3500.0, methane in 0.35..1.0, ratio in 3.0..6.0, recuperator in 0.0..0.92,
    ) {
        let unit = run(&[
            ("air_c", air_c), ("elevation_m", height), ("methane_fraction", methane),
            ("pressure_ratio", ratio), ("recuperator_effectiveness", recuperator),
        ]).unwrap();
        let generator_loss = unit.gross_kw * (1.0 / 0.89 - 1.0);
        let electricity = unit.net_kw + unit.fuel_compressor_kw + unit.fans_kw;
        assert_near(electricity + generator_loss + unit.heat_kw + unit.stack_kw, unit.fuel_kw, 1e-12);
        assert_near(unit.gas_m3_h * methane * 35.79 / 3.6, unit.fuel_kw, 2e-4);
        let carnot = 1.0 - (air_c + 273.15) / (950.0 + 273.15);
        prop_assert!(unit.efficiency > 0.0 && unit.efficiency < carnot);
    }
}

#[test]
fn an_impossible_cycle_or_a_bad_input_is_refused_in_plain_words() {
    for (key, value, place, words) in [
        ("turbine_inlet_c", 400.0, "turbine_inlet_c", "take more power than the turbine gives"),
        ("turbine_inlet_c", 150.0, "turbine_inlet_c", "before any fuel is burnt"),
        ("methane_fraction", 0.03, "methane_fraction", "too little methane"),
        ("fuel_kpa", 300.0, "fuel_kpa", "no fuel can enter"),
        ("air_c", f64::NAN, "air_c", "NaN"),
        ("air", 20.0, "air", "unknown key"),
    ] {
        let error = run(&[(key, value)]).unwrap_err();
        assert!(error.place() == place && error.cause().contains(words), "{error}");
    }
}

#[test]
fn the_pressure_test_is_as_derived_and_needs_a_lag() {
    let test = BaroPneumaticInputs::new(665_725.0, 242.35, 16.02);
    let gas = |test: &BaroPneumaticInputs| baro_pneumatic(test).unwrap().gas_m3_h;
    assert_eq!(gas(&test).round(), 1789.0);
    assert_near(gas(&test.clone().porosity(0.15)), gas(&test) / 2.0, 1e-12);
    assert_near(gas(&test.clone().air_kpa(0.8 * 101.325)), gas(&test) / 0.8, 1e-12);
    assert_eq!(
        baro_pneumatic(&BaroPneumaticInputs::new(1e5, 200.0, 0.0)).unwrap_err().place(),
        "lag_minutes"
    );
    let partial = serde_json::from_str(r#"{ "volume_m3": 1e5, "lag_minutes": 10 }"#).unwrap();
    assert_eq!(baro_pneumatic(&partial).unwrap_err().place(), "excess_pa");
}
