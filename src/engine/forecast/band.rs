//! [`forecast`](crate::forecast()): the gas that will be collected, and how sure that is.

use super::{Setup, draws::Draws, quantiles::Selector};
use crate::{
    base::{
        error::{Error, Result},
        job::Progress,
        limits,
        numbers::{grouped, rounded},
        quantity::Tonnes,
    },
    engine::site::Site,
    project::Project,
};
use serde::{Deserialize, Deserializer, Serialize, de};
use std::ops::RangeInclusive;

/// How [`forecast`](crate::forecast()) samples. What is not set comes from the project's `uncertainty` settings.
#[derive(Debug, Clone, Copy, Default, PartialEq, Deserialize)]
#[serde(deny_unknown_fields, expecting = "options such as { draws: 10000, seed: 1 }")]
pub struct ForecastOptions {
    draws: Option<f64>,
    #[serde(default, deserialize_with = "whole_seed")]
    seed: Option<u64>,
}

fn whole_seed<'de, D: Deserializer<'de>>(deserializer: D) -> std::result::Result<Option<u64>, D::Error> {
    match Option::<f64>::deserialize(deserializer)? {
        Some(seed) if seed < 0.0 || seed.fract() != 0.0 => {
            Err(de::Error::custom(format!("must be a whole number from 0, not {seed}")))
        }
        seed => Ok(seed.map(|seed| seed as u64)),
    }
}

impl ForecastOptions {
    /// Sets the number of draws, from 1 to 100,000. The default is 10,000.
    #[must_use]
    pub fn draws(self, draws: u64) -> Self {
        Self { draws: Some(draws as f64), ..self }
    }

    /// Sets the seed. The same seed gives the same result.
    #[must_use]
    pub fn seed(self, seed: u64) -> Self {
        Self { seed: Some(seed), ..self }
    }
}

/// The result of [`forecast`](crate::forecast()).
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Forecast {
    /// Every year from the first waste to the project's last year.
    pub years: Vec<i32>,
    /// Methane collected in each of those years.
    pub collected_methane_t: Band,
    /// What the band rests on.
    pub notes: Vec<String>,
    /// What is legal but deserves a second look, such as a measurement that was left out.
    pub warnings: Vec<String>,
}

/// Three quantiles, each with one value a year.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Band {
    /// The low case: one draw in ten lies below it.
    pub p10: Vec<Tonnes>,
    /// The median.
    pub p50: Vec<Tonnes>,
    /// The high case: one draw in ten lies above it.
    pub p90: Vec<Tonnes>,
}

/// The band for the first model.
pub fn forecast(project: &Project, options: ForecastOptions) -> Result<Forecast> {
    if let Some(draws) = options.draws.filter(|draws| *draws < 1.0 || draws.fract() != 0.0) {
        return Err(Error::invalid("draws", format!("must be a whole number from 1, not {draws}")));
    }
    if options.draws.is_some_and(|draws| draws > limits::DRAWS as f64) {
        return Err(Error::limit(
            "draws",
            format!("The limit is {} draws", grouped(limits::DRAWS as f64, 0)),
        ));
    }
    let mut setup = Setup::reaching(project, i32::MIN)?;
    setup.ranges.draws = options.draws.map_or(setup.ranges.draws, |draws| draws as usize);
    setup.ranges.seed = options.seed.unwrap_or(setup.ranges.seed);
    Forecast::of(project, &setup, &Draws::random(&setup), &mut |_| {})
}

impl Forecast {
    pub(super) fn of(project: &Project, setup: &Setup, draws: &Draws, progress: Progress) -> Result<Self> {
        // The setup's own run may be longer, to take in a late measurement.
        let years = Site::of(project)?.history.years();
        let (mut band, mut selector) = (Band::default(), Selector::default());
        draws.each_year(0..years.len(), &mut |year| {
            let [p10, p50, p90] = selector.quantiles(year.ratios).map(|ratio| Tonnes(ratio * year.scale));
            band.p10.push(p10);
            band.p50.push(p50);
            band.p90.push(p90);
            progress((year.index + 1) as f64 / years.len() as f64);
        });
        let warnings = (setup.site.warnings.iter().cloned())
            .chain(setup.run.warnings.iter().map(|warning| format!("{}: {warning}", setup.run.name)))
            .chain(setup.fields.iter().filter_map(|field| field.doubt(project.units)))
            .chain(setup.record.warnings.iter().cloned())
            .collect();
        Ok(Self { years, collected_methane_t: band, notes: notes(setup), warnings })
    }
}

fn notes(setup: &Setup) -> Vec<String> {
    let percent = |share: f64| rounded((share * 100.0).round());
    let Some(filter) = &setup.filter else {
        let middle = setup.ranges.gap_middle.exp();
        let centred = (middle < 0.95).then(|| {
            format!(
                "The band is centred on {} % of the model's curve. The default for that gap comes from metered US landfills, which collect less than most models give.",
                percent(middle)
            )
        });
        let wide = "There are no measurements to go on, so the band is wide. One year's metered gas would narrow it.";
        return std::iter::once(wide.to_owned()).chain(centred).collect();
    };
    let (count, last) = (filter.anchors.len(), filter.anchors[filter.anchors.len() - 1]);
    let mut notes = vec![format!(
        "In {} the site collected {} % of what the model gives. The forecast carries that gap forward, and widens with distance.",
        last.point.year,
        percent((last.point.measured_t / last.point.modelled_t).min(1e9))
    )];
    notes.push(match count {
        1 => "It rests on one measurement, so an odd year or a faulty meter would go unnoticed.".to_owned(),
        _ => format!(
            "It rests on {count} measurements, of which the latest counts for {} %.",
            percent(last.gain)
        ),
    });
    if filter.widening > 1.1 {
        notes.push(format!(
            "The measurements are erratic, so the band is {:.1} times as wide as usual.",
            filter.widening
        ));
    }
    notes
}

/// For each draw, the tonnes of methane that the first model collects in each of `years`, given the
/// measurements. Draws are ordered by speed of decay, so only the whole set is a fair sample.
pub fn collected_draws(
    project: &Project,
    years: RangeInclusive<i32>,
    progress: Progress,
) -> Result<Vec<Vec<f64>>> {
    let setup = Setup::reaching(project, *years.end())?;
    let (opened, length) = (setup.site.history.first_year, years.clone().count());
    let index = |year: i32| year.saturating_sub(opened).max(0) as usize;
    let mut paths = vec![vec![0.0; length]; setup.ranges.draws];
    Draws::random(&setup).each_year(index(*years.start())..index(years.end() + 1), &mut |year| {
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
        let band = forecast(&project, ForecastOptions::default()).unwrap().collected_methane_t;
        let column = |years: RangeInclusive<i32>, year: i32| -> Vec<f64> {
            let place = (year - years.start()) as usize;
            collected_draws(&project, years, &mut |_| {}).unwrap().iter().map(|path| path[place]).collect()
        };
        for years in [1998..=2020, 2007..=2009] {
            let expected = [band.p10[8].0, band.p50[8].0, band.p90[8].0];
            for (actual, expected) in by_sorting(column(years, 2008)).into_iter().zip(expected) {
                assert!((actual / expected - 1.0).abs() < 1e-12);
            }
        }
        assert_eq!(column(1998..=2020, 1999), [0.0; 301]);
        assert!(column(1998..=2020, 2020).iter().all(|&tonnes| tonnes > 0.0));
    }
}
