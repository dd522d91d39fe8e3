//! What the site recorded in the reporting year: its meter, its hours of running and its cover.

use crate::{
    base::{
        message::{Message, Text},
        numbers::grouped,
        quantity::{HOURS_A_YEAR, M3_PER_FT3},
        units::{self, Unit},
    },
    engine::site::Measured,
    project::form::{Form, Opt, Param},
};

const HOURS_IN_A_LEAP_YEAR: f64 = 8784.0;
const RUNNING: Param = Param::new(
    "hh_running_hours",
    text!("Hours of normal collection"),
    Unit::of(text!("h")),
    0.0,
    HOURS_IN_A_LEAP_YEAR,
);
const FLOWING: Param = RUNNING.named("hh_flow_hours", text!("Hours of flow to the flare or engine"));
const BURNING: Param = RUNNING.named("hh_burning_hours", text!("Hours of proper combustion"));
const OFF_SITE: Param = Param::fraction("hh_off_site", text!("Gas sent off site"));
const AREA: Param = Param::new("hh_area_m2", text!("Area that holds waste"), units::SQUARE_METRES, 1.0, 1e9);
const GWP: Param = Param::new("hh_gwp", text!("GWP for the report"), units::NONE, 1.0, 200.0);
const TEMPERATURE: Param =
    Param::new("hh_gas_temperature_c", text!("Gas temperature"), units::CELSIUS, -50.0, 150.0);
const PRESSURE: Param =
    Param::new("hh_gas_pressure_atm", text!("Absolute gas pressure"), Unit::of(text!("atm")), 0.1, 20.0);
const MOISTURE: Param = Param::new("hh_moisture", text!("Water in the gas"), units::PERCENT, 0.0, 0.5);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Oxidation {
    OfSite,
    ByFlux,
    None,
}

const OXIDATIONS: [Opt<Oxidation>; 3] = [
    ("site", text!("The site's own figure"), Oxidation::OfSite),
    ("flux", text!("By methane flux, under soil"), Oxidation::ByFlux),
    ("geomembrane", text!("None, under a geomembrane"), Oxidation::None),
];

/// The power of (1 − moisture) in equation HH-4.
const BASES: [Opt<i32>; 3] = [
    ("same", text!("Both wet or both dry"), 0),
    ("wet_flow", text!("Wet flow, dry methane"), 1),
    ("dry_flow", text!("Dry flow, wet methane"), -1),
];

#[derive(Debug, Clone, PartialEq)]
pub struct Monitoring {
    pub(super) running_hours: Option<f64>,
    flow_hours: Option<f64>,
    pub(super) burning_hours: Option<f64>,
    pub(super) off_site: f64,
    pub(super) oxidation: Oxidation,
    pub(super) area_m2: Option<f64>,
    gwp: Option<f64>,
    gas_celsius: Option<f64>,
    gas_atm: f64,
    moisture_factor: f64,
}

impl Monitoring {
    pub fn read(form: &mut Form) -> Self {
        let running_hours = form.optional(
            &RUNNING,
            text!("The hours in the inventory year. If this is empty, it is the whole year"),
        );
        let flow_hours =
            form.optional(&FLOWING, text!("If this is empty, it equals the hours of normal collection"));
        let burning_hours = form.optional(&BURNING, text!("If this is empty, it equals the hours of flow"));
        let off_site = form.number(&OFF_SITE, 0.0, text!("The rule counts it as wholly destroyed"));
        let help = text!(
            "Table HH-4. Choose by what covers over half the area: final or intermediate soil, or a geomembrane with under 12 inches of soil"
        );
        let oxidation =
            form.choice(("hh_oxidation", text!("Oxidation in the report")), &OXIDATIONS, "site", help).2;
        let area_m2 = form.when(oxidation == Oxidation::ByFlux, |form| {
            form.optional(
                &AREA,
                text!("If this is empty, it is the sum of the areas under each type of cover"),
            )
        });
        let help = text!(
            "If this is empty, it is 21 until 2012, 25 until 2023, and then 28; not checked against the source"
        );
        let gwp = form.optional(&GWP, help);
        form.section(text!("Corrections to the meter's flow"));
        let gas_celsius = form.optional(
            &TEMPERATURE,
            text!("If this is empty, it is the reference temperature of the measured flows"),
        );
        let gas_atm = form.number(&PRESSURE, 1.0, text!("At the meter"));
        let basis =
            form.choice(("hh_moisture_basis", text!("Moisture basis")), &BASES, "same", Text::EMPTY).2;
        let moisture = form.when(basis != 0, |form| form.number(&MOISTURE, 0.0, text!("By volume")));
        let moisture_factor = (1.0 - moisture).powi(basis);
        Self {
            running_hours,
            flow_hours,
            burning_hours,
            off_site,
            oxidation,
            area_m2,
            gwp,
            gas_celsius,
            gas_atm,
            moisture_factor,
        }
    }

    pub(super) fn gwp(&self, year: i32) -> f64 {
        self.gwp.unwrap_or(match year {
            ..=2012 => 21.0,
            2013..=2023 => 25.0,
            _ => 28.0,
        })
    }

    /// Equation HH-4, in tonnes. A year that was given by mass is taken as it is.
    pub(super) fn recovered_t(&self, measured: &Measured) -> f64 {
        let Some(flow) = measured.flow else { return measured.methane_t };
        let methane_ft3 = flow.methane_m3_h * hours_in(measured.year) / M3_PER_FT3;
        // The rule takes 60 °F as 520 °R.
        let rankine = self.gas_celsius.unwrap_or(flow.celsius) * 1.8 + 492.0;
        methane_ft3 * self.moisture_factor * 0.0423 * (520.0 / rankine) * self.gas_atm * 0.454 / 1000.0
    }

    /// fRec and fDest, or why the hours cannot be right.
    pub(super) fn shares_of_time(&self, year: i32) -> Result<(f64, f64), Message> {
        let in_year = hours_in(year);
        let running = self.running_hours.unwrap_or(in_year);
        let flowing = self.flow_hours.unwrap_or(running);
        let burning = self.burning_hours.unwrap_or(flowing);
        let most = running.max(flowing).max(burning);
        if most > in_year {
            let (hours, in_year) = (grouped(most, 0), grouped(in_year, 0));
            Err(msg!("{hours} hours are entered, but {year} has only {in_year}.", hours, year, in_year))
        } else if burning > flowing {
            Err(msg!("The hours of proper combustion are more than the hours of flow."))
        } else if running == 0.0 {
            Err(msg!(
                "The wells did not run in {year}, so the gas generated cannot be worked out from recovery.",
                year
            ))
        } else {
            Ok((running / in_year, if flowing > 0.0 { burning / flowing } else { 0.0 }))
        }
    }
}

fn hours_in(year: i32) -> f64 {
    let is_leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    if is_leap { HOURS_IN_A_LEAP_YEAR } else { HOURS_A_YEAR }
}
