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

pub const METRES: Unit = Unit::of("m").us("ft", FEET);
pub const HECTARES: Unit = Unit::scaled("ha", 1e-4).us("acres", FEET * FEET / 43_560.0);
/// Nominal sizes: a 150 mm pipe is sold as 6 in.
pub const PIPE_SIZE: Unit = Unit::of("mm").us("in", 1.0 / 25.0);
pub const MILLIMETRES: Unit = Unit::of("mm").us("in", 1.0 / 25.4);
pub const SPEED: Unit = Unit::of("m/s").us("ft/s", FEET);
pub const PRESSURE: Unit = Unit::of("Pa").us("in H₂O", INCHES_OF_WATER);
pub const GRADIENT: Unit = Unit::of("Pa/m").us("in H₂O/100 ft", INCHES_OF_WATER * 100.0 / FEET);
pub const WASTE_DENSITY: Unit = Unit::of("t/m³").us("lb/yd³", 1000.0 / KG_PER_POUND * 27.0 * M3_PER_FT3);
pub const GAS_DENSITY: Unit = Unit::of("kg/m³").us("lb/ft³", M3_PER_FT3 / KG_PER_POUND);

/// Held in kWh, as are the two below.
pub const ELECTRICITY: Unit = Unit::scaled("MWh/yr", 1e-3);
pub const HEAT: Unit = Unit::scaled("GJ/yr", GJ_PER_KWH).us("MMBtu/yr", GJ_PER_KWH / GJ_PER_MMBTU);
pub const KWH_PER_M3: Unit = Unit::of("kWh/m³").us("kWh/ft³", M3_PER_FT3);
pub const MJ_PER_M3: Unit = Unit::of("MJ/m³").us("Btu/ft³", M3_PER_FT3 / 3.6 / KWH_PER_BTU);
pub const KG_PER_KWH: Unit = Unit::of("kg/kWh").us("lb/kWh", 1.0 / KG_PER_POUND);

pub const DOLLARS: Unit = Unit::of("$");
pub const MILLION_DOLLARS: Unit = Unit::scaled("$ million", 1e-6);
pub const DOLLARS_A_YEAR: Unit = Unit::of("$/yr");
pub const PER_KW: Unit = Unit::of("$/kW");
pub const PER_KWH: Unit = Unit::of("$/kWh");
pub const PER_GJ: Unit = Unit::of("$/GJ").us("$/MMBtu", GJ_PER_MMBTU);
pub const PER_TONNE: Unit = Unit::of("$/t").us("$/short ton", TONNES_PER_SHORT_TON);
