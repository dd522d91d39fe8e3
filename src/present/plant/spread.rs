//! How far the NPV may be out, and what moves it.

use super::amounts::{chance, currency, large_sums, money_figure};
use crate::{
    base::{
        message::Message,
        numbers::{money, rounded},
        series::running_sum,
        units::{PERCENT, System},
    },
    engine::plant::{
        case::Case,
        sensitivity::swings,
        spread::{PERCENTILES, Spread, cash_to_date},
    },
    present::{Block, Chart, Column, Mark, Section, Series, Table, Tornado, forecast::fan},
};

fn cash_chart(case: &Case) -> Chart {
    let mut series = fan(&cash_to_date(case));
    if !case.is_on_forecast() {
        series.push(Series::new(
            text!("On the model's curve"),
            Mark::Dashed,
            1,
            running_sum(&case.present_values()),
        ));
    }
    Chart {
        title: msg!("Range of the discounted cash flow"),
        axis: msg!("Cumulative discounted cash flow"),
        unit: large_sums(case),
        years: case.proposal.basis.cash_years(),
        series,
    }
}

fn what_varies(case: &Case) -> Vec<Message> {
    let (basis, risks) = (case.proposal.basis, case.proposal.basis.settings.risks);
    let gas = plural!(
        basis.draws.len(),
        "The same plant is run on the forecast's {n} simulation of the gas. That allows for any measurements, and for real sites collecting less than models predict.",
        "The same plant is run on each of the forecast's {n} simulations of the gas. Those allow for any measurements, and for real sites collecting less than models predict.",
    );
    let money = match (risks.price.0 > 0.0, risks.capital.0 > 0.0) {
        (false, false) => {
            msg!(
                "The price and the capital cost are treated as certain. Enter their uncertainty under Risks."
            )
        }
        (false, true) => msg!(
            "The capital cost varies too. The price is treated as certain until you enter its uncertainty under Risks."
        ),
        (true, false) => msg!(
            "The price varies too. The capital cost is treated as certain until you enter its uncertainty under Risks."
        ),
        (true, true) => msg!("The price and the capital cost vary too."),
    };
    vec![gas, money]
}

pub fn risk_section(case: &Case, spread: &Spread) -> Section {
    let figure = |label, percentile: u8| {
        let exceeded = chance(1.0 - f64::from(percentile) / 100.0);
        money_figure(label, spread.npv_at(percentile), currency(case))
            .note(msg!("{exceeded} chance of more", exceeded))
    };
    let figures = vec![
        figure(text!("NPV, low case"), 10),
        figure(text!("NPV, middle case"), 50),
        figure(text!("NPV, high case"), 90),
        money_figure(text!("Mean NPV"), spread.mean, currency(case)).note(text!("of all the simulations")),
    ];
    let columns = vec![
        Column::numbers(
            text!("Chance of more"),
            PERCENT,
            PERCENTILES.map(|below| 1.0 - f64::from(below) / 100.0),
        )
        .whole(),
        Column::numbers(text!("NPV"), large_sums(case), PERCENTILES.map(|below| spread.npv_at(below))),
    ];
    let blocks = vec![
        Block::Figures(figures),
        Block::Chart(cash_chart(case)),
        Block::Explanation(what_varies(case)),
        Block::Details(Table::new(text!("Probability of each NPV"), columns)),
    ];
    Section::new(text!("How uncertain the NPV is"), blocks).anchor("npv_range")
}

pub fn sensitivity_section(case: &Case, system: System) -> Option<Section> {
    let (swings, unit) = (swings(case), large_sums(case));
    let widest = swings.first()?;
    let lead = msg!(
        "{input} matters most. On its own, it moves the NPV between {least} and {most}.",
        input = &widest.label,
        least = money(widest.npvs[0].min(widest.npvs[1]), currency(case)),
        most = money(widest.npvs[0].max(widest.npvs[1]), currency(case)),
    );
    let changes = swings.iter().map(|swing| (swing.label.clone(), swing.npvs.map(|npv| npv - case.npv)));
    let write = |change: f64| {
        let number = rounded(unit.shown(change, system));
        if change > 0.0 { msg!("+{number}", number) } else { number }
    };
    let axis = unit.heading(text!("Change in NPV"), system);
    let tornado = Tornado::of(msg!("Effect of each input on the NPV"), axis, changes.collect(), write);
    let npvs = |label, end: usize| Column::numbers(label, unit, swings.iter().map(|swing| swing.npvs[end]));
    let columns = vec![
        Column::text(text!("Input"), swings.iter().map(|swing| &swing.label)),
        npvs(text!("NPV when low"), 0),
        npvs(text!("NPV when high"), 1),
    ];
    let blocks = vec![
        Block::Tornado(tornado),
        Block::Notes(vec![lead]),
        Block::Details(Table::new(text!("NPV with one input at a time set low and high"), columns)),
    ];
    Some(Section::new(text!("What moves the NPV"), blocks).anchor("npv_sensitivity"))
}
