//! How far each input alone moves the forecast's total: the tornado chart and its numbers.

use super::band::span;
use crate::{
    base::{
        numbers::{grouped, roughly},
        units::{self, System},
    },
    engine::forecast::{ForecastSummary, Swing},
    present::blocks::{Block, Column, Section, Table, Tornado},
};

fn changes(forecast: &ForecastSummary, swing: &Swing) -> [f64; 2] {
    [swing.at_low_t, swing.at_high_t].map(|total| total / forecast.middle_t.max(f64::MIN_POSITIVE) - 1.0)
}

pub fn tornado(forecast: &ForecastSummary) -> Tornado {
    let write = |change: f64| {
        let number = grouped(100.0 * change, u8::from(change.abs() < 0.0095));
        if change > 0.0 { msg!("+{number} %", number) } else { msg!("{number} %", number) }
    };
    let bars = forecast.swings.iter().map(|swing| (swing.label.clone(), changes(forecast, swing))).collect();
    Tornado::of(
        msg!("Effect of each input alone"),
        msg!("Change in total methane collected (%)"),
        bars,
        write,
    )
}

/// A verdict, and then the tornado's numbers.
pub fn sensitivity_section(forecast: &ForecastSummary, system: System) -> Section {
    let title = text!("Which inputs matter most");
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
        "{input} matters most. On its own, it moves the methane collected in {years} between {least} and {most}.",
        input = &widest.label,
        years = span(forecast),
        least = roughly(units::TONNES.shown(widest.at_low_t.min(widest.at_high_t), system)),
        most = units::TONNES
            .after(roughly(units::TONNES.shown(widest.at_low_t.max(widest.at_high_t), system)), system),
    );
    let swings = || forecast.swings.iter();
    let change = |label, end: usize| {
        Column::numbers(label, units::PERCENT, swings().map(|swing| changes(forecast, swing)[end]))
    };
    let columns = vec![
        Column::text(text!("Input"), swings().map(|swing| &swing.label)),
        Column::numbers(text!("Total when low"), units::TONNES, swings().map(|swing| swing.at_low_t)),
        Column::numbers(text!("Total when high"), units::TONNES, swings().map(|swing| swing.at_high_t)),
        change(text!("Change when low"), 0),
        change(text!("Change when high"), 1),
    ];
    let table =
        Table::new(text!("Each input at its own low and high case, with the others in the middle"), columns);
    Section::new(title, vec![Block::Verdict(verdict), Block::Details(table)])
}
