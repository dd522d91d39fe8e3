//! Why the middle case moves as it does, and what the band rests on.

use super::{inputs::ForecastInputs, kalman::KalmanFilter, walk::TESTED_YEARS};
use crate::base::{
    message::{Message, Text},
    numbers::{grouped, rounded},
};

pub const UNTESTED: Text = text!(
    "The forecast's range was tested on US landfills, up to ten years ahead. Beyond ten years, and outside the US, it is untested."
);
/// A change smaller than this rounds to 0 %, and goes unmentioned.
const LEAST_CHANGE: f64 = 0.005;

/// What moves the middle case.
pub fn reasons(inputs: &ForecastInputs) -> Vec<Message> {
    match &inputs.filter {
        Some(filter) => reasons_with_measurements(inputs, filter),
        None => vec![reason_without_measurements(inputs.uncertainty.gap_middle.exp())],
    }
}

/// What sets the band's width, and how far it was tested.
pub fn limits(inputs: &ForecastInputs) -> Vec<Message> {
    let Some(filter) = &inputs.filter else {
        let wide =
            msg!("There are no measurements, so the range is wide. One year of metered gas would narrow it.");
        return vec![wide, UNTESTED.into()];
    };
    let basis = match filter.steps.len() {
        1 => msg!(
            "The forecast is based on one measurement, so it cannot detect an unusual year or a faulty meter."
        ),
        count => plural!(
            count,
            "The forecast is based on {n} measurement, which counts for {percent} %.",
            "The forecast is based on {n} measurements. The latest counts for {percent} %.",
            percent = in_percent(filter.latest().gain),
        ),
    };
    let erratic = (filter.widening > 1.1).then(|| {
        msg!(
            "The measurements vary a lot, so the range is {factor} times as wide as usual.",
            factor = grouped(filter.widening, 1),
        )
    });
    [Some(basis), erratic, Some(UNTESTED.into())].into_iter().flatten().collect()
}

fn in_percent(share: f64) -> Message {
    rounded((share.min(1e9) * 100.0).round())
}

/// `middle` is the band's centre as a share of the model's curve.
fn reason_without_measurements(middle: f64) -> Message {
    if middle < 0.95 {
        msg!(
            "The middle case follows the model's curve, at {percent} % of it. That share comes from metered US landfills, which collect less than most models predict.",
            percent = in_percent(middle),
        )
    } else {
        msg!("The middle case follows the model's curve.")
    }
}

fn reasons_with_measurements(inputs: &ForecastInputs, filter: &KalmanFilter) -> Vec<Message> {
    let (last, history) = (filter.latest().point, &inputs.site.history);
    let ahead = TESTED_YEARS.min(history.len() - 1 - last.index);
    let year = history.year(last.index + ahead);
    let (drift, pull) = filter.trend(ahead as f64);
    let change = |factor: f64| {
        ((factor - 1.0).abs() >= LEAST_CHANGE).then(|| (factor > 1.0, in_percent((factor - 1.0).abs())))
    };
    let start = msg!(
        "In {year} the site collected {percent} % of what the model predicts, and the middle case starts from there.",
        year = last.year,
        percent = in_percent(last.measured_t / last.modelled_t),
    );
    let modelled = change(inputs.run.collected_t[last.index + ahead] / last.modelled_t).map(|change| match change {
        (true, percent) => msg!("By {year} the model's curve rises by {percent} %, with the waste and the collection that you entered.", year, percent),
        (false, percent) => msg!("By {year} the model's curve falls by {percent} %, with the waste and the collection that you entered.", year, percent),
    });
    let is_own_drift = inputs.fields.iter().any(|field| field.key == "drift" && field.entered);
    let drifted = change(drift.exp()).map(|change| match change {
        (true, percent) => msg!("The trend that you entered adds {percent} % by {year}.", percent, year),
        (false, percent) if is_own_drift => {
            msg!("The trend that you entered subtracts {percent} % by {year}.", percent, year)
        }
        (false, percent) => msg!(
            "Metered US landfills fall a little further below their models each year. That subtracts {percent} % by {year}.",
            percent,
            year
        ),
    });
    let pulled = change(pull.exp()).map(|change| match change {
        (true, percent) => msg!(
            "This site collects little gas for its waste. Similar open sites in the US tend to improve, which adds {percent} % by {year}.",
            percent,
            year
        ),
        (false, percent) => msg!(
            "This site collects a lot of gas for its waste. Similar open sites in the US tend to decline, which subtracts {percent} % by {year}.",
            percent,
            year
        ),
    });
    let stops = (history.last_year_with_waste() == Some(last.year)).then(|| {
        msg!(
            "No waste is entered after {year}, so Midden assumes that the site closes then.",
            year = last.year
        )
        .advise(text!("If it stays open, enter its closing year."))
    });
    [Some(start), modelled, drifted, pulled, stops].into_iter().flatten().collect()
}
