//! The forecast's band: its total, its fan chart and how it is made.

use crate::{
    base::{
        message::{Message, Text},
        numbers::roughly,
        series::scaled,
        units::{self, System},
    },
    engine::forecast::{ForecastSummary, read_uncertainty},
    present::blocks::{Block, Chart, Column, Figure, Mark, Section, Series, Table},
    project::{Project, form::Form},
};

const CASES: [Text; 3] = [text!("P10 (low)"), text!("P50 (median)"), text!("P90 (high)")];

/// The years that the total covers.
pub fn span(forecast: &ForecastSummary) -> Message {
    match forecast.span {
        (first, last) if first == last => first.into(),
        (first, last) => msg!("{first}–{last}", first, last),
    }
}

pub fn band_section(forecast: &ForecastSummary, project: &Project) -> Section {
    let (band, system) = (&forecast.band, project.units);
    let how_to_read = msg!(
        "P10 is the low case: nine times in ten the site collects more. Lenders often call this case P90. Flows are at {temperature}.",
        temperature = units::CELSIUS.amount(forecast.celsius, system),
    );
    let mut blocks = Vec::new();
    if !band.warnings.is_empty() {
        blocks.push(Block::Warnings(band.warnings.clone()));
    }
    blocks.extend([
        Block::Verdict(verdict(forecast, system)),
        Block::Figures(totals(forecast, system)),
        Block::Chart(fan_chart(forecast)),
        Block::Notes(std::iter::once(how_to_read).chain(band.notes.iter().cloned()).collect()),
        Block::Details(yearly_table(forecast)),
    ]);
    blocks.extend(readings_table(forecast).map(Block::Details));
    blocks.push(method(forecast, project));
    Section::new(text!("Forecast of collected methane"), blocks)
}

fn verdict(forecast: &ForecastSummary, system: System) -> Message {
    let [low, middle, high] = forecast
        .total_t
        .map(|total| units::TONNES.after(roughly(units::TONNES.shown(total, system)), system));
    msg!(
        "Expect to collect about {middle} of methane in {years}. Four times in five it lies between {low} and {high}.",
        middle,
        years = span(forecast),
        low,
        high,
    )
}

fn totals(forecast: &ForecastSummary, system: System) -> Vec<Figure> {
    let years = f64::from(forecast.span.1 - forecast.span.0 + 1);
    let figure = |(case, total): (Text, f64)| {
        let flow = units::M3_AN_HOUR.amount(total / years * forecast.flow_per_tonne, system);
        Figure::number(msg!("{case}, {years}", case, years = span(forecast)), total, units::TONNES, system)
            .note(msg!("of methane; mean gas flow {flow}", flow))
    };
    CASES.into_iter().zip(forecast.total_t).map(figure).collect()
}

fn fan_chart(forecast: &ForecastSummary) -> Chart {
    let (years, [low, middle, high]) = (forecast.band.years.clone(), &forecast.band.quantiles_t);
    let band = Mark::Band { low: low.clone(), edges: [CASES[0].into(), CASES[2].into()] };
    let mut series = vec![
        Series::new(text!("P10 (low) to P90 (high)"), band, 0, high.iter().copied()),
        Series::new(CASES[1], Mark::Line, 0, middle.iter().copied()),
        Series::new(
            msg!("{model} as entered", model = &forecast.model),
            Mark::Dashed,
            7,
            forecast.modelled_t.iter().copied(),
        ),
    ];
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
    let methane = [text!("Methane P10"), text!("Methane P50"), text!("Methane P90")];
    let gas = [text!("Gas P10"), text!("Gas P50"), text!("Gas P90")];
    let mut columns = vec![Column::years(text!("Year"), forecast.band.years.iter().copied())];
    for (labels, unit, factor) in
        [(methane, units::TONNES_A_YEAR, 1.0), (gas, units::M3_AN_HOUR, forecast.flow_per_tonne)]
    {
        for (label, yearly) in labels.into_iter().zip(&forecast.band.quantiles_t) {
            columns.push(Column::numbers(label, unit, scaled(yearly, factor)));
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
        "Each draw scales tonnage, each material's share and the speed of decay by lognormal factors. A range r puts the factor's P10 at 1 / (1 + r) and its P90 at 1 + r."
    );
    let (equations, notes) = if forecast.readings.iter().any(|reading| reading.weight.is_some()) {
        let equations = vec![
            msg!("collected(T) = model(T) · exp(gap + drift · h′ + z · σ), z standard normal"),
            msg!("gap = Σᵢ weightᵢ · ln(measuredᵢ / model(Tᵢ)), with the drift since Tᵢ"),
            msg!("σ² = wander² · h′ + scatter² + the variance of the gap"),
            msg!("h′ = τ · (1 − exp(−h / τ)), h years after the last measurement, fading over τ years"),
        ];
        let tied = msg!(
            "Every draw is then scaled to the measurements, so errors in yield, collection efficiency and past tonnage cancel. A Kalman filter sets the weights."
        );
        (equations, vec![draw, tied])
    } else {
        let gap = msg!(
            "Yield and collection efficiency are drawn likewise, and collection never passes 100 %. The gap is what these ranges do not explain at real sites."
        );
        (
            vec![msg!("collected(T) = model(T; tonnage, composition, decay, yield) · collection · gap")],
            vec![draw, gap],
        )
    };
    Block::Method {
        title: msg!("How the band is made"),
        equations,
        notes,
        values: Table::of_fields(msg!("Ranges"), &fields, project.units),
    }
}
