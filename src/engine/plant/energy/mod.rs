//! What a plant makes of the gas (the method of US EPA's LFGcost-Web, from Sipatela 2017's appendices).

mod air;
mod compression;
mod cycle;
mod derating;
mod fuel;
mod plant;
mod technology;
mod treatment;

pub use air::{AIR, Air, ELEVATION, SEA_LEVEL_KPA, ZERO_C_IN_K};
pub use cycle::{Cycle, Microturbine};
pub use derating::DERATE;
pub use fuel::{FuelCheck, FuelLimit, GasAnalysis, hydrogen_sulphide_ppmv};
pub use plant::{EnergyOutput, Intake, Plant, Sizing, engine_kilowatts};
pub use technology::{Exhaust, Product, TECHNOLOGIES, Technology};
pub use treatment::water_held;
