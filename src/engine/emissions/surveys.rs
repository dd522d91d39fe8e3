//! The methane balance from measured emissions (Momo 2009, sections 3.1 to 3.4).

use crate::{
    base::{
        quantity::HOURS_A_YEAR,
        units::{self, Unit},
    },
    engine::{site::Site, waste::YEAR},
    project::form::{Form, Key, Param, Shape},
};
use std::collections::BTreeMap;

pub const SURVEYS: &str = "surveys";
const MOST_SURVEYS: usize = 10_000;
/// Shows tonnes a year as a mean rate.
pub const KG_AN_HOUR: Unit = Unit::scaled(text!("kg/h"), 1000.0 / HOURS_A_YEAR);
pub const SURVEY_RATE: Param =
    Param::new("methane_kg_h", text!("Methane emitted"), Unit::of(text!("kg/h")), 0.0, 1e7);
const MIGRATED: Param =
    Param::new("migrated_t", text!("Methane that migrates sideways"), units::TONNES_A_YEAR, 0.0, 1e9);
const STORED: Param = MIGRATED.named("stored_t", text!("Methane stored in the waste"));

#[derive(Debug, Clone, PartialEq)]
pub struct Surveys {
    /// Each year's rates in kg/h.
    rates: BTreeMap<i32, Vec<f64>>,
    migrated_and_stored_t: f64,
}

/// A surveyed year, in tonnes of methane.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct MeasuredBalance {
    pub year: i32,
    pub passes: usize,
    /// From the mean of the passes.
    pub emitted_t: f64,
    /// `None` under a cover that lets nothing through.
    pub oxidised_t: Option<f64>,
    /// `None` if there are wells and their gas was not metered.
    pub collected_t: Option<f64>,
    pub generated_t: Option<f64>,
}

impl Surveys {
    pub fn read(form: &mut Form) -> Self {
        let key = || {
            let row = Shape::Object(vec![Key::number(YEAR).required(), Key::number(SURVEY_RATE).required()]);
            Key::new(SURVEYS, text!("Measured emissions"), row.named("Survey").list(0, Some(MOST_SURVEYS)))
                .about(text!(
                    "From a surface survey, an aircraft or a satellite. A year may have several measurements"
                ))
        };
        let mut rates = BTreeMap::<i32, Vec<f64>>::new();
        for row in form.value(SURVEYS, key).and_then(|rows| rows.as_array()).into_iter().flatten() {
            if let Some((year, rate)) = row[YEAR.key].as_f64().zip(row[SURVEY_RATE.key].as_f64()) {
                rates.entry(year as i32).or_default().push(rate);
            }
        }
        let source = text!("Momo 2009, section 3.1");
        Self {
            rates,
            migrated_and_stored_t: form.number(&MIGRATED, 0.0, source) + form.number(&STORED, 0.0, source),
        }
    }

    /// Earliest first.
    pub fn balances(&self, site: &Site) -> Vec<MeasuredBalance> {
        let oxidation = site.conditions.balance.oxidation;
        let balance = |(&year, rates): (&i32, &Vec<f64>)| {
            let emitted_t = rates.iter().sum::<f64>() / rates.len() as f64 * HOURS_A_YEAR / 1000.0;
            let oxidised_t = (oxidation < 1.0).then(|| emitted_t * oxidation / (1.0 - oxidation));
            let metered_t = site.measured_in(year).map(|measured| measured.methane_t);
            let collected_t = metered_t.or((!site.collects_in(year)).then_some(0.0));
            let generated_t = collected_t
                .zip(oxidised_t)
                .map(|(collected, oxidised)| collected + emitted_t + oxidised + self.migrated_and_stored_t);
            MeasuredBalance { year, passes: rates.len(), emitted_t, oxidised_t, collected_t, generated_t }
        };
        self.rates.iter().map(balance).collect()
    }
}

impl MeasuredBalance {
    pub fn efficiency(&self) -> Option<f64> {
        Some(self.collected_t? / self.generated_t.filter(|generated| *generated > 0.0)?)
    }
}
