//! The ranking of the models, and one fit in detail.

use super::parity::observed_against_modelled;
use crate::{
    base::{
        message::{Message, Text, verbatim},
        numbers::{exactly, grouped, percent, rounded, whole_percent},
        series::combined,
        sorting::SharedSort,
        units::{self, System},
    },
    engine::calibration::{
        Calibration, Fit, FitOutcome, FitParameter, HoldReason, METER_ERROR, WIDEST_FACTOR,
    },
    present::blocks::{Block, Chart, Column, Figure, Mark, Precision, Section, Series, Table},
};

/// A single site's charts start this long before its first measurement.
const YEARS_SHOWN_BEFORE: i32 = 10;
/// A longer table of residuals is folded away.
const MOST_ROWS_SHOWN: usize = 20;
/// One site cannot have more measurements than this, but thousands of sites can.
const MOST_ROWS: usize = 500;

/// The ranking and the best fit, for the report.
pub fn best_fit_sections(calibration: &Calibration, system: System) -> Vec<Section> {
    let best = calibration.fits.first().map(|best| fit_section(calibration, best, system));
    std::iter::once(ranking_section(calibration)).chain(best).collect()
}

pub fn ranking_section(calibration: &Calibration) -> Section {
    let title =
        if calibration.is_shared { text!("One fit shared by all sites") } else { text!("Calibration") };
    // A single site's warnings are already given with its forecast.
    let mut blocks = Vec::new();
    if calibration.is_shared && !calibration.warnings.is_empty() {
        blocks.push(Block::Warnings(calibration.warnings.clone()));
    }
    blocks.push(Block::Verdict(verdict(calibration)));
    if calibration.observations.len() > 1 {
        blocks.push(Block::Table(ranking_table(calibration)));
    }
    Section::new(title, blocks).anchor("calibration")
}

fn ranking_table(calibration: &Calibration) -> Table {
    let fits = &calibration.fits;
    let errors = |label, calculated: fn(&Fit) -> &[f64]| {
        let errors = fits.iter().map(|fit| calibration.mean_relative_error(calculated(fit)));
        Column::numbers(label, units::PERCENT, errors).precision(Precision::Decimals(1))
    };
    let is_fitted = |parameter: &&FitParameter| !matches!(parameter.outcome, FitOutcome::Held(_));
    let unit = if calibration.options.is_relative { units::PERCENT } else { units::TONNES_A_YEAR };
    let columns = vec![
        Column::text(
            text!("Model"),
            fits.iter()
                .enumerate()
                .map(|(rank, fit)| msg!("{rank}. {model}", rank = rank + 1, model = &fit.name)),
        ),
        Column::numbers(text!("Standard error"), unit, fits.iter().map(|fit| fit.standard_error)),
        errors(text!("Mean error, fitted"), |fit| &fit.fitted_t),
        errors(text!("Mean error, as entered"), |fit| &fit.entered_t),
        Column::numbers(
            text!("Parameters fitted"),
            units::NONE,
            fits.iter().map(|fit| fit.parameters.iter().filter(is_fitted).count() as f64),
        )
        .whole(),
    ];
    Table::new(text!("Models, best fit first"), columns)
}

fn verdict(calibration: &Calibration) -> Message {
    let count = calibration.observations.len();
    match &calibration.fits[..] {
        [] if calibration.is_shared => {
            msg!("No site has a measurement to fit to. Open a site to enter some.")
        }
        [] => msg!("There is no usable measurement to fit to. Enter the gas collected in one year or more."),
        _ if count == 1 => msg!(
            "Any model can be scaled to match one measurement. More are needed to rank the models or to show how good the fit is."
        ),
        [only] => plural!(
            count,
            "{model} fits the {n} measurement with a mean error of {error}.",
            "{model} fits the {n} measurements with a mean error of {error}.",
            model = &only.name,
            error = whole_percent(calibration.mean_relative_error(&only.fitted_t)),
        ),
        [best, next, ..] if are_indistinguishable(best, next, count) => plural!(
            count,
            "{model} fits the {n} measurement best, but {next} fits about as well.",
            "{model} fits the {n} measurements best, but {next} fits about as well.",
            model = &best.name,
            next = &next.name,
        ),
        [best, ..] => plural!(
            count,
            "{model} fits the {n} measurement best.",
            "{model} fits the {n} measurements best.",
            model = &best.name
        ),
    }
}

fn are_indistinguishable(best: &Fit, next: &Fit, measurements: usize) -> bool {
    // A standard error from n points is itself uncertain by about 1 / √(2n); this is twice that.
    let margin = 1.0 + (2.0 / measurements as f64).sqrt();
    measurements < 5 || next.standard_error <= best.standard_error.map(|error| error * margin)
}

pub fn fit_section(calibration: &Calibration, fit: &Fit, system: System) -> Section {
    let measured: Vec<f64> = calibration.observations.iter().map(|observed| observed.methane_t).collect();
    let residuals = combined(&measured, &fit.fitted_t, |measured, fitted| measured - fitted);
    let mut blocks = Vec::new();
    if measured.len() > 1 {
        blocks.push(Block::Figures(error_figures(calibration, fit, &residuals, system)));
    }
    blocks.push(Block::Table(parameter_table(fit, system)));
    let is_worse = calibration.mean_relative_error(&fit.fitted_t)
        > calibration.mean_relative_error(&fit.entered_t) + 0.001;
    let advice = (is_worse && !calibration.options.is_relative).then(|| {
        msg!("The mean relative error rose, because fitting differences favours the largest measurements. Try fitting ratios.")
    });
    blocks.push(Block::Notes(limits_of_the_data(fit).into_iter().chain(advice).collect()));
    blocks.extend(charts(calibration, fit, &residuals).into_iter().flatten().map(Block::Chart));
    let table = residual_table(calibration, fit, &residuals);
    let is_shown = calibration.is_shared && measured.len() <= MOST_ROWS_SHOWN;
    blocks.push(if is_shown { Block::Table(table) } else { Block::Details(table) });
    blocks.extend(
        (measured.len() > 1)
            .then(|| observed_against_modelled(&measured, &fit.fitted_t, &fit.entered_t, system)),
    );
    blocks.push(method(calibration));
    Section::new(msg!("Fit of {model}", model = &fit.name), blocks)
}

fn error_figures(calibration: &Calibration, fit: &Fit, residuals: &[f64], system: System) -> Vec<Figure> {
    let mean_error = |calculated: &[f64]| grouped(100.0 * calibration.mean_relative_error(calculated), 1);
    let squares: f64 = residuals.iter().map(|residual| residual * residual).sum();
    let root_mean_square = (squares / residuals.len() as f64).sqrt();
    vec![
        Figure { unit: msg!("%"), ..Figure::text(text!("Mean relative error"), mean_error(&fit.fitted_t)) }
            .note(msg!("{percent} % as entered", percent = mean_error(&fit.entered_t))),
        Figure::number(text!("Typical residual"), root_mean_square, units::TONNES_A_YEAR, system)
            .note(text!("root mean square")),
    ]
}

fn parameter_table(fit: &Fit, system: System) -> Table {
    let column =
        |label, cell: &dyn Fn(&FitParameter) -> Message| Column::text(label, fit.parameters.iter().map(cell));
    let write = |parameter: &FitParameter, value: f64| rounded(parameter.unit.shown(value, system));
    let name = |parameter: &FitParameter| parameter.unit.heading(parameter.label, system);
    let columns = vec![
        column(text!("Parameter"), &name),
        column(text!("As entered"), &|parameter| write(parameter, parameter.entered)),
        column(text!("Fitted"), &|parameter| match parameter.outcome {
            FitOutcome::Fitted { value, .. } | FitOutcome::AtLimit(value) => write(parameter, value),
            FitOutcome::Held(_) => msg!("Not fitted"),
        }),
        column(text!("95 % interval"), &|parameter| match parameter.outcome {
            FitOutcome::Fitted { interval: Some((low, high)), .. } => {
                msg!("{low} to {high}", low = write(parameter, low), high = write(parameter, high))
            }
            FitOutcome::Fitted { interval: None, .. } => msg!("Unknown"),
            FitOutcome::AtLimit(_) => msg!("At its limit"),
            FitOutcome::Held(_) => verbatim("–"),
        }),
    ];
    Table::new(text!("Parameters"), columns)
}

/// What the measurements cannot tell, in sentences.
pub fn limits_of_the_data(fit: &Fit) -> Vec<Message> {
    let efficiency = msg!(
        "Collection efficiency is not fitted. A meter sees only the yield times the efficiency, so any error in the efficiency goes into the fitted yield."
    );
    fit.parameters.iter().filter_map(caveat).chain([efficiency]).collect()
}

fn caveat(&FitParameter { label, outcome, .. }: &FitParameter) -> Option<Message> {
    Some(match outcome {
        FitOutcome::Held(HoldReason::Chosen) => {
            msg!("{label} is not fitted, because you chose to fit only the yield.", label)
        }
        FitOutcome::Held(HoldReason::TooFewMeasurements) => msg!(
            "{label} is not fitted, because there are too few measurements. A fit needs more measurements than parameters.",
            label
        ),
        FitOutcome::Held(HoldReason::NoEffect) => {
            msg!("{label} is not fitted, because it has no effect in the measured years.", label)
        }
        FitOutcome::Held(HoldReason::Degenerate) => msg!(
            "{label} is not fitted, because other parameters can make up for it. Many values would fit equally well.",
            label
        ),
        FitOutcome::Held(HoldReason::Loose) => msg!(
            "{label} is not fitted, because the result would be uncertain by more than a factor of {factor}. More years would help, above all after closure.",
            label,
            factor = exactly(WIDEST_FACTOR)
        ),
        FitOutcome::Held(HoldReason::OutOfRange) => {
            msg!("{label} is not fitted, because the fit would then reach a physical limit.", label)
        }
        FitOutcome::AtLimit(_) => msg!(
            "{label} stopped at its physical limit, so this model cannot match the measurements. Check their unit, the waste and the collection efficiency.",
            label
        ),
        FitOutcome::Fitted { interval: Some((low, high)), .. } if high > low * WIDEST_FACTOR.powi(2) => msg!(
            "{label} is poorly known: the measurements disagree with each other or with this model's curve.",
            label
        ),
        FitOutcome::Fitted { .. } => return None,
    })
}

fn charts(calibration: &Calibration, fit: &Fit, residuals: &[f64]) -> Option<[Chart; 2]> {
    let ((opened, [entered, fitted]), observations) = (fit.curves.as_ref()?, &calibration.observations);
    let from = (observations.first()?.year - YEARS_SHOWN_BEFORE).max(*opened);
    let years: Vec<i32> = (from..opened + fitted.len() as i32).collect();
    let place = |year: &i32| observations.iter().position(|observed| observed.year == *year);
    let line = |label, mark, colour, yearly: &[f64]| {
        Series::new(label, mark, colour, yearly[(from - opened) as usize..].iter().copied())
    };
    let chart = |title: Text, axis: Text, series| Chart {
        title: title.into(),
        axis: axis.into(),
        unit: units::TONNES_A_YEAR,
        years: years.clone(),
        series,
    };
    let measured = Series::new(
        text!("Measured"),
        Mark::Points,
        1,
        years.iter().map(|year| Some(observations[place(year)?].methane_t)),
    );
    let residuals = Series::new(
        text!("Measured minus fitted"),
        Mark::Bars,
        1,
        years.iter().map(|year| Some(residuals[place(year)?])),
    );
    Some([
        chart(
            text!("The fit and the measurements"),
            text!("Methane collected"),
            vec![
                line(text!("Fitted"), Mark::Line, 0, fitted),
                line(text!("As entered"), Mark::Dashed, 7, entered),
                measured,
            ],
        ),
        chart(text!("Residuals"), text!("Methane"), vec![residuals]),
    ])
}

fn residual_table(calibration: &Calibration, fit: &Fit, residuals: &[f64]) -> Table {
    let mut rows: Vec<usize> = (0..residuals.len()).collect();
    let mut title = msg!("Methane measured and fitted");
    if rows.len() > MOST_ROWS {
        rows.order_by(|&a, &b| residuals[b].abs().total_cmp(&residuals[a].abs()));
        rows.truncate(MOST_ROWS);
        title = plural!(
            MOST_ROWS,
            "Methane measured and fitted: the {n} largest residual",
            "Methane measured and fitted: the {n} largest residuals"
        );
    }
    let observations = || rows.iter().map(|&row| &calibration.observations[row]);
    let column = |label, unit, cell: &dyn Fn(usize) -> f64| {
        Column::numbers(label, unit, rows.iter().map(|&row| cell(row)))
    };
    let sites = calibration
        .is_shared
        .then(|| Column::text(text!("Site"), observations().map(|observed| verbatim(&observed.site))));
    let columns = sites.into_iter().chain([
        Column::years(text!("Year"), observations().map(|observed| observed.year)),
        column(text!("Measured"), units::TONNES_A_YEAR, &|row| calibration.observations[row].methane_t),
        column(text!("Fitted"), units::TONNES_A_YEAR, &|row| fit.fitted_t[row]),
        column(text!("Residual"), units::TONNES_A_YEAR, &|row| residuals[row]),
        column(text!("Residual / fitted"), units::PERCENT, &|row| residuals[row] / fit.fitted_t[row])
            .precision(Precision::Decimals(1)),
    ]);
    Table::new(title, columns.collect())
}

fn method(calibration: &Calibration) -> Block {
    let squares = if calibration.options.is_relative {
        msg!("S = Σ ln²(measured / fitted)")
    } else {
        msg!("S = Σ (measured − fitted)²")
    };
    let rules = vec![
        Column::text(
            msg!("Item"),
            [msg!("Widest interval for a fitted rate"), msg!("Smallest error assumed for a measurement")],
        ),
        Column::text(
            msg!("Value"),
            [msg!("A factor of {factor} either way", factor = exactly(WIDEST_FACTOR)), percent(METER_ERROR)],
        ),
    ];
    Block::Method {
        title: msg!("How the fit is made"),
        equations: vec![
            squares,
            msg!("standard error = √(S / (n − p)), for n measurements and p fitted parameters"),
            msg!("mean relative error = mean of |measured − fitted| / fitted"),
        ],
        notes: vec![
            msg!(
                "The Levenberg-Marquardt method finds the smallest S within each parameter's physical range. Models are ranked by standard error."
            ),
            msg!(
                "The intervals use Student's t on each parameter's logarithm. They assume independent residuals, so they are too narrow if the residuals follow a pattern."
            ),
        ],
        values: Table::new(msg!("Rules of the fit"), rules),
    }
}
