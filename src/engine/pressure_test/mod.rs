//! The baro-pneumatic estimate of gas generation (Momo 2009, section 3.3).

mod comparison;
mod fit;
mod settings;

pub use comparison::AgainstModel;
pub use fit::{LogFit, PressureReading};
#[cfg_attr(not(target_arch = "wasm32"), allow(unused_imports))]
pub use settings::{
    AIR_PRESSURE, EXCESS, LAG, LOG, POROSITY, PressureTest, Probe, Response, USUAL_POROSITY, VOLUME,
};
