//! What a plant makes of the gas (the method of US EPA's LFGcost-Web, from Sipatela 2017's appendices).

mod fuel;
mod plant;
mod technology;

pub use fuel::{Analysis, Bound};
pub use plant::{Output, Plant, Sizing};
pub use technology::{Exhaust, Product, TECHNOLOGIES, Technology};

/// The capacity of the engines that a flow of methane would keep at full load.
pub fn engine_kilowatts(methane_m3_h: f64) -> f64 {
    methane_m3_h * plant::METHANE_KWH_M3 * technology::ENGINE.efficiency
}
