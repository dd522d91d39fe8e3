//! The climate zone, from temperature and rain (IPCC 2006, volume 5, table 3.3; the China model uses the same).

use crate::{
    base::{
        message::{Message, Text},
        units,
    },
    project::form::{Form, Param},
};

pub const TEMPERATURE: Param =
    Param::new("temperature_c", text!("Mean temperature"), units::CELSIUS, -30.0, 45.0);
pub const RAIN: Param =
    Param::new("rain_mm", text!("Rain and snow"), units::MM_A_YEAR, 0.0, 15_000.0).usual(20.0, 5000.0);
const EVAPORATION: Param =
    Param::new("evaporation_mm", text!("Potential evapotranspiration"), units::MM_A_YEAR, 0.0, 5000.0);

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Climate {
    pub hot: bool,
    pub wet: bool,
}

/// What the user said of the site's weather.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Weather {
    pub rain_mm: Option<f64>,
    pub temperature_c: Option<f64>,
    /// `None` until both temperature and rain are given.
    pub climate: Option<Climate>,
    /// Whether wet or dry hangs on a rough estimate of how long the site is frozen.
    is_borderline: bool,
}

pub fn read_rain(form: &mut Form) -> Option<f64> {
    form.optional(&RAIN, text!("The long-term mean. It sets the climate zone, and k in the US rules"))
}

impl Weather {
    pub fn read(form: &mut Form) -> Self {
        let help = text!(
            "With the rain, this sets each model's climate zone. Hot means above 20 °C. A hot site is wet from 1,000 mm"
        );
        let temperature_c = form.optional(&TEMPERATURE, help);
        let rain_mm = read_rain(form);
        let (mean, hot) = (temperature_c.unwrap_or(0.0), temperature_c.is_some_and(|celsius| celsius > 20.0));
        let estimate = 58.93 * biotemperature(mean);
        let source = text!(
            "Holdridge's rule: 58.93 mm per °C, with frozen months counted as 0 °C. Enter a measured value if you have one"
        );
        let evaporation =
            form.when(temperature_c.is_some() && !hot, |form| form.number(&EVAPORATION, estimate, source));
        let rain = temperature_c.and(rain_mm);
        let is_close = rain.is_some_and(|rain| (rain / estimate).ln().abs() < 0.2);
        Self {
            rain_mm,
            temperature_c,
            climate: rain
                .map(|rain| Climate { hot, wet: if hot { rain >= 1000.0 } else { rain > evaporation } }),
            is_borderline: is_close && evaporation == estimate && biotemperature(mean) > mean,
        }
    }

    /// The warning due to a model that takes its climate zone from this.
    pub fn zone_warning(&self) -> Option<Message> {
        match (self.temperature_c, self.rain_mm) {
            (None, Some(_)) => Some(
                msg!("Rain alone does not decide its climate zone.")
                    .advise(text!("Enter the mean temperature too, or choose the zone.")),
            ),
            (Some(_), None) => Some(
                msg!("Temperature alone does not decide its climate zone.")
                    .advise(text!("Enter the rain too, or choose the zone.")),
            ),
            _ => self.is_borderline.then(|| {
                msg!("This site is close to the limit between wet and dry.")
                    .advise(text!("Enter its potential evapotranspiration, or choose the zone."))
            }),
        }
    }
}

/// Holdridge's mean temperature, in which a frozen month counts as 0 °C.
///
/// Only the yearly mean is known, so the months follow a sine wave. Its swing is Midden's own estimate for inland
/// sites: 18 °C either way at a mean of 0 °C, and just short of freezing at a mean of 10 °C.
fn biotemperature(mean_c: f64) -> f64 {
    let swing = 18.0 - 0.8 * mean_c;
    if mean_c >= swing {
        return mean_c;
    }
    let half_thaw = (-mean_c / swing).acos();
    (mean_c * half_thaw + swing * half_thaw.sin()) / std::f64::consts::PI
}

impl Climate {
    /// Its place in the IPCC's tables.
    pub fn index(self) -> usize {
        2 * usize::from(self.hot) + usize::from(self.wet)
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
