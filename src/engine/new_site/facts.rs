//! What is asked about a new site.

use crate::{
    base::{
        error::{Error, Result},
        limits,
        message::{Message, Text},
        quantity::Tonnes,
        units,
    },
    engine::{
        countries::{COUNTRY, Country},
        models::{CLIMATES, SITE_TYPES},
        plant::energy::ELEVATION,
        site::{SITE_TYPE, Weather, WellsFrom, read_as_of},
        waste::{
            CAPACITY,
            builders::{CLOSED, GROWTH, OPENED, checked_span},
        },
    },
    project::form::{Form, Key, Opt, Param, Settings, Shape},
};
use std::ops::RangeInclusive;

const DAYS_A_YEAR: f64 = 365.0;
pub const TONNES_PER_YEAR: Param =
    Param::new("tonnes_per_year", text!("Waste per year"), units::TONNES, 0.0, limits::TONNES_A_YEAR);
pub const TONNES_PER_DAY: Param =
    Param::new("tonnes_per_day", text!("Waste per day"), units::TONNES, 0.0, 1e7);

#[derive(Debug, Clone, PartialEq)]
pub struct Facts {
    pub name: String,
    pub country: Country,
    /// A key of [`CLIMATES`].
    pub climate: &'static str,
    pub weather: Weather,
    /// Those of the weather's keys that were given.
    pub weather_keys: Settings,
    /// With its MCF.
    pub site_type: &'static Opt<f64>,
    pub years: RangeInclusive<i32>,
    /// In the opening year.
    pub waste_a_year: Tonnes,
    pub growth: f64,
    pub capacity_t: Option<f64>,
    pub wells_from: Option<i32>,
    pub as_of: Option<i32>,
    pub elevation_m: Option<f64>,
}

impl Facts {
    pub fn of(given: &Settings) -> Result<Self> {
        Form::read("", given, |form| Self::read(form, given))?.0
    }

    /// Asks for every key before it gives up on a missing one, so that the form knows them all.
    fn read(form: &mut Form, given: &Settings) -> Result<Self> {
        let name = form.value("name", || Key::new("name", text!("Project name"), Shape::Text));
        let country = Country::read(form);
        let zone = form.choice(("climate", text!("Climate zone")), &CLIMATES, "", Text::EMPTY).0;
        let weather = Weather::read(form);
        let site_type =
            form.choice((SITE_TYPE, text!("Type of site")), &SITE_TYPES, "managed_anaerobic", Text::EMPTY);
        let [opened, closed] =
            [OPENED, CLOSED].map(|param| form.optional(&param, Text::EMPTY).map(|year| year as i32));
        let years = opened.zip(closed).map(|(opened, closed)| checked_span(form, opened, closed));
        let amounts = [TONNES_PER_YEAR, TONNES_PER_DAY].map(|param| form.optional(&param, Text::EMPTY));
        let growth = form.number(&GROWTH, 0.0, Text::EMPTY);
        let capacity_t = form.optional(&CAPACITY, Text::EMPTY);
        let wells_from = match WellsFrom::read(form, Text::EMPTY) {
            WellsFrom::Year(year) => Some(year),
            WellsFrom::Never | WellsFrom::Unstated => None,
        };
        let as_of = read_as_of(form);
        let elevation_m = form.optional(&ELEVATION, Text::EMPTY);

        let weather_keys = ["temperature_c", "rain_mm", "evaporation_mm"]
            .into_iter()
            .filter_map(|key| Some((key, given.get(key)?.clone())))
            .fold(Settings::default(), |all, (key, value)| all.with(key, value));
        let missing_year = || match opened {
            None => Error::invalid(OPENED.key, msg!("The opening year is missing")),
            Some(_) => Error::invalid(CLOSED.key, msg!("The closing year is missing")),
        };
        Ok(Self {
            name: name.and_then(|name| name.as_str()).unwrap_or_default().to_owned(),
            country: country.ok_or_else(|| Error::invalid(COUNTRY, msg!("The country is missing")))?,
            climate: climate(given.get("climate").map(|_| zone), &weather)
                .map_err(|cause| Error::invalid("climate", cause))?,
            years: years.ok_or_else(missing_year)?,
            waste_a_year: waste_a_year(amounts)?,
            growth,
            capacity_t,
            weather,
            weather_keys,
            site_type,
            wells_from,
            as_of,
            elevation_m,
        })
    }

    pub fn is_in(&self, country: &str) -> bool {
        self.country.code() == country
    }
}

fn climate(chosen: Option<&'static str>, weather: &Weather) -> std::result::Result<&'static str, Message> {
    match (chosen, weather.climate) {
        (Some(chosen), Some(found)) if chosen != CLIMATES[found.index()].0 => Err(msg!(
            "The temperature and rain show that the climate is {found}, which is not the one given",
            found = found.name()
        )),
        (Some(chosen), _) => Ok(chosen),
        (None, Some(found)) => Ok(CLIMATES[found.index()].0),
        (None, None) => {
            Err(msg!("The climate is missing. Give its zone, or both the temperature and the rain"))
        }
    }
}

fn waste_a_year([a_year, a_day]: [Option<f64>; 2]) -> Result<Tonnes> {
    let (key, cause) = match (a_year, a_day) {
        (Some(tonnes), None) if tonnes > 0.0 => return Ok(Tonnes(tonnes)),
        (None, Some(tonnes)) if tonnes > 0.0 => return Ok(Tonnes(tonnes * DAYS_A_YEAR)),
        (Some(_), Some(_)) => {
            (TONNES_PER_DAY.key, msg!("Give the waste as tonnes_per_year or as tonnes_per_day, not both"))
        }
        (None, None) => {
            (TONNES_PER_YEAR.key, msg!("The waste is missing. Give tonnes_per_year or tonnes_per_day"))
        }
        (Some(_), None) => (TONNES_PER_YEAR.key, msg!("The waste must be more than 0")),
        (None, Some(_)) => (TONNES_PER_DAY.key, msg!("The waste must be more than 0")),
    };
    Err(Error::invalid(key, cause))
}
