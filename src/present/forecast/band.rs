//! The forecast's band: its total, its fan chart and how it is made.

use super::cases::{CASES, CASES_WITH_CHANCES, CHANCES, FOR_LENDERS, fan};
use crate::{
    base::{
        message::{Joint, Message, Text},
        numbers::roughly,
        series::scaled,
        units::{self, System},
    },
    engine::forecast::{ForecastSummary, read_uncertainty},
    present::blocks::{Block, Chart, Column, Figure, Mark, Section, Series, Table},
    project::{Project, form::Form},
};

/// The years that the total covers.
pub fn span(forecast: &ForecastSummary) -> Message {
    match forecast.span {
        (first, last) if first == last => first.into(),
        (first, last) => msg!("{first}–{last}", first, last),
    }
}

pub fn band_section(forecast: &ForecastSummary, project: &Project) -> Section {
    let (band, system) = (&forecast.band, project.units);
    let flows =
        msg!("Flows are at {temperature}.", temperature = units::CELSIUS.amount(forecast.celsius, system));
    let reasons = Message::list(Joint::Space, band.reasons.iter().cloned());
    let limits = Message::list(Joint::Space, band.notes.iter().cloned());
    let mut blocks = Vec::new();
    if !band.warnings.is_empty() {
        blocks.push(Block::Warnings(band.warnings.clone()));
    }
    blocks.push(Block::Verdict(verdict(forecast, system)));
    blocks.extend(forecast.assumed_wells.map(|year| {
        Block::Notes(vec![msg!(
            "The site has no wells. This forecast assumes that wells collect gas from {year}.",
            year
        )])
    }));
    blocks.extend([
        Block::Figures(totals(forecast, system)),
        Block::Chart(fan_chart(forecast)),
        Block::Notes(vec![limits]),
        Block::Explanation(vec![reasons, Message::list(Joint::Space, [FOR_LENDERS.into(), flows])]),
        Block::Details(yearly_table(forecast)),
    ]);
    blocks.extend(readings_table(forecast).map(Block::Details));
    blocks.push(method(forecast, project));
    Section::new(text!("Forecast of collected methane"), blocks).anchor("forecast")
}

fn verdict(forecast: &ForecastSummary, system: System) -> Message {
    let [low, middle, high] = forecast
        .total_t
        .map(|total| units::TONNES.after(roughly(units::TONNES.shown(total, system)), system));
    msg!(
        "Expect to collect about {middle} of methane in {years}. There is a 90 % chance of more than {low}, and a 10 % chance of more than {high}.",
        middle,
        years = span(forecast),
        low,
        high,
    )
}

fn totals(forecast: &ForecastSummary, system: System) -> Vec<Figure> {
    let years = f64::from(forecast.span.1 - forecast.span.0 + 1);
    let figure = |((case, chance), total): ((Text, Text), f64)| {
        let flow = units::M3_AN_HOUR.shown(total / years * forecast.flow_per_tonne, system);
        let flow = units::M3_AN_HOUR.after(roughly(flow), system);
        let label = msg!("{case}, {years}", case, years = span(forecast));
        let value = roughly(units::TONNES.shown(total, system));
        Figure { value, ..Figure::number(label, total, units::TONNES, system) }.note(msg!(
            "{chance}; gas about {flow}",
            chance,
            flow
        ))
    };
    CASES.into_iter().zip(CHANCES).zip(forecast.total_t).map(figure).collect()
}

fn fan_chart(forecast: &ForecastSummary) -> Chart {
    let (years, mut series) = (forecast.band.years.clone(), fan(&forecast.band.quantiles_t));
    let entered = msg!("{model} as entered", model = &forecast.model);
    series.push(Series::new(entered, Mark::Dashed, 7, forecast.modelled_t.iter().copied()));
    if !forecast.readings.is_empty() {
        let measured = |year: &i32| {
            forecast.readings.iter().find(|reading| reading.year == *year).map(|reading| reading.methane_t)
        };
        series.push(Series::new(text!("Measured"), Mark::Points, 1, years.iter().map(measured)));
    }
    Chart {
        title: msg!("Methane collected each year"),
        axis: msg!("Methane"),
        unit: units::TONNES_A_YEAR,
        years,
        series,
    }
}

fn yearly_table(forecast: &ForecastSummary) -> Table {
    let mut columns = vec![Column::years(text!("Year"), forecast.band.years.iter().copied())];
    for (what, unit, factor) in [
        (text!("Methane"), units::TONNES_A_YEAR, 1.0),
        (text!("Gas"), units::M3_AN_HOUR, forecast.flow_per_tonne),
    ] {
        for (case, yearly) in CASES_WITH_CHANCES.into_iter().zip(&forecast.band.quantiles_t) {
            columns.push(Column::numbers(msg!("{what}: {case}", what, case), unit, scaled(yearly, factor)));
        }
    }
    Table::new(text!("Forecast by year, as methane and as gas flow"), columns)
}

fn readings_table(forecast: &ForecastSummary) -> Option<Table> {
    let readings = || forecast.readings.iter();
    let columns = vec![
        Column::years(text!("Year"), readings().map(|reading| reading.year)),
        Column::numbers(text!("Methane"), units::TONNES_A_YEAR, readings().map(|reading| reading.methane_t)),
        Column::numbers(
            text!("Weight"),
            units::PERCENT,
            readings().map(|reading| reading.weight.unwrap_or(0.0)),
        )
        .whole(),
    ];
    (!forecast.readings.is_empty()).then(|| Table::new(text!("How much each measurement counts"), columns))
}

fn method(forecast: &ForecastSummary, project: &Project) -> Block {
    let fields = Form::describe(&project.uncertainty, |form| read_uncertainty(form, project));
    let draw = msg!(
        "Each simulation multiplies the tonnage, each material's share and the decay rate by lognormal factors. With a range r, the factor has an 80 % chance of lying between 1 / (1 + r) and 1 + r."
    );
    let (equations, notes) = if forecast.readings.iter().any(|reading| reading.weight.is_some()) {
        let equations = vec![
            msg!(
                "collected(T) = model(T) · exp(gap + trend · h′ + pull · (typical gap − gap) · h′ + z · σ), z standard normal"
            ),
            msg!("gap = Σᵢ weightᵢ · ln(measuredᵢ / model(Tᵢ)), with the trend since Tᵢ"),
            msg!("σ² = (lasting change)² · h′ + (error of a measurement)² + the variance of the gap"),
            msg!("h′ = τ · (1 − exp(−h / τ)), h years after the last measurement, fading over τ years"),
        ];
        let tied = msg!(
            "Every simulation is then scaled to the measurements, so errors in yield, collection efficiency and past tonnage cancel. A Kalman filter sets the weights. The pull towards a typical site acts only while the site takes waste, and for ten years at most."
        );
        (equations, vec![draw, tied])
    } else {
        let gap = msg!(
            "Yield and collection efficiency vary in the same way, and collection never exceeds 100 %. The gap is the part of real sites' variation that these ranges do not explain."
        );
        (
            vec![msg!("collected(T) = model(T; tonnage, composition, decay, yield) · collection · gap")],
            vec![draw, gap],
        )
    };
    Block::Method {
        title: msg!("How the forecast is worked out"),
        equations,
        notes,
        values: Table::of_fields(msg!("Uncertainty of the inputs"), &fields, project.units),
    }
}
