//! The fan chart and the tornado.

use super::{owned, sentences, written};
use crate::{
    base::{
        numbers::{grouped, roughly, rounded},
        quantity::Tonnes,
        series::scaled,
        units::{self, System},
    },
    engine::forecast::{
        outlook::{Outlook, Swing},
        read_uncertainty,
    },
    present::{Block, Chart, Column, Figure, Mark, Section, Series, Table},
    project::{
        Project,
        form::{Field, Form},
    },
};

const CASES: [&str; 3] = ["P10 (low)", "P50 (median)", "P90 (high)"];

fn span(outlook: &Outlook) -> String {
    match outlook.span {
        (from, to) if from == to => from.to_string(),
        (from, to) => format!("{from}–{to}"),
    }
}

pub fn band_section(outlook: &Outlook, project: &Project) -> Section {
    let system = project.units;
    let fields = &Form::describe(&project.uncertainty, |form| read_uncertainty(form, project));
    let (forecast, band) = (&outlook.forecast, &outlook.forecast.collected_methane_t);
    let quantiles = [&band.p10, &band.p50, &band.p90]
        .map(|yearly| yearly.iter().map(|t: &Tonnes| t.0).collect::<Vec<_>>());
    let figures = CASES.iter().zip(outlook.total_t).map(|(case, total)| {
        let years = f64::from(outlook.span.1 - outlook.span.0 + 1);
        let flow = written(total / years * outlook.flow_per_tonne, units::M3_AN_HOUR, system);
        Figure::number(format!("{case}, {}", span(outlook)), total, units::TONNES, system)
            .note(format!("of methane; mean gas flow {flow}"))
    });
    let reading = format!(
        "P10 is the low case: nine times in ten the site collects more. Lenders often call this case P90. Flows are at {}.",
        written(outlook.celsius, units::CELSIUS, system)
    );
    let [low, middle, high] = outlook
        .total_t
        .map(|total| units::TONNES.after(&roughly(units::TONNES.shown(total, system)), system));
    let blocks = sentences(Block::Warnings, forecast.warnings.clone()).into_iter().chain([
        Block::Verdict(format!(
            "Expect to collect about {middle} of methane in {}. Four times in five it lies between {low} and {high}.",
            span(outlook)
        )),
        Block::Figures(figures.collect()),
        Block::Chart(fan(outlook, &quantiles)),
        Block::Notes(std::iter::once(reading).chain(forecast.notes.iter().cloned()).collect()),
        Block::Details(yearly_table(outlook, &quantiles)),
    ]);
    let blocks =
        blocks.chain(readings_table(outlook).map(Block::Details)).chain([method(outlook, fields, system)]);
    Section::new("Forecast of collected methane", blocks.collect())
}

fn fan(outlook: &Outlook, [low, middle, high]: &[Vec<f64>; 3]) -> Chart {
    let years = outlook.forecast.years.clone();
    let band = Mark::Band { low: low.clone(), edges: [CASES[0].to_owned(), CASES[2].to_owned()] };
    let mut series = vec![
        Series::new("P10 (low) to P90 (high)", band, 0, high.iter().copied()),
        Series::new(CASES[1], Mark::Line, 0, middle.iter().copied()),
        Series::new(
            format!("{} as entered", outlook.model),
            Mark::Dashed,
            7,
            outlook.modelled_t.iter().copied(),
        ),
    ];
    if !outlook.readings.is_empty() {
        let measured = |year: &i32| {
            outlook.readings.iter().find(|reading| reading.year == *year).map(|reading| reading.methane_t)
        };
        series.push(Series::new("Measured", Mark::Points, 1, years.iter().map(measured)));
    }
    Chart {
        title: "Methane collected each year".to_owned(),
        axis: "Methane".to_owned(),
        unit: units::TONNES_A_YEAR,
        years,
        series,
    }
}

fn yearly_table(outlook: &Outlook, quantiles: &[Vec<f64>; 3]) -> Table {
    let mut columns = vec![Column::years("Year", outlook.forecast.years.iter().copied())];
    for (what, unit, factor) in
        [("Methane", units::TONNES_A_YEAR, 1.0), ("Gas", units::M3_AN_HOUR, outlook.flow_per_tonne)]
    {
        let column = |(case, yearly): (&str, &Vec<f64>)| {
            Column::numbers(format!("{what} {case}"), unit, scaled(yearly, factor))
        };
        columns.extend(["P10", "P50", "P90"].into_iter().zip(quantiles).map(column));
    }
    Table::new("Forecast by year, as methane and as gas flow", columns)
}

fn readings_table(outlook: &Outlook) -> Option<Table> {
    let readings = || outlook.readings.iter();
    let columns = vec![
        Column::years("Year", readings().map(|reading| reading.year)),
        Column::numbers("Methane", units::TONNES_A_YEAR, readings().map(|reading| reading.methane_t)),
        Column::numbers("Weight", units::PERCENT, readings().map(|reading| reading.weight.unwrap_or(0.0)))
            .whole(),
    ];
    (!outlook.readings.is_empty()).then(|| Table::new("How much each measurement counts", columns))
}

fn method(outlook: &Outlook, fields: &[Field], system: System) -> Block {
    let draw = "Each draw scales tonnage, each material's share and the speed of decay by lognormal factors. A range r puts the factor's P10 at 1 / (1 + r) and its P90 at 1 + r.";
    let (equations, notes) = if outlook.readings.iter().any(|reading| reading.weight.is_some()) {
        let equations = [
            "collected(T) = model(T) · exp(gap + drift · h′ + z · σ), z standard normal",
            "gap = Σᵢ weightᵢ · ln(measuredᵢ / model(Tᵢ)), with the drift since Tᵢ",
            "σ² = wander² · h′ + scatter² + the variance of the gap",
            "h′ = τ · (1 − exp(−h / τ)), h years after the last measurement, fading over τ years",
        ];
        let tied = "Every draw is then scaled to the measurements, so errors in yield, collection efficiency and past tonnage cancel. A Kalman filter sets the weights.";
        (owned(&equations), owned(&[draw, tied]))
    } else {
        let gap = "Yield and collection efficiency are drawn likewise, and collection never passes 100 %. The gap is what these ranges do not explain at real sites.";
        (
            owned(&["collected(T) = model(T; tonnage, composition, decay, yield) · collection · gap"]),
            owned(&[draw, gap]),
        )
    };
    Block::Method {
        title: "How the band is made".to_owned(),
        equations,
        notes,
        values: Table::of_fields("Ranges", fields, system),
    }
}

/// One row of the tornado chart.
#[derive(Debug, Clone, PartialEq)]
pub struct Bar {
    pub label: String,
    /// With the input low, then high: the change in the total, as a share of the largest change, and in words.
    pub ends: [(f64, String); 2],
}

fn changes(outlook: &Outlook, swing: &Swing) -> [f64; 2] {
    [swing.at_low_t, swing.at_high_t].map(|total| total / outlook.middle_t.max(f64::MIN_POSITIVE) - 1.0)
}

pub fn tornado(outlook: &Outlook) -> Vec<Bar> {
    let all = outlook.swings.iter().flat_map(|swing| changes(outlook, swing));
    let largest = all.fold(f64::MIN_POSITIVE, |largest, change| largest.max(change.abs()));
    let end = |change: f64| {
        let decimals = usize::from(change.abs() < 0.0095);
        (
            change / largest,
            format!("{}{} %", if change > 0.0 { "+" } else { "" }, grouped(100.0 * change, decimals)),
        )
    };
    outlook
        .swings
        .iter()
        .map(|swing| Bar { label: swing.label.clone(), ends: changes(outlook, swing).map(end) })
        .collect()
}

/// A verdict, and then the tornado's numbers.
pub fn sensitivity_section(outlook: &Outlook, system: System) -> Section {
    let title = "What moves the answer most";
    let Some(widest) = outlook.swings.first() else {
        return Section::new(
            title,
            vec![Block::Verdict(format!("None of the ranges moves the total for {}.", span(outlook)))],
        );
    };
    let verdict = format!(
        "{} matters most. Alone, it takes the methane collected in {} from {} to {}.",
        widest.label,
        span(outlook),
        rounded(units::TONNES.shown(widest.at_low_t.min(widest.at_high_t), system)),
        written(widest.at_low_t.max(widest.at_high_t), units::TONNES, system),
    );
    let swings = || outlook.swings.iter();
    let change = |label, end: usize| {
        Column::numbers(label, units::PERCENT, swings().map(|swing| changes(outlook, swing)[end]))
    };
    let columns = vec![
        Column::text("Input", swings().map(|swing| &swing.label)),
        Column::numbers("Total with it low", units::TONNES, swings().map(|swing| swing.at_low_t)),
        Column::numbers("Total with it high", units::TONNES, swings().map(|swing| swing.at_high_t)),
        change("Change when low", 0),
        change("Change when high", 1),
    ];
    let table = Table::new("Each input at its own P10 and P90, with the others in the middle", columns);
    Section::new(title, vec![Block::Verdict(verdict), Block::Details(table)])
}
