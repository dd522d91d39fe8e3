use super::{dollars, money_figure, percent};
use crate::{
    base::numbers::grouped,
    engine::plant::{
        spread::{PERCENTILES, Spread},
        units::MILLION_DOLLARS,
    },
    present::{Block, Chart, Column, Figure, Mark, Section, Series, Table},
};

pub fn spread_section(spread: &Spread) -> Section {
    let at = |wanted: u8| -> Vec<f64> {
        let place = PERCENTILES.iter().position(|percent| *percent == wanted).unwrap_or(0);
        spread.totals.iter().map(|totals| totals[place]).collect()
    };
    let npv_at = |wanted| at(wanted).pop().unwrap_or(0.0);
    // Draws cannot show that an outcome is certain.
    let chance = match spread.chance_of_loss {
        ..0.01 => "under 1 %".to_owned(),
        share if share > 0.99 => "over 99 %".to_owned(),
        share => percent((share * 100.0).round() / 100.0),
    };
    let verdict = format!(
        "The chance of a loss is {chance}. Four draws in five give an NPV from {} to {}.",
        dollars(npv_at(10)),
        dollars(npv_at(90))
    );
    let figures = vec![
        Figure::text("Chance of a loss", chance)
            .note(format!("in {} draws", grouped(spread.draws as f64, 0))),
        money_figure("Median NPV", npv_at(50)),
        money_figure("Mean NPV", spread.mean),
    ];
    let band = Mark::Band { low: at(10), edges: ["P10".to_owned(), "P90".to_owned()] };
    let chart = Chart {
        title: "Discounted cash over the draws".to_owned(),
        axis: "Discounted cash to date".to_owned(),
        unit: MILLION_DOLLARS,
        years: spread.years.clone(),
        series: vec![
            Series::new("P10 to P90", band, 0, at(90)),
            Series::new("Median", Mark::Line, 0, at(50)),
            Series::new("On the model's curve", Mark::Dashed, 1, spread.modelled.iter().copied()),
        ],
    };
    let columns = vec![
        Column::text("Percentile", PERCENTILES.map(|percent| format!("P{percent}"))),
        Column::numbers("NPV", MILLION_DOLLARS, PERCENTILES.map(npv_at)),
    ];
    let note = "The plant stays as sized and costed on the model's curve, and only the gas varies, by the Forecast view's draws. Those allow for measurements and for real sites' shortfall against models, so their middle need not be the model's. Prices and costs are taken as certain.";
    let blocks = vec![
        Block::Verdict(verdict),
        Block::Figures(figures),
        Block::Chart(chart),
        Block::Notes(vec![note.to_owned()]),
        Block::Details(Table::new("NPV by percentile", columns)),
    ];
    Section::new("If the gas turns out otherwise", blocks)
}
