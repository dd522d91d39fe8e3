//! The forecast of what a portfolio's sites collect together.

use super::cases::{CASES, CHANCES, FOR_LENDERS, fan};
use crate::{
    base::{
        message::{Message, Text},
        units::{self, System},
    },
    engine::{forecast::UNTESTED, portfolio::PortfolioTotals},
    present::blocks::{Block, Chart, Figure, Mark, Section, Series, Table},
};

/// `None` if no site ever collects gas.
pub fn total_band_section(portfolio: &PortfolioTotals, system: System) -> Option<Section> {
    let now = portfolio.years.iter().position(|&year| year == portfolio.year)?;
    // Wells may be still to come.
    let index = (now..portfolio.years.len())
        .chain((0..now).rev())
        .find(|&index| portfolio.forecast_t[1][index] > 0.0)?;
    let (year, cases_t) =
        (portfolio.years[index], portfolio.forecast_t.each_ref().map(|yearly| yearly[index]));
    let [low, middle, high] = cases_t.map(|tonnes| units::TONNES.amount(tonnes, system));
    let verdict = msg!(
        "Expect the sites to collect about {middle} of methane in {year}. There is a 90 % chance of more than {low}, and a 10 % chance of more than {high}.",
        middle,
        year,
        low,
        high,
    );
    let figure = |((case, chance), tonnes): ((Text, Text), f64)| {
        Figure::number(msg!("{case}, {years}", case, years = year), tonnes, units::TONNES_A_YEAR, system)
            .note(chance)
    };
    let mut series = fan(&portfolio.forecast_t);
    let modelled = portfolio.collected_methane_t.iter().map(|tonnes| tonnes.0);
    series.push(Series::new(text!("The model as entered"), Mark::Dashed, 7, modelled));
    let chart = Chart {
        title: msg!("Methane collected at all sites"),
        axis: msg!("Methane"),
        unit: units::TONNES_A_YEAR,
        years: portfolio.years.clone(),
        series,
    };
    let table = Table { title: msg!("Forecast for all sites by year"), ..chart.table() };
    let basis = msg!(
        "The middle case adds up each site's own middle case. Sites with measurements: {measured} of {all}.",
        measured = portfolio.measured_sites,
        all = portfolio.sites.len()
    );
    let blocks = vec![
        Block::Verdict(verdict),
        Block::Figures(CASES.into_iter().zip(CHANCES).zip(cases_t).map(figure).collect()),
        Block::Chart(chart),
        Block::Notes(vec![basis, UNTESTED.into()]),
        Block::Explanation(notes(portfolio)),
        Block::Details(table),
    ];
    Some(Section::new(text!("Forecast for all sites"), blocks))
}

fn notes(portfolio: &PortfolioTotals) -> Vec<Message> {
    let (measured, all) = (portfolio.measured_sites, portfolio.sites.len());
    let mut notes = Vec::new();
    notes.extend((measured < all).then(|| {
        msg!("Without measurements, a model that gives more than metered US landfills typically collect is scaled down.")
    }));
    notes.extend((all > 1).then(|| {
        msg!("One site's bad year is partly made up by another's good one, so the range is narrower than for one site. Errors in the model and common trends do not cancel.")
    }));
    notes.push(FOR_LENDERS.into());
    notes
}
