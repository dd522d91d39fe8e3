//! The gas that will be collected, and how sure that is.

use super::{draws::Draws, inputs::ForecastInputs, kalman::KalmanFilter, quantiles::Selector};
use crate::{
    base::{
        error::Result,
        message::Message,
        numbers::{grouped, rounded},
        progress::Progress,
    },
    engine::site::Site,
    project::Project,
};
use serde::{Deserialize, Serialize};
use std::ops::RangeInclusive;

/// The methane that the first model collects, as three quantiles a year.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct ForecastBand {
    pub years: Vec<i32>,
    /// P10, P50 and P90, t a year.
    pub quantiles_t: [Vec<f64>; 3],
    /// What the band rests on.
    pub notes: Vec<Message>,
    pub warnings: Vec<Message>,
}

impl ForecastBand {
    /// A number of `draws` or a `seed` takes the place of the project's own.
    pub fn of(project: &Project, draws: Option<usize>, seed: Option<u64>) -> Result<Self> {
        let mut inputs = ForecastInputs::of(project, Site::of(project)?)?;
        inputs.uncertainty.draws = draws.unwrap_or(inputs.uncertainty.draws);
        inputs.uncertainty.seed = seed.unwrap_or(inputs.uncertainty.seed);
        Self::of_draws(project, &inputs, &Draws::random(&inputs), &mut |_| {})
    }

    pub(super) fn of_draws(
        project: &Project,
        inputs: &ForecastInputs,
        draws: &Draws,
        progress: Progress,
    ) -> Result<Self> {
        let years = inputs.site.shown_years();
        let (mut quantiles_t, mut selector) = (<[Vec<f64>; 3]>::default(), Selector::default());
        draws.each_year(0..years.len(), &mut |year| {
            for (yearly, ratio) in quantiles_t.iter_mut().zip(selector.quantiles(year.ratios)) {
                yearly.push(ratio * year.scale);
            }
            progress((year.index + 1) as f64 / years.len() as f64);
        });
        let warnings = (inputs.site.warnings.iter().cloned())
            .chain(inputs.run.named_warnings())
            .chain(inputs.fields.iter().filter_map(|field| field.warning(project.units)))
            .chain(inputs.measurements.warnings.iter().cloned())
            .chain(inputs.run.assumed_collection(&inputs.site))
            .collect();
        let notes = match &inputs.filter {
            Some(filter) => notes_with_measurements(filter),
            None => notes_without_measurements(inputs.uncertainty.gap_middle.exp()),
        };
        Ok(Self { years, quantiles_t, notes, warnings })
    }
}

fn in_percent(share: f64) -> Message {
    rounded((share * 100.0).round())
}

/// `middle` is the band's centre as a share of the model's curve.
fn notes_without_measurements(middle: f64) -> Vec<Message> {
    let mut notes = vec![msg!(
        "There are no measurements to go on, so the band is wide. One year's metered gas would narrow it."
    )];
    if middle < 0.95 {
        notes.push(msg!(
            "The band is centred on {percent} % of the model's curve. The default for that gap comes from metered US landfills, which collect less than most models give.",
            percent = in_percent(middle),
        ));
    }
    notes
}

fn notes_with_measurements(filter: &KalmanFilter) -> Vec<Message> {
    let (count, last) = (filter.steps.len(), filter.steps[filter.steps.len() - 1]);
    let mut notes = vec![msg!(
        "In {year} the site collected {percent} % of what the model gives. The forecast carries that gap forward, and widens with distance.",
        year = last.point.year,
        percent = in_percent((last.point.measured_t / last.point.modelled_t).min(1e9)),
    )];
    notes.push(match count {
        1 => msg!("It rests on one measurement, so an odd year or a faulty meter would go unnoticed."),
        _ => plural!(
            count,
            "It rests on {n} measurement, which counts for {percent} %.",
            "It rests on {n} measurements, of which the latest counts for {percent} %.",
            percent = in_percent(last.gain),
        ),
    });
    if filter.widening > 1.1 {
        notes.push(msg!(
            "The measurements are erratic, so the band is {factor} times as wide as usual.",
            factor = grouped(filter.widening, 1),
        ));
    }
    notes
}

/// For each draw, the tonnes of methane that the first model collects in each of `years`, given the
/// measurements. A plant brings its own wells. Draws are ordered by speed of decay, so only the whole set is a fair sample.
pub fn collected_draws(
    project: &Project,
    years: RangeInclusive<i32>,
    progress: Progress,
) -> Result<Vec<Vec<f64>>> {
    let mut site = Site::reaching(project, *years.end())?;
    site.add_wells(*years.start());
    let inputs = ForecastInputs::of(project, site)?;
    let (opened, length) = (inputs.site.history.first_year, years.clone().count());
    let index = |year: i32| year.saturating_sub(opened).max(0) as usize;
    let mut paths = vec![vec![0.0; length]; inputs.uncertainty.draws];
    Draws::random(&inputs).each_year(index(*years.start())..index(years.end() + 1), &mut |year| {
        let column = (opened + year.index as i32 - years.start()) as usize;
        for (path, &ratio) in paths.iter_mut().zip(year.ratios) {
            path[column] = year.scale * f64::from(ratio);
        }
        progress((column + 1) as f64 / length as f64);
    });
    Ok(paths)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::engine::forecast::quantiles::by_sorting;

    #[test]
    fn collected_draws_are_those_behind_the_band() {
        let project = Project::from_json(
            r#"{ "waste": [{ "year": 2000, "tonnes": 1e5 }], "models": [{ "kind": "cdm" }], "last_year": 2010,
                 "measured": [{ "year": 2002, "methane_t": 90 }, { "year": 2005, "methane_t": 50 }],
                 "uncertainty": { "draws": 301, "seed": 5 } }"#,
        )
        .unwrap();
        let band = ForecastBand::of(&project, None, None).unwrap().quantiles_t;
        let column = |years: RangeInclusive<i32>, year: i32| -> Vec<f64> {
            let place = (year - years.start()) as usize;
            collected_draws(&project, years, &mut |_| {}).unwrap().iter().map(|path| path[place]).collect()
        };
        for years in [1998..=2020, 2007..=2009] {
            let expected = band.each_ref().map(|yearly| yearly[8]);
            for (actual, expected) in by_sorting(column(years, 2008)).into_iter().zip(expected) {
                assert!((actual / expected - 1.0).abs() < 1e-12);
            }
        }
        assert_eq!(column(1998..=2020, 1999), [0.0; 301]);
        assert!(column(1998..=2020, 2020).iter().all(|&tonnes| tonnes > 0.0));
    }
}
