//! What a plant makes of the gas (the method of US EPA's LFGcost-Web, from Sipatela 2017's appendices).

mod fuel;
mod plant;
mod technology;

pub use fuel::{FuelLimit, GasAnalysis};
pub use plant::{EnergyOutput, Plant, Sizing, engine_kilowatts};
pub use technology::{Exhaust, Product, TECHNOLOGIES, Technology};
