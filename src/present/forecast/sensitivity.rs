//! How far each input alone moves the forecast's total: the tornado chart and its numbers.

use super::band::span;
use crate::{
    base::{
        message::{Joint, Message, Text},
        numbers::{grouped, rounded},
        units::{self, System},
    },
    engine::forecast::{ForecastSummary, Swing},
    present::blocks::{Block, Column, Section, Table},
};

pub const TORNADO_TITLE: Text = text!("Effect of each input alone");
pub const TORNADO_AXIS: Text = text!("Change in total methane collected (%)");
/// In the order of [`TornadoBar::ends`].
pub const TORNADO_LEGEND: [Text; 2] = [text!("Input at its low case"), text!("Input at its high case")];

/// One row of the tornado chart.
#[derive(Debug, Clone, PartialEq)]
pub struct TornadoBar {
    pub label: Message,
    /// With the input low, then high: the change in the total, as a share of the largest change, and in words.
    pub ends: [(f64, Message); 2],
}

fn changes(forecast: &ForecastSummary, swing: &Swing) -> [f64; 2] {
    [swing.at_low_t, swing.at_high_t].map(|total| total / forecast.middle_t.max(f64::MIN_POSITIVE) - 1.0)
}

pub fn tornado(forecast: &ForecastSummary) -> Vec<TornadoBar> {
    let all = forecast.swings.iter().flat_map(|swing| changes(forecast, swing));
    let largest = all.fold(f64::MIN_POSITIVE, |largest, change| largest.max(change.abs()));
    let end = |change: f64| {
        let number = grouped(100.0 * change, u8::from(change.abs() < 0.0095));
        (
            change / largest,
            if change > 0.0 { msg!("+{number} %", number) } else { msg!("{number} %", number) },
        )
    };
    forecast
        .swings
        .iter()
        .map(|swing| TornadoBar { label: swing.label.clone(), ends: changes(forecast, swing).map(end) })
        .collect()
}

/// The chart in sentences, for a screen reader.
pub fn tornado_description(bars: &[TornadoBar]) -> Message {
    let sentence = |TornadoBar { label, ends: [(_, low), (_, high)] }: &TornadoBar| {
        msg!("{label}: {low} when low, {high} when high.", label, low, high)
    };
    Message::list(Joint::Space, bars.iter().map(sentence))
}

/// A verdict, and then the tornado's numbers.
pub fn sensitivity_section(forecast: &ForecastSummary, system: System) -> Section {
    let title = text!("What moves the answer most");
    let Some(widest) = forecast.swings.first() else {
        return Section::new(
            title,
            vec![Block::Verdict(msg!(
                "None of the ranges moves the total for {years}.",
                years = span(forecast)
            ))],
        );
    };
    let verdict = msg!(
        "{input} matters most. Alone, it takes the methane collected in {years} from {least} to {most}.",
        input = &widest.label,
        years = span(forecast),
        least = rounded(units::TONNES.shown(widest.at_low_t.min(widest.at_high_t), system)),
        most = units::TONNES.amount(widest.at_low_t.max(widest.at_high_t), system),
    );
    let swings = || forecast.swings.iter();
    let change = |label, end: usize| {
        Column::numbers(label, units::PERCENT, swings().map(|swing| changes(forecast, swing)[end]))
    };
    let columns = vec![
        Column::text(text!("Input"), swings().map(|swing| &swing.label)),
        Column::numbers(text!("Total with it low"), units::TONNES, swings().map(|swing| swing.at_low_t)),
        Column::numbers(text!("Total with it high"), units::TONNES, swings().map(|swing| swing.at_high_t)),
        change(text!("Change when low"), 0),
        change(text!("Change when high"), 1),
    ];
    let table =
        Table::new(text!("Each input at its own low and high case, with the others in the middle"), columns);
    Section::new(title, vec![Block::Verdict(verdict), Block::Details(table)])
}
