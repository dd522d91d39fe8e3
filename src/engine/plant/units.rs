//! Units and constants of pipework, energy and money.

use crate::base::{
    quantity::{KG_PER_POUND, M3_PER_FT3, METRES_PER_FOOT, TONNES_PER_SHORT_TON},
    units::Unit,
};

pub const KWH_PER_BTU: f64 = 1_055.055_852_62 / 3.6e6;
pub const GJ_PER_KWH: f64 = 0.0036;
pub const PA_PER_MM_OF_WATER: f64 = 9.806_65;
const GJ_PER_MMBTU: f64 = 1e6 * KWH_PER_BTU * GJ_PER_KWH;
const FEET: f64 = 1.0 / METRES_PER_FOOT;
const INCHES_OF_WATER: f64 = 1.0 / (25.4 * PA_PER_MM_OF_WATER);

pub const METRES: Unit = Unit::of(text!("m")).us(text!("ft"), FEET);
pub const HECTARES: Unit =
    Unit::scaled(text!("ha"), 1e-4).stored_in(text!("m²")).us(text!("acres"), FEET * FEET / 43_560.0);
pub const WELL_DENSITY: Unit = Unit::of(text!("/ha")).us(text!("/acre"), 43_560.0 / (FEET * FEET) / 1e4);
/// Nominal sizes: a 150 mm pipe is sold as 6 in.
pub const PIPE_SIZE: Unit = Unit::of(text!("mm")).us(text!("in"), 1.0 / 25.0);
pub const MILLIMETRES: Unit = Unit::of(text!("mm")).us(text!("in"), 1.0 / 25.4);
pub const SPEED: Unit = Unit::of(text!("m/s")).us(text!("ft/s"), FEET);
pub const PRESSURE: Unit = Unit::of(text!("Pa")).us(text!("in H₂O"), INCHES_OF_WATER);
pub const GAS_PRESSURE: Unit = Unit::of(text!("kPa")).us(text!("psi"), 1.0 / 6.894_757);
pub const MASS_FLOW: Unit = Unit::of(text!("kg/s")).us(text!("lb/s"), 1.0 / KG_PER_POUND);
pub const KG_A_YEAR: Unit = Unit::of(text!("kg/yr")).us(text!("lb/yr"), 1.0 / KG_PER_POUND);
pub const LITRES_A_DAY: Unit = Unit::of(text!("L/day")).us(text!("gal/day"), 1.0 / 3.785_411_784);
/// Held in kW.
pub const HEAT_RATE: Unit = Unit::of(text!("kW")).us(text!("MMBtu/h"), GJ_PER_KWH / GJ_PER_MMBTU);
pub const GRADIENT: Unit = Unit::of(text!("Pa/m")).us(text!("in H₂O/100 ft"), INCHES_OF_WATER * 100.0 / FEET);
pub const WASTE_DENSITY: Unit =
    Unit::of(text!("t/m³")).us(text!("lb/yd³"), 1000.0 / KG_PER_POUND * 27.0 * M3_PER_FT3);
pub const GAS_DENSITY: Unit = Unit::of(text!("kg/m³")).us(text!("lb/ft³"), M3_PER_FT3 / KG_PER_POUND);

/// Held in kWh, as are the two below.
pub const ELECTRICITY: Unit = Unit::scaled(text!("MWh/yr"), 1e-3);
pub const HEAT: Unit =
    Unit::scaled(text!("GJ/yr"), GJ_PER_KWH).us(text!("MMBtu/yr"), GJ_PER_KWH / GJ_PER_MMBTU);
pub const KWH_PER_M3: Unit = Unit::of(text!("kWh/m³")).us(text!("kWh/ft³"), M3_PER_FT3);
pub const MJ_PER_M3: Unit = Unit::of(text!("MJ/m³")).us(text!("Btu/ft³"), M3_PER_FT3 / 3.6 / KWH_PER_BTU);
pub const KG_PER_KWH: Unit = Unit::of(text!("kg/kWh")).us(text!("lb/kWh"), 1.0 / KG_PER_POUND);

pub const MONEY: Unit = Unit::of(text!("{currency}")).money();
pub const MILLIONS: Unit = Unit::scaled(text!("{currency} million"), 1e-6).money();
pub const BILLIONS: Unit = Unit::scaled(text!("{currency} billion"), 1e-9).money();
pub const MONEY_A_YEAR: Unit = Unit::of(text!("{currency}/yr")).money();
pub const PER_KW: Unit = Unit::of(text!("{currency}/kW")).money();
pub const PER_KWH: Unit = Unit::of(text!("{currency}/kWh")).money();
pub const PER_GJ: Unit = Unit::of(text!("{currency}/GJ")).us(text!("{currency}/MMBtu"), GJ_PER_MMBTU).money();
pub const PER_TONNE: Unit =
    Unit::of(text!("{currency}/t")).us(text!("{currency}/short ton"), TONNES_PER_SHORT_TON).money();
