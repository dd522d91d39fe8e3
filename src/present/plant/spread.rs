use super::amounts::money_figure;
use crate::{
    base::{
        message::Message,
        numbers::{dollars, percent},
        units::PERCENT,
    },
    engine::plant::{
        spread::{PERCENTILES, Spread},
        units::MILLION_DOLLARS,
    },
    present::{Block, Chart, Column, Figure, Mark, Section, Series, Table, forecast::fan},
};

/// The discounted cash to the end of each year, at one of [`PERCENTILES`].
fn totals_at(spread: &Spread, percentile: u8) -> Vec<f64> {
    let place = PERCENTILES.iter().position(|known| *known == percentile).unwrap_or(0);
    spread.totals.iter().map(|totals| totals[place]).collect()
}

fn npv_at(spread: &Spread, percentile: u8) -> f64 {
    totals_at(spread, percentile).pop().unwrap_or(0.0)
}

fn chance_of_loss(spread: &Spread) -> Message {
    // Draws cannot show that an outcome is certain.
    match spread.chance_of_loss {
        ..0.01 => msg!("under 1 %"),
        share if share > 0.99 => msg!("over 99 %"),
        share => percent((share * 100.0).round() / 100.0),
    }
}

pub fn risk(spread: &Spread) -> Message {
    msg!(
        "The chance of a loss is {chance}. The NPV has a 90 % chance of exceeding {low}, and a 10 % chance of exceeding {high}.",
        chance = chance_of_loss(spread),
        low = dollars(npv_at(spread, 10)),
        high = dollars(npv_at(spread, 90)),
    )
}

pub fn spread_section(spread: &Spread) -> Section {
    let at = |percentile| totals_at(spread, percentile);
    let figures = vec![
        Figure::text(text!("Chance of a loss"), chance_of_loss(spread)).note(plural!(
            spread.draws,
            "in {n} draw",
            "in {n} draws"
        )),
        money_figure(text!("Median NPV"), npv_at(spread, 50)),
        money_figure(text!("Mean NPV"), spread.mean),
    ];
    let mut series = fan(&[10, 50, 90].map(at));
    series.push(Series::new(text!("On the model's curve"), Mark::Dashed, 1, spread.modelled.iter().copied()));
    let chart = Chart {
        title: msg!("Discounted cash over the draws"),
        axis: msg!("Discounted cash to date"),
        unit: MILLION_DOLLARS,
        years: spread.years.clone(),
        series,
    };
    let columns = vec![
        Column::numbers(
            text!("Chance of more"),
            PERCENT,
            PERCENTILES.map(|percentile| f64::from(100 - percentile) / 100.0),
        )
        .whole(),
        Column::numbers(
            text!("NPV"),
            MILLION_DOLLARS,
            PERCENTILES.map(|percentile| npv_at(spread, percentile)),
        ),
    ];
    let note = text!(
        "The plant stays as sized and costed on the model's curve, and only the gas varies, by the Forecast view's draws. Those allow for measurements and for real sites' shortfall against models, so their middle need not be the model's. Prices and costs are taken as certain."
    );
    let blocks = vec![
        Block::Verdict(risk(spread)),
        Block::Figures(figures),
        Block::Chart(chart),
        Block::Notes(vec![note.into()]),
        Block::Details(Table::new(text!("NPV by percentile"), columns)),
    ];
    Section::new(text!("If the gas turns out otherwise"), blocks)
}
