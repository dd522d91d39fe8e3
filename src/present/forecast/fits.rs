//! The ranking of the models, and one fit in detail.

use super::{owned, sentences};
use crate::{
    base::{
        numbers::{grouped, rounded},
        series::combined,
        units::{self, System},
    },
    engine::calibration::{Calibration, Fit, METER_ERROR, Outcome, Parameter, Reason, WIDEST_FACTOR},
    present::{Block, Chart, Column, Figure, Mark, Precision, Section, Series, Table},
};

/// A single site's charts start this long before its first measurement.
const YEARS_SHOWN_BEFORE: i32 = 10;
/// A longer table of residuals is folded away.
const MOST_ROWS_SHOWN: usize = 20;
/// One site cannot have more measurements than this, but thousands of sites can.
const MOST_ROWS: usize = 500;

pub fn ranking_section(calibration: &Calibration) -> Section {
    let (fits, count) = (&calibration.fits, calibration.observations.len());
    let title = if calibration.is_shared { "One fit shared by all sites" } else { "Calibration" };
    // A single site's warnings are already given with its forecast.
    let warnings = if calibration.is_shared { calibration.warnings.clone() } else { Vec::new() };
    let mut blocks: Vec<Block> = sentences(Block::Warnings, warnings).into_iter().collect();
    blocks.push(Block::Verdict(verdict(calibration)));
    if count > 1 {
        let errors = |label, calculated: fn(&Fit) -> &[f64]| {
            let errors = fits.iter().map(|fit| calibration.mean_relative_error(calculated(fit)));
            Column::numbers(label, units::PERCENT, errors).precision(Precision::Decimals(1))
        };
        let is_fitted = |parameter: &&Parameter| !matches!(parameter.outcome, Outcome::Held(_));
        let unit = if calibration.options.is_relative { units::PERCENT } else { units::TONNES_A_YEAR };
        let columns = vec![
            Column::text(
                "Model",
                fits.iter().enumerate().map(|(rank, fit)| format!("{}. {}", rank + 1, fit.name)),
            ),
            Column::numbers("Standard error", unit, fits.iter().map(|fit| fit.standard_error)),
            errors("Mean error, fitted", |fit| &fit.fitted_t),
            errors("Mean error, as entered", |fit| &fit.entered_t),
            Column::numbers(
                "Parameters fitted",
                units::NONE,
                fits.iter().map(|fit| fit.parameters.iter().filter(is_fitted).count() as f64),
            )
            .whole(),
        ];
        blocks.push(Block::Table(Table::new("Models, best fit first", columns)));
    }
    Section::new(title, blocks)
}

fn verdict(calibration: &Calibration) -> String {
    let count = calibration.observations.len();
    let many = grouped(count as f64, 0);
    match &calibration.fits[..] {
        [] if calibration.is_shared => {
            "No site has a measurement to fit to. Open a site to enter some.".to_owned()
        }
        [] => "There is no usable measurement to fit to. Enter the gas collected in one year or more."
            .to_owned(),
        _ if count == 1 => {
            "Any model can be scaled to one measurement, so it cannot rank them or show how good the fit is."
                .to_owned()
        }
        [only] => format!(
            "{} fits the {many} measurements with a mean error of {:.0} %.",
            only.name,
            100.0 * calibration.mean_relative_error(&only.fitted_t)
        ),
        [best, next, ..] => {
            // A standard error from n points is itself uncertain by about 1 / √(2n); this is twice that.
            let margin = 1.0 + (2.0 / count as f64).sqrt();
            let is_close =
                count < 5 || next.standard_error <= best.standard_error.map(|error| error * margin);
            let caveat = if is_close {
                format!(", but they cannot tell it from {}", next.name)
            } else {
                String::new()
            };
            format!("{} fits the {many} measurements best{caveat}.", best.name)
        }
    }
}

pub fn fit_section(calibration: &Calibration, fit: &Fit, system: System) -> Section {
    let measured: Vec<f64> = calibration.observations.iter().map(|observed| observed.methane_t).collect();
    let residuals = combined(&measured, &fit.fitted_t, |measured, fitted| measured - fitted);
    let mut blocks = Vec::new();
    if measured.len() > 1 {
        let mean_error =
            |calculated: &[f64]| format!("{:.1}", 100.0 * calibration.mean_relative_error(calculated));
        let root_mean_square = (residuals.iter().map(|residual| residual * residual).sum::<f64>()
            / measured.len() as f64)
            .sqrt();
        blocks.push(Block::Figures(vec![
            Figure { unit: "%", ..Figure::text("Mean relative error", mean_error(&fit.fitted_t)) }
                .note(format!("{} % as entered", mean_error(&fit.entered_t))),
            Figure::number("Typical residual", root_mean_square, units::TONNES_A_YEAR, system)
                .note("root mean square"),
        ]));
    }
    blocks.push(Block::Table(parameter_table(fit, system)));
    let is_worse = calibration.mean_relative_error(&fit.fitted_t)
        > calibration.mean_relative_error(&fit.entered_t) + 0.001;
    let advice = (is_worse && !calibration.options.is_relative).then(|| {
        "The mean relative error rose, because least squares of differences favours the largest measurements. Try least squares of ratios.".to_owned()
    });
    blocks.push(Block::Notes(limits_of_the_data(fit).into_iter().chain(advice).collect()));
    blocks.extend(charts(calibration, fit, &residuals).into_iter().flatten().map(Block::Chart));
    let table = residual_table(calibration, fit, &residuals);
    let is_shown = calibration.is_shared && measured.len() <= MOST_ROWS_SHOWN;
    blocks.push(if is_shown { Block::Table(table) } else { Block::Details(table) });
    blocks.push(method(calibration));
    Section::new(format!("Fit of {}", fit.name), blocks)
}

fn parameter_table(fit: &Fit, system: System) -> Table {
    let column =
        |label, cell: &dyn Fn(&Parameter) -> String| Column::text(label, fit.parameters.iter().map(cell));
    let write = |parameter: &Parameter, value: f64| {
        let (_, factor) = &parameter.units[usize::from(system == System::Us)];
        let shown = value * factor;
        rounded(format!("{shown:.2e}").parse().unwrap_or(shown))
    };
    let name = |parameter: &Parameter| match &parameter.units[usize::from(system == System::Us)].0[..] {
        "" => parameter.label.clone(),
        symbol => format!("{} ({symbol})", parameter.label),
    };
    let columns = vec![
        column("Parameter", &name),
        column("As entered", &|parameter| write(parameter, parameter.entered)),
        column("Fitted", &|parameter| match parameter.outcome {
            Outcome::Fitted { value, .. } | Outcome::AtLimit(value) => write(parameter, value),
            Outcome::Held(_) => "Held".to_owned(),
        }),
        column("95 % interval", &|parameter| match parameter.outcome {
            Outcome::Fitted { interval: Some((low, high)), .. } => {
                format!("{} to {}", write(parameter, low), write(parameter, high))
            }
            Outcome::Fitted { interval: None, .. } => "Unknown".to_owned(),
            Outcome::AtLimit(_) => "At its limit".to_owned(),
            Outcome::Held(_) => "–".to_owned(),
        }),
    ];
    Table::new("Parameters", columns)
}

/// What the measurements cannot tell, in sentences.
fn limits_of_the_data(fit: &Fit) -> Vec<String> {
    let explain = |parameter: &Parameter| {
        let why = match parameter.outcome {
            Outcome::Held(Reason::Chosen) => "is held, because only the yield is being fitted".to_owned(),
            Outcome::Held(Reason::TooFewMeasurements) => {
                "is held: there are too few measurements. A fit needs more of them than it has parameters, so two do not fix a rate".to_owned()
            }
            Outcome::Held(Reason::NoEffect) => "is held: it has no effect in the measured years".to_owned(),
            Outcome::Held(Reason::Degenerate) => {
                "is held: the fit is degenerate. Other parameters can make up for it, so many values fit equally well".to_owned()
            }
            Outcome::Held(Reason::Loose) => format!(
                "is held: with it free, the measurements do not fix the fit within a factor of {WIDEST_FACTOR}. More years would help, above all after closure"
            ),
            Outcome::Held(Reason::OutOfRange) => "is held: with it free, the fit runs into a physical limit".to_owned(),
            Outcome::AtLimit(_) => {
                "stopped at its physical limit, so this model cannot match the measurements. Check their unit, the waste and the collection efficiency".to_owned()
            }
            Outcome::Fitted { interval: Some((low, high)), .. } if high > low * WIDEST_FACTOR.powi(2) => {
                "is poorly known: the measurements disagree with each other or with this model's curve".to_owned()
            }
            Outcome::Fitted { .. } => return None,
        };
        Some(format!("{} {why}.", parameter.label))
    };
    let product = "Collection efficiency is held. A meter sees only the yield times the efficiency, so any error in the efficiency goes into the fitted yield.";
    fit.parameters.iter().filter_map(explain).chain([product.to_owned()]).collect()
}

fn charts(calibration: &Calibration, fit: &Fit, residuals: &[f64]) -> Option<[Chart; 2]> {
    let ((opened, [entered, fitted]), observations) = (fit.curves.as_ref()?, &calibration.observations);
    let from = (observations.first()?.year - YEARS_SHOWN_BEFORE).max(*opened);
    let years: Vec<i32> = (from..opened + fitted.len() as i32).collect();
    let place = |year: &i32| observations.iter().position(|observed| observed.year == *year);
    let line = |label, mark, colour, yearly: &[f64]| {
        Series::new(label, mark, colour, yearly[(from - opened) as usize..].iter().copied())
    };
    let chart = |title: &str, axis: &str, series| Chart {
        title: title.to_owned(),
        axis: axis.to_owned(),
        unit: units::TONNES_A_YEAR,
        years: years.clone(),
        series,
    };
    let measured = Series::new(
        "Measured",
        Mark::Points,
        1,
        years.iter().map(|year| Some(observations[place(year)?].methane_t)),
    );
    let residuals = Series::new(
        "Measured less fitted",
        Mark::Bars,
        1,
        years.iter().map(|year| Some(residuals[place(year)?])),
    );
    Some([
        chart(
            "The fit and the measurements",
            "Methane collected",
            vec![
                line("Fitted", Mark::Line, 0, fitted),
                line("As entered", Mark::Dashed, 7, entered),
                measured,
            ],
        ),
        chart("Residuals", "Methane", vec![residuals]),
    ])
}

fn residual_table(calibration: &Calibration, fit: &Fit, residuals: &[f64]) -> Table {
    let mut rows: Vec<usize> = (0..residuals.len()).collect();
    let mut title = "Methane measured and fitted".to_owned();
    if rows.len() > MOST_ROWS {
        rows.sort_by(|&a, &b| residuals[b].abs().total_cmp(&residuals[a].abs()));
        rows.truncate(MOST_ROWS);
        title = format!("{title}: the {MOST_ROWS} largest residuals");
    }
    let observations = || rows.iter().map(|&row| &calibration.observations[row]);
    let column = |label, unit, cell: &dyn Fn(usize) -> f64| {
        Column::numbers(label, unit, rows.iter().map(|&row| cell(row)))
    };
    let sites =
        calibration.is_shared.then(|| Column::text("Site", observations().map(|observed| &observed.site)));
    let columns = sites.into_iter().chain([
        Column::years("Year", observations().map(|observed| observed.year)),
        column("Measured", units::TONNES_A_YEAR, &|row| calibration.observations[row].methane_t),
        column("Fitted", units::TONNES_A_YEAR, &|row| fit.fitted_t[row]),
        column("Residual", units::TONNES_A_YEAR, &|row| residuals[row]),
        column("Residual / fitted", units::PERCENT, &|row| residuals[row] / fit.fitted_t[row])
            .precision(Precision::Decimals(1)),
    ]);
    Table::new(title, columns.collect())
}

fn method(calibration: &Calibration) -> Block {
    let squares = if calibration.options.is_relative {
        "S = Σ ln²(measured / fitted)"
    } else {
        "S = Σ (measured − fitted)²"
    };
    let rules = vec![
        Column::text("Rule", ["Widest interval for a fitted rate", "Least error assumed of a measurement"]),
        Column::text(
            "Value",
            [format!("A factor of {WIDEST_FACTOR} either way"), format!("{} %", METER_ERROR * 100.0)],
        ),
    ];
    Block::Method {
        title: "How the fit is made".to_owned(),
        equations: owned(&[
            squares,
            "standard error = √(S / (n − p)), for n measurements and p fitted parameters",
            "mean relative error = mean of |measured − fitted| / fitted",
        ]),
        notes: owned(&[
            "Levenberg-Marquardt finds the least S within each parameter's physical range. Models are ranked by standard error.",
            "Intervals are Student's, on each parameter's logarithm. They take the residuals to be independent, so they are too narrow if these run in streaks.",
        ]),
        values: Table::new("Rules", rules),
    }
}
