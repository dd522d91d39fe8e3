//! The climate zone, from temperature and rain (IPCC 2006, volume 5, table 3.3; the China model uses the same).

use crate::{
    base::{message::Text, units},
    project::form::{Form, Param},
};

const TEMPERATURE: Param =
    Param::new("temperature_c", text!("Mean temperature"), units::CELSIUS, -30.0, 45.0);
const RAIN: Param =
    Param::new("rain_mm", text!("Rain and snow"), units::MM_A_YEAR, 0.0, 15_000.0).usual(20.0, 5000.0);
const EVAPORATION: Param =
    Param::new("evaporation_mm", text!("Potential evapotranspiration"), units::MM_A_YEAR, 0.0, 5000.0);

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Climate {
    pub hot: bool,
    pub wet: bool,
    pub rain_mm: f64,
}

impl Climate {
    /// `None` until both temperature and rain are given.
    pub fn read(form: &mut Form) -> Option<Self> {
        let temperature = form.optional(
            &TEMPERATURE,
            text!("With the rain, picks each model's climate zone. Hot is above 20 °C"),
        );
        let rain = form.optional(
            &RAIN,
            text!("A hot site is wet from 1,000 mm; a cooler one if rain exceeds evapotranspiration"),
        );
        let hot = temperature.is_some_and(|celsius| celsius > 20.0);
        let estimate = 58.93 * temperature.unwrap_or(0.0).max(0.0);
        let evaporation = form.when(temperature.is_some() && !hot, |form| {
            form.number(
                &EVAPORATION,
                estimate,
                text!("Holdridge's rough rule, 58.93 mm per °C. Enter a measured value if you have one"),
            )
        });
        let rain_mm = temperature.and(rain)?;
        Some(Self { hot, wet: if hot { rain_mm >= 1000.0 } else { rain_mm > evaporation }, rain_mm })
    }

    pub fn name(self) -> Text {
        match (self.hot, self.wet) {
            (true, true) => text!("tropical and wet"),
            (true, false) => text!("tropical and dry"),
            (false, true) => text!("temperate and wet"),
            (false, false) => text!("temperate and dry"),
        }
    }
}
