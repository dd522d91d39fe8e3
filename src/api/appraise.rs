//! [`appraise`](crate::appraise()): a plant's size, cost and return.

use crate::{
    base::{error::Result, message::Message},
    engine::{
        plant::{basis::AppraisalBasis, case::Case, proposal::OperatingYear, warnings::warnings},
        study::Study,
    },
    project::Project,
};
use serde::Serialize;

/// The result of [`appraise`](crate::appraise()). Money is in the dollars of the year in which it is paid.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Appraisal {
    /// A generator's gross electrical capacity, or the heat of the gas that a gas plant takes in. A flare has 0.
    pub capacity_kw: f64,
    /// How many equal units make up that capacity.
    pub units: u64,
    /// The wells that were costed.
    pub wells: u64,
    /// Plant, wells and flare, in the building year and before any grant.
    pub capital: f64,
    /// Net present value, with the building year discounted by one period.
    pub npv: f64,
    /// Internal rate of return, as a fraction. `None`, with a warning, if there is none or there are several.
    pub irr: Option<f64>,
    /// Years of running until the cash is recovered for good, if it is.
    pub payback_years: Option<f64>,
    /// The same for discounted cash.
    pub discounted_payback_years: Option<f64>,
    /// Discounted cost over discounted output: $/kWh of electricity, $/GJ of gas, or a flare's $/t of CO₂e.
    pub levelised_cost: Option<f64>,
    /// The first-year price, in the same unit, at which the NPV is zero. It is 0 if any price pays.
    pub break_even_price: Option<f64>,
    /// The building year, then each year of running. Every list below has one value for each.
    pub years: Vec<i32>,
    /// The owner's cash, after grant, loan and tax.
    pub cash_flow: Vec<f64>,
    /// Electricity or gas sold.
    pub net_kwh: Vec<f64>,
    /// Recovered heat sold.
    pub heat_kwh: Vec<f64>,
    /// Operation and maintenance, with the blowers' electricity.
    pub running_cost: Vec<f64>,
    /// What is legal but deserves a second look.
    pub warnings: Vec<String>,
}

/// The chosen plant's size and money.
pub fn appraise(project: &Project) -> Result<Appraisal> {
    Study::of(project)?;
    let basis = AppraisalBasis::of(project)?;
    let case = Case::chosen(&basis);
    let by_year =
        |value: fn(&OperatingYear) -> f64| std::iter::once(0.0).chain(case.years.iter().map(value)).collect();
    Ok(Appraisal {
        capacity_kw: case.size.kilowatts,
        units: case.costs.units as u64,
        wells: basis.wells.count as u64,
        capital: case.capital(),
        npv: case.npv,
        irr: case.irr(),
        payback_years: case.payback(),
        discounted_payback_years: case.discounted_payback(),
        levelised_cost: case.levelised_cost(),
        break_even_price: case.break_even_price(),
        years: basis.cash_years(),
        cash_flow: case.net.clone(),
        net_kwh: by_year(|year| year.output.net_kwh),
        heat_kwh: by_year(|year| year.output.heat_kwh),
        running_cost: by_year(|year| year.maintenance + year.blower_cost),
        warnings: warnings(&case, project).iter().map(Message::english).collect(),
    })
}
