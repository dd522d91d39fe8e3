//! What stands on the waste: wells, and a final cap.

use super::EFFICIENCY;
use crate::{
    base::{
        error::{Error, Result},
        message::Text,
    },
    engine::waste::History,
    project::form::{Form, Key, Param, Shape},
};

pub const WELLS_FROM: Param = Param::year("wells_from", text!("Wells collect gas from"));
pub const CAPPED_FROM: Param = Param::year("capped_from", text!("Under a final cap from"));
const CAPPED_EFFICIENCY: Param =
    EFFICIENCY.named("capped_efficiency", text!("Collection efficiency under the cap"));
/// The value of `wells_from` at a site without wells.
pub const NEVER: &str = "never";

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum WellsFrom {
    /// Gas is then collected from the first year.
    Unstated,
    Year(i32),
    Never,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Works {
    pub wells_from: WellsFrom,
    pub capped_from: Option<i32>,
    pub capped_efficiency: f64,
}

impl WellsFrom {
    pub fn read(form: &mut Form, help: Text) -> Self {
        let key = || {
            let never = Shape::Choice(vec![(NEVER, text!("No wells"))]);
            Key::new(WELLS_FROM.key, WELLS_FROM.label, Shape::OneOf(vec![Shape::Number(WELLS_FROM), never]))
                .about(help)
        };
        let given = form.value(WELLS_FROM.key, key);
        given.map_or(Self::Unstated, |given| {
            given.as_f64().map_or(Self::Never, |year| Self::Year(year as i32))
        })
    }

    /// The first year of collection. Every year is at or after that of wells that were always there.
    pub fn first_year(self) -> Option<i32> {
        match self {
            Self::Unstated => Some(i32::MIN),
            Self::Year(year) => Some(year),
            Self::Never => None,
        }
    }

    pub fn collects_in(self, year: i32) -> bool {
        self.first_year().is_some_and(|first| year >= first)
    }
}

impl Works {
    pub fn read(form: &mut Form) -> Self {
        let help = text!(
            "Nothing is collected before the year that you enter. If this is empty, gas is collected since opening"
        );
        let wells_from = WellsFrom::read(form, help);
        let capped_from = form.optional(&CAPPED_FROM, text!("If this is empty, the site has no final cap"));
        let source = text!("40 CFR 98, table HH-3 as amended in 2024, for a final cover");
        let capped_efficiency = form.number(&CAPPED_EFFICIENCY, 0.85, source);
        Self { wells_from, capped_from: capped_from.map(|year| year as i32), capped_efficiency }
    }

    /// Refuses wells that come before the first year of `waste`.
    pub fn check_wells(&self, waste: &History) -> Result<()> {
        match self.wells_from {
            WellsFrom::Year(year) if year < waste.first_year => Err(Error::invalid(
                WELLS_FROM.key,
                msg!(
                    "The wells start in {year}, before the first waste in {opened}",
                    year,
                    opened = waste.first_year
                ),
            )),
            _ => Ok(()),
        }
    }

    /// Refuses a cap that comes before the last year of `waste`.
    pub fn check_cap(&self, waste: &History) -> Result<()> {
        match self.capped_from.zip(waste.last_year_with_waste()) {
            Some((year, closed)) if year < closed => Err(Error::invalid(
                CAPPED_FROM.key,
                msg!("The final cap is laid in {year}, before the last waste in {closed}", year, closed),
            )),
            _ => Ok(()),
        }
    }
}
