//! Waste histories for sites with few records or none.

use super::{check_years, total_fault};
use crate::{
    base::{
        error::{Error, Result},
        limits,
        message::Text,
        quantity::{KG_PER_POUND, Tonnes},
        sorting::SharedSort,
        units::{self, Unit},
    },
    engine::countries::{Country, REGIONS},
    project::{
        Stream, WasteYear,
        form::{Form, Param},
    },
};
use serde::{Deserialize, Serialize};
use std::ops::RangeInclusive;

const YOURS: Text = text!("Replace this with your site's figure");
pub const OPENED: Param = Param::year("opening_year", text!("Opening year"));
pub const CLOSED: Param = Param::year("closing_year", text!("Closing year"));
const RATE: Param =
    Param::new("tonnes_a_year", text!("Waste per year"), units::TONNES, 0.0, limits::TONNES_A_YEAR);
const IN_PLACE: Param = Param::new("in_place_t", text!("Waste in place"), units::TONNES, 0.0, 1e11);
const SURVEYED: Param = Param::year("survey_year", text!("At the end of"));
const PEOPLE: Param = Param::new("population", text!("Population served at opening"), units::NONE, 0.0, 2e9);
const COMMERCIAL: Param =
    Param::new("commercial_share", text!("Additional commercial waste"), units::PERCENT, 0.0, 10.0)
        .usual(0.0, 1.0);
pub const GROWTH: Param =
    Param::new("growth", text!("Growth per year"), units::PERCENT, -0.5, 0.5).usual(-0.1, 0.1);
pub const PER_PERSON: Param = Param::new(
    "kg_a_day",
    text!("Waste per person"),
    Unit::of(text!("kg/day")).us(text!("lb/day"), 1.0 / KG_PER_POUND),
    0.0,
    20.0,
)
.usual(0.1, 4.0);
pub const LANDFILLED: Param = Param::fraction("share_landfilled", text!("Share landfilled"));

/// Rates that change from a year on. One that is left out keeps its earlier value.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct PopulationPeriod {
    pub from_year: i32,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub growth: Option<f64>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub kg_a_day: Option<f64>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub share_landfilled: Option<f64>,
}

fn open_years(form: &mut Form) -> RangeInclusive<i32> {
    let (opened, closed) = (form.integer(&OPENED, 2000, YOURS), form.integer(&CLOSED, 2030, YOURS));
    checked_span(form, opened, closed)
}

/// The years from opening to closing. The form refuses them if they run backwards or past the limit.
pub fn checked_span(form: &mut Form, opened: i32, closed: i32) -> RangeInclusive<i32> {
    if closed < opened {
        form.refuse(CLOSED.key, msg!("The closing year comes before the opening year, {opened}", opened));
    } else if closed - opened >= limits::RUN_YEARS as i32 {
        form.refuse(CLOSED.key, msg!("The limit is {most} years in one run", most = limits::RUN_YEARS));
    }
    opened..=closed
}

/// The same amount every year.
pub fn steady(form: &mut Form) -> Vec<WasteYear> {
    let years = open_years(form);
    let rate = Tonnes(form.number(&RATE, 100_000.0, YOURS));
    years.map(|year| WasteYear::new(year, rate).estimated()).collect()
}

/// A growing yearly amount that adds up to the surveyed waste in place.
pub fn from_waste_in_place(form: &mut Form) -> Vec<WasteYear> {
    let years = open_years(form);
    let opened = *years.start();
    let in_place = form.number(&IN_PLACE, 1_000_000.0, YOURS);
    let surveyed = form.integer(&SURVEYED, 2020.min(*years.end()).max(opened), YOURS);
    if surveyed < opened {
        form.refuse(SURVEYED.key, msg!("The survey comes before the opening year, {opened}", opened));
    }
    let growth = form.number(&GROWTH, 0.02, YOURS);
    let weight = |year: i32| (1.0 + growth).powi(year - opened);
    let weights: f64 = (opened..=surveyed.min(*years.end())).map(weight).sum();
    years.map(|year| WasteYear::new(year, Tonnes(in_place * weight(year) / weights)).estimated()).collect()
}

/// People × kg a day × 365 × share landfilled, plus a commercial share.
pub fn from_population(
    form: &mut Form,
    periods: &[PopulationPeriod],
    country: Option<Country>,
) -> Vec<WasteYear> {
    let years = open_years(form);
    let opened = *years.start();
    let mut people = form.number(&PEOPLE, 500_000.0, YOURS);
    let mut growth = form.number(&GROWTH, 0.02, YOURS);
    let help = text!("This chooses the IPCC's figures for waste per person and the share landfilled");
    let chosen = form.when(country.is_none(), |form| {
        form.choice(("region", text!("Region")), &REGIONS, "eastern_africa", help)
    });
    let (regional_tonnes, regional_share) = country.map_or(chosen, |country| country.region).2;
    let national = |figure: Option<f64>| {
        Some((figure?, text!("The country's figure: IPCC 2019 Refinement, annex 2A.1")))
    };
    let regional = text!("The region's figure: IPCC 2019 Refinement, table 2.1");
    let (tonnes, source) =
        national(country.and_then(Country::tonnes_a_person)).unwrap_or((regional_tonnes, regional));
    let mut kg_a_day = form.number(&PER_PERSON, tonnes * 1000.0 / 365.0, source);
    let (landfilled, source) = national(country.and_then(Country::share_landfilled))
        .unwrap_or(regional_share.map_or((1.0, YOURS), |share| (share, regional)));
    let mut share = form.number(&LANDFILLED, landfilled, source);
    let commercial = form.number(&COMMERCIAL, 0.0, text!("As a share of the household waste"));

    let mut periods: Vec<_> = periods.iter().collect();
    periods.order_by_key(|period| period.from_year);
    let mut periods = periods.into_iter().peekable();
    years
        .map(|year| {
            while let Some(period) = periods.next_if(|period| period.from_year <= year) {
                growth = period.growth.unwrap_or(growth);
                kg_a_day = period.kg_a_day.unwrap_or(kg_a_day);
                share = period.share_landfilled.unwrap_or(share);
            }
            if year > opened {
                people *= 1.0 + growth;
            }
            let household = Tonnes(people * kg_a_day * 365.0 * share / 1000.0);
            let row = if commercial > 0.0 {
                WasteYear::by_stream(
                    year,
                    [(Stream::Household, household), (Stream::Commercial, household * commercial)],
                )
            } else {
                WasteYear::new(year, household)
            };
            row.estimated()
        })
        .collect()
}

/// Refuses built rows that the waste table would not take.
pub fn checked(rows: Vec<WasteYear>) -> Result<Vec<WasteYear>> {
    check_years("waste", "year", rows.iter().map(WasteYear::year))?;
    match rows.iter().find_map(|row| total_fault(row.total().0)) {
        Some(cause) => Err(Error::limit("waste", cause)),
        None => Ok(rows),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::project::form::Settings;

    #[test]
    fn population_gives_chunga_within_three_tenths_of_a_percent() {
        let table: Vec<Vec<f64>> = include_str!("../../../tests/data/chunga_population.csv")
            .lines()
            .skip(1)
            .map(|line| line.split(',').map(|cell| cell.parse().unwrap()).collect())
            .collect();
        let periods: Vec<_> = table
            .windows(2)
            .map(|pair| PopulationPeriod {
                from_year: pair[1][0] as i32,
                growth: Some(pair[1][1] / pair[0][1] - 1.0),
                kg_a_day: None,
                share_landfilled: (pair[1][0] == 2017.0).then_some(0.3),
            })
            .collect();
        let settings = Settings::default()
            .with("opening_year", 2007)
            .with("closing_year", 2035)
            .with("population", table[0][1])
            .with("kg_a_day", 0.5)
            .with("share_landfilled", 0.225);
        let (rows, _) = Form::read("", &settings, |form| from_population(form, &periods, None)).unwrap();
        assert_eq!(rows.len(), table.len());
        for (row, published) in rows.iter().zip(&table) {
            assert!((row.total().0 / published[2] - 1.0).abs() < 0.003, "{}", row.year);
            assert!(row.estimated);
        }
    }

    #[test]
    fn population_takes_the_countrys_figures_or_else_its_regions() {
        let first_year = |code| {
            let read = |form: &mut Form| from_population(form, &[], Country::find(code));
            Form::read("", &Settings::default().with("population", 1000), read).unwrap().0[0].total().0
        };
        assert!((first_year("MX") - 340.0 * 0.96).abs() < 1e-9);
        assert!((first_year("GH") - 180.0 * 0.64).abs() < 1e-9);
    }

    #[test]
    fn waste_in_place_is_met_in_the_survey_year_and_grows_on() {
        let settings =
            Settings::default().with("in_place_t", 3e6).with("survey_year", 2015).with("growth", 0.03);
        let (rows, _) = Form::read("", &settings, from_waste_in_place).unwrap();
        let surveyed: Tonnes = rows.iter().filter(|row| row.year <= 2015).map(WasteYear::total).sum();
        assert!((surveyed.0 - 3e6).abs() < 1e-6);
        assert!(rows.windows(2).all(|pair| (pair[1].total().0 / pair[0].total().0 - 1.03).abs() < 1e-12));
    }

    #[test]
    fn closing_before_opening_is_refused() {
        let settings = Settings::default().with("opening_year", 2010).with("closing_year", 2005);
        assert_eq!(Form::read("", &settings, steady).unwrap_err().place(), "closing_year");
    }
}
