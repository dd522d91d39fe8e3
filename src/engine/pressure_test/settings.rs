//! What is entered about a pressure test, and the gas that follows from it.

use crate::{
    base::{
        message::Text,
        units::{self, Unit},
    },
    engine::plant::{
        energy::SEA_LEVEL_KPA,
        units::{GAS_PRESSURE, METRES, PRESSURE},
    },
    project::form::{Form, Key, Opt, Param, Shape},
};

pub const LOG: &str = "log";
pub const EXCESS: Param =
    Param::new("excess_pa", text!("Mean pressure above air pressure"), PRESSURE, 0.0, 100_000.0);
pub const LAG: Param =
    Param::new("lag_minutes", text!("Lag behind air pressure"), Unit::of(text!("min")), 0.01, 720.0);
pub const VOLUME: Param = Param::new("volume_m3", text!("Waste volume"), units::WASTE_M3, 1.0, 1e11);
pub const POROSITY: Param =
    Param::new("porosity", text!("Gas-filled porosity"), units::PERCENT, 0.01, 1.0).usual(0.1, 0.5);
pub const AIR_PRESSURE: Param = Param::new("air_kpa", text!("Mean air pressure"), GAS_PRESSURE, 45.0, 115.0);
const YEAR: Param = Param::year("year", text!("Year of the test"));
const DEPTH: Param = Param::new("sensor_depth_m", text!("Depth of a buried sensor"), METRES, 0.0, 300.0);
const WASTE_TEMPERATURE: Param =
    Param::new("waste_c", text!("Temperature in the waste"), units::CELSIUS, 0.0, 80.0);
pub const USUAL_POROSITY: f64 = 0.3;
/// The weight of a column of landfill gas of 1.25 kg/m³.
const PA_A_METRE: f64 = 1.25 * 9.806_65;

/// What a log's last column holds.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Probe {
    Absolute,
    /// The pressure above the air's, in a unit of so many Pa.
    Gauge(f64),
}

const PROBES: [Opt<Probe>; 4] = [
    ("absolute", text!("Absolute pressure"), Probe::Absolute),
    ("gauge_pa", text!("Gauge pressure in Pa"), Probe::Gauge(1.0)),
    ("gauge_hpa", text!("Gauge pressure in hPa or mbar"), Probe::Gauge(100.0)),
    ("gauge_kpa", text!("Gauge pressure in kPa"), Probe::Gauge(1000.0)),
];

/// How the pressure at a probe follows the air's.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Response {
    pub excess_pa: f64,
    pub lag_minutes: f64,
    pub air_pa: f64,
}

impl Response {
    /// The gas generated, at the waste's own temperature and pressure.
    ///
    /// In a slab with a sealed base, the excess and the lag depend alike on the probe's depth and on the
    /// permeability of waste and cover, so those cancel.
    pub fn gas_m3_h(self, volume_m3: f64, porosity: f64) -> f64 {
        porosity * volume_m3 * self.excess_pa / (self.air_pa * self.lag_minutes / 60.0)
    }
}

#[derive(Debug, Clone, PartialEq)]
pub struct PressureTest {
    /// It takes the place of the typed figures.
    pub log: Option<String>,
    pub probe: Probe,
    pub typed: Option<Response>,
    /// What a buried absolute sensor reads from the weight of the gas above it.
    pub column_pa: f64,
    pub year: Option<i32>,
    pub volume_m3: Option<f64>,
    pub porosity: f64,
    pub waste_c: f64,
}

impl PressureTest {
    pub fn read(form: &mut Form) -> Self {
        let about = text!(
            "Each line has the time, the air pressure and the probe pressure. The log replaces the typed figures"
        );
        let log = form.value(LOG, || Key::new(LOG, text!("Pressure log"), Shape::Text).about(about));
        let log = log.and_then(|log| log.as_str()).filter(|log| !log.trim().is_empty()).map(str::to_owned);
        let probe = form.when(log.is_some(), |form| {
            let help = text!("An absolute pressure may be in Pa, hPa, mbar or kPa");
            form.choice(("probe", text!("The probe's column holds")), &PROBES, "absolute", help).2
        });
        let [excess, lag] = form.when(log.is_none(), |form| {
            [EXCESS, LAG].map(|param| {
                form.optional(&param, text!("Measured at a probe in the waste, with the wells off"))
            })
        });
        let volume_m3 = form
            .optional(&VOLUME, text!("If this is empty, it is the waste in place divided by its density"));
        let porosity = form.number(
            &POROSITY,
            USUAL_POROSITY,
            text!("This is an assumption. The result is in proportion to it"),
        );
        let year = form.optional(&YEAR, text!("If this is empty, it is this year")).map(|year| year as i32);

        form.section(text!("Corrections"));
        const BURIED: Text = text!(
            "An absolute sensor also feels the weight of the gas above it. Enter 0 for a gauge at the surface"
        );
        let depth =
            form.when(log.is_none() || probe == Probe::Absolute, |form| form.number(&DEPTH, 0.0, BURIED));
        let air_kpa = form.when(log.is_none(), |form| {
            form.number(&AIR_PRESSURE, SEA_LEVEL_KPA, text!("The value at sea level"))
        });
        Self {
            typed: excess.zip(lag).map(|(excess_pa, lag_minutes)| Response {
                excess_pa,
                lag_minutes,
                air_pa: air_kpa * 1000.0,
            }),
            column_pa: if log.is_none() || probe == Probe::Absolute { depth * PA_A_METRE } else { 0.0 },
            log,
            probe,
            year,
            volume_m3,
            porosity,
            waste_c: form.number(
                &WASTE_TEMPERATURE,
                35.0,
                text!("This is an assumption. It is used to turn the volume into a mass"),
            ),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::project::form::Settings;

    #[test]
    fn nine_metres_of_gas_weigh_110_pascals() {
        let buried = Settings::default().with("sensor_depth_m", 9);
        assert_eq!(Form::read("", &buried, PressureTest::read).unwrap().0.column_pa.round(), 110.0);
    }
}
