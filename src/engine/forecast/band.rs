//! The gas that will be collected, and how sure that is.

use super::{draws::Draws, inputs::ForecastInputs, notes, quantiles::Selector};
use crate::{
    base::{error::Result, message::Message, progress::Progress},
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
    /// Why the middle case moves as it does.
    pub reasons: Vec<Message>,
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
        Ok(Self {
            years,
            quantiles_t,
            reasons: notes::reasons(inputs),
            notes: notes::limits(inputs),
            warnings,
        })
    }
}

/// For each draw, the tonnes of methane that the first model collects in each of `years`, given the
/// measurements. A plant brings its own wells. At a metered site each draw has good and bad years.
/// Draws are ordered by speed of decay, so only the whole set is a fair sample.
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
    Draws::random(&inputs).into_paths(&inputs).each_year(
        index(*years.start())..index(years.end() + 1),
        &mut |year| {
            let column = (opened + year.index as i32 - years.start()) as usize;
            for (path, &ratio) in paths.iter_mut().zip(year.ratios) {
                path[column] = year.scale * f64::from(ratio);
            }
            progress((column + 1) as f64 / length as f64);
        },
    );
    Ok(paths)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::engine::forecast::quantiles::by_sorting;

    fn metered(uncertainty: &str) -> Project {
        let text = r#"{ "waste": [{ "year": 2000, "tonnes": 1e5 }], "models": [{ "kind": "cdm" }], "last_year": 2010,
            "measured": [{ "year": 2002, "methane_t": 90 }, { "year": 2005, "methane_t": 50 }], "uncertainty": RANGES }"#;
        Project::from_json(&text.replace("RANGES", uncertainty)).unwrap()
    }

    #[test]
    fn collected_draws_fill_the_band() {
        let project = metered(r#"{ "draws": 20000, "seed": 5 }"#);
        let band = ForecastBand::of(&project, None, None).unwrap().quantiles_t;
        let column = |years: RangeInclusive<i32>, year: i32| -> Vec<f64> {
            let place = (year - years.start()) as usize;
            collected_draws(&project, years, &mut |_| {}).unwrap().iter().map(|path| path[place]).collect()
        };
        for years in [1998..=2009, 2007..=2009] {
            let expected = band.each_ref().map(|yearly| yearly[8]);
            // Three standard errors of the difference between two samples' P90.
            let sampling = 0.04 * (expected[2] / expected[1]).ln();
            for (actual, expected) in by_sorting(column(years, 2008)).into_iter().zip(expected) {
                assert!((actual / expected).ln().abs() < sampling);
            }
        }
        assert!(column(1998..=2000, 1999).iter().all(|&tonnes| tonnes == 0.0));
        assert!(column(2019..=2020, 2020).iter().all(|&tonnes| tonnes > 0.0));
    }

    #[test]
    fn a_draw_changes_from_year_to_year_by_the_wander_and_the_scatter() {
        let mut project = metered(r#"{ "decay": 0, "composition": 0, "wander": 0.2, "scatter": 0.1 }"#);
        project.measured.truncate(1);
        let paths = collected_draws(&project, 2003..=2013, &mut |_| {}).unwrap();
        let [low, _, high] = by_sorting(paths.iter().map(|path| (path[10] / path[9]).ln()).collect());
        let years = 15.0 * ((-10.0_f64 / 15.0).exp() - (-11.0_f64 / 15.0).exp());
        let reach = (years * 1.2_f64.ln().powi(2) + 2.0 * 1.1_f64.ln().powi(2)).sqrt();
        assert!(((high - low) / (2.0 * reach) - 1.0).abs() < 0.03);
    }
}
