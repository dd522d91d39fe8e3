//! [`microturbine`] and [`baro_pneumatic`]: two calculations that need no project.

use crate::{
    base::{
        error::{Error, Result},
        message::Text,
        units,
    },
    engine::{
        plant::energy::{AIR, Air, Cycle, ELEVATION, Microturbine, SEA_LEVEL_KPA},
        pressure_test::{AIR_PRESSURE, EXCESS, LAG, POROSITY, Response, USUAL_POROSITY, VOLUME},
    },
    project::form::{Form, Param, Settings},
};
use serde::{Deserialize, Serialize};

const METHANE: Param = Param::new("methane_fraction", text!("Methane in the gas"), units::PERCENT, 0.01, 1.0);

/// The inputs of [`microturbine`]. Left at its default, it is Ylivieska's unit at 15 °C and sea level.
///
/// Its JSON form is the argument of `microturbine` in JavaScript.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct MicroturbineInputs(Settings);

impl MicroturbineInputs {
    /// Sets `air_c`, `elevation_m`, `methane_fraction`, or a key that `docs/keys.md` lists under `microturbine`.
    #[must_use]
    pub fn with(self, key: &str, value: f64) -> Self {
        Self(with_number(self.0, key, value))
    }
}

/// NaN and its kin go in as text, so that the form refuses them by name.
fn with_number(settings: Settings, key: &str, value: f64) -> Settings {
    if value.is_finite() { settings.with(key, value) } else { settings.with(key, value.to_string()) }
}

/// Works out a recuperated microturbine's cycle at full load. Cold air gives no more than its rating.
///
/// ```
/// let lusaka = midden::MicroturbineInputs::default().with("air_c", 21.5).with("elevation_m", 1252.0);
/// assert_eq!(midden::microturbine(&lusaka)?.net_kw.round(), 82.0);
/// # Ok::<(), midden::Error>(())
/// ```
///
/// # Errors
/// If a key is unknown, a value is out of range, or the cycle cannot run.
pub fn microturbine(inputs: &MicroturbineInputs) -> Result<Microturbine> {
    let ((cycle, [celsius, elevation_m, methane_fraction]), _) = Form::read("", &inputs.0, |form| {
        let defaults = [(AIR, Air::ISO.celsius), (ELEVATION, Air::ISO.elevation_m), (METHANE, 0.55)];
        let conditions = defaults.map(|(param, default)| form.number(&param, default, Text::EMPTY));
        (Cycle::read(form), conditions)
    })?;
    cycle.run(Air { celsius, elevation_m }, methane_fraction)
}

/// The inputs of [`baro_pneumatic`]. Its JSON form is the argument of `baroPneumatic` in JavaScript.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct BaroPneumaticInputs(Settings);

impl BaroPneumaticInputs {
    /// The waste's volume, and a probe's mean pressure above the air's and its lag behind it, with the wells off.
    pub fn new(volume_m3: f64, excess_pa: f64, lag_minutes: f64) -> Self {
        Self(Settings::default()).with(VOLUME, volume_m3).with(EXCESS, excess_pa).with(LAG, lag_minutes)
    }

    fn with(self, param: Param, value: f64) -> Self {
        Self(with_number(self.0, param.key, value))
    }

    /// The share of the volume that gas fills, in place of 0.3.
    #[must_use]
    pub fn porosity(self, share: f64) -> Self {
        self.with(POROSITY, share)
    }

    /// The air's mean pressure, in place of 101.325 kPa.
    #[must_use]
    pub fn air_kpa(self, kpa: f64) -> Self {
        self.with(AIR_PRESSURE, kpa)
    }
}

/// What [`baro_pneumatic`] gives.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[non_exhaustive]
pub struct BaroPneumatic {
    /// Landfill gas generated, at the waste's own temperature and pressure.
    pub gas_m3_h: f64,
}

/// Estimates the gas that a landfill generates from how its pressure follows the air's.
///
/// ```
/// let test = midden::BaroPneumaticInputs::new(665_725.0, 242.35, 16.02);
/// assert_eq!(midden::baro_pneumatic(&test)?.gas_m3_h.round(), 1789.0);
/// # Ok::<(), midden::Error>(())
/// ```
///
/// # Errors
/// If a key is unknown, or a value is missing or out of range.
pub fn baro_pneumatic(inputs: &BaroPneumaticInputs) -> Result<BaroPneumatic> {
    let (([volume_m3, excess_pa, lag_minutes], porosity, air_kpa), _) = Form::read("", &inputs.0, |form| {
        let needed = [VOLUME, EXCESS, LAG].map(|param| {
            let missing = || Error::invalid(param.key, msg!("{label} is missing", label = param.label));
            form.optional(&param, Text::EMPTY).ok_or_else(missing)
        });
        let porosity = form.number(&POROSITY, USUAL_POROSITY, Text::EMPTY);
        (needed, porosity, form.number(&AIR_PRESSURE, SEA_LEVEL_KPA, Text::EMPTY))
    })?;
    let volume_m3 = volume_m3?;
    let response = Response { excess_pa: excess_pa?, lag_minutes: lag_minutes?, air_pa: 1000.0 * air_kpa };
    Ok(BaroPneumatic { gas_m3_h: response.gas_m3_h(volume_m3, porosity) })
}
