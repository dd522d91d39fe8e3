//! [`appraise`](crate::appraise()): a plant's size, cost and return.

use crate::{
    base::{error::Result, message::Message},
    engine::{
        plant::{
            basis::AppraisalBasis,
            case::Case,
            ledger::OperatingYear,
            price_warnings::no_main_price,
            spread::{self, Spread},
            warnings::warnings,
        },
        study::Study,
    },
    project::Project,
};
use serde::Serialize;

/// The result of [`appraise`](crate::appraise()). Money is in the project's currency, at the prices of the year in
/// which it is paid. On the forecast basis, the NPV and the yearly figures are means over the draws.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Appraisal {
    /// A generator's gross electrical capacity, or the heat of the gas that a gas plant takes in. A flare has 0.
    pub capacity_kw: f64,
    /// How many equal units make up that capacity.
    pub units: u64,
    /// The site's wells once all its waste is in, as in [`design`](crate::design()). `new_wells` are those paid for.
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
    /// Discounted cost over discounted output: for a kWh of electricity, a GJ of gas, or a flare's tonne of CO₂e.
    pub levelised_cost: Option<f64>,
    /// The first-year price, in the same unit, at which the NPV is zero. It is 0 if any price pays.
    pub break_even_price: Option<f64>,
    /// The lowest debt service cover ratio of any year of running, if there is a loan.
    pub min_debt_service_cover: Option<f64>,
    /// The building year, then each year of running. Every list below has one value for each.
    pub years: Vec<i32>,
    /// The owner's cash, after grant, loan and tax.
    pub cash_flow: Vec<f64>,
    /// Electricity or gas sold.
    pub net_kwh: Vec<f64>,
    /// Recovered heat sold.
    pub heat_kwh: Vec<f64>,
    /// Operation and maintenance, with the electricity for blowers and compression.
    pub running_cost: Vec<f64>,
    /// All capital: that of the building year, later wells and replacement.
    pub capital_by_year: Vec<f64>,
    /// The part of that which replaces worn equipment.
    pub replacement: Vec<f64>,
    /// The wells that are bought.
    pub new_wells: Vec<u64>,
    /// Electricity bought for the blower.
    pub blower_kwh: Vec<f64>,
    /// Electricity bought to compress gas for sale.
    pub compression_kwh: Vec<f64>,
    /// Tonnes of CO₂e on which the carbon price is paid.
    pub credited_co2e_t: Vec<f64>,
    /// Earnings after tax over the loan payment. `None` in the building year, and where nothing is due.
    pub debt_service_cover: Vec<Option<f64>>,
    /// The ISO 4217 code of the money.
    pub currency: String,
    /// The NPV over the forecast's draws. `None` unless `plant.basis` is `"forecast"`.
    pub spread: Option<NpvSpread>,
    /// What the spread says. `None` without one, and while the plant has no price.
    pub verdict: Option<Verdict>,
    /// What is legal but deserves a second look.
    pub warnings: Vec<String>,
}

/// The NPV of one plant over the draws of the gas, the price and the capital.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[non_exhaustive]
pub struct NpvSpread {
    /// The low case, which nine draws in ten exceed.
    pub p10: f64,
    /// The middle case.
    pub p50: f64,
    /// The high case, which one draw in ten exceeds.
    pub p90: f64,
    /// The expected NPV, which is also [`Appraisal::npv`].
    pub mean: f64,
    /// The share of the draws whose NPV is below zero.
    pub chance_of_loss: f64,
}

impl NpvSpread {
    fn of(spread: &Spread) -> Self {
        let [p10, p50, p90] = [10, 50, 90].map(|percent| spread.npv_at(percent));
        Self { p10, p50, p90, mean: spread.mean, chance_of_loss: spread.chance_of_loss() }
    }
}

/// Whether a plant pays.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Verdict {
    /// A loss has at most one chance in three, and the mean NPV is at least 5 % of the capital.
    LikelyPays,
    /// Neither of the others holds.
    TooCloseToCall,
    /// A loss has at least two chances in three, and the mean NPV is negative.
    LikelyLoses,
}

fn public(verdict: spread::Verdict) -> Verdict {
    match verdict {
        spread::Verdict::LikelyPays => Verdict::LikelyPays,
        spread::Verdict::TooCloseToCall => Verdict::TooCloseToCall,
        spread::Verdict::LikelyLoses => Verdict::LikelyLoses,
    }
}

/// The chosen plant's size and money.
pub fn appraise(project: &Project) -> Result<Appraisal> {
    Study::of(project)?;
    let basis = AppraisalBasis::of(project)?;
    let case = Case::chosen(&basis);
    let spread = Spread::of(&case);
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
        break_even_price: case.break_even_price,
        years: basis.cash_years(),
        cash_flow: case.net.clone(),
        net_kwh: by_year(|year| year.output.net_kwh),
        heat_kwh: by_year(|year| year.output.heat_kwh),
        running_cost: by_year(OperatingYear::running_cost),
        capital_by_year: case.costs.capital.clone(),
        replacement: case.costs.replacement.clone(),
        new_wells: basis.wellfield.bought.iter().map(|wells| *wells as u64).collect(),
        blower_kwh: by_year(|year| year.blower_kwh),
        compression_kwh: by_year(|year| year.compression_kwh),
        credited_co2e_t: by_year(|year| year.credited_t),
        debt_service_cover: case.debt_cover().collect(),
        min_debt_service_cover: case.least_debt_cover().map(|(_, cover)| cover),
        currency: basis.settings.exchange.currency.code().to_owned(),
        verdict: spread.as_ref().filter(|_| case.is_priced()).map(|spread| public(spread.verdict())),
        spread: spread.as_ref().map(NpvSpread::of),
        warnings: no_main_price(&case)
            .iter()
            .chain(&warnings(&case, project))
            .map(Message::english)
            .collect(),
    })
}
