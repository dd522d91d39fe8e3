//! The methane that escapes, on the forecast's draws.

use super::{curves::WasteGroups, draws::Draws, inputs::ForecastInputs};
use crate::{
    base::error::Result,
    engine::{plant::years::plant_years, run::Run, site::Site, waste::Feed},
    project::Project,
};
use std::ops::Range;

/// Runs versions of one site on the same draws, so that the difference between two is itself a fair draw.
///
/// A draw that collects more gas than the model is taken to generate more in the same proportion.
pub struct EmittedDraws {
    inputs: ForecastInputs,
    /// The count of years up to and including the last measurement.
    measured_years: usize,
    feeds: Vec<Feed>,
}

impl EmittedDraws {
    /// Takes the ranges of the site's own forecast, which gives wells to a site without any.
    pub fn of(project: &Project, mut site: Site, run: &Run) -> Result<Self> {
        if site.first_wells().is_none() {
            site.add_wells(*plant_years(project, &site, run).start());
        }
        let inputs = ForecastInputs::of(project, site)?;
        Ok(Self {
            measured_years: inputs.measurements.points.last().map_or(0, |last| last.index + 1),
            feeds: inputs.waste.feeds.clone(),
            inputs,
        })
    }

    /// Each draw's tonnes over the years at `indices`, leaving out any that were measured. The site must have
    /// the same years as the one that this was made for.
    pub fn totals(&mut self, site: &Site, run: &Run, indices: Range<usize>) -> Vec<f64> {
        let mut waste = WasteGroups::of(site, run, self.measured_years.saturating_sub(1));
        // A draw's composition goes by the place of each feed, which must be the same in every version.
        for group in &mut waste.groups {
            let feed = waste.feeds[group.feed];
            group.feed = self.feeds.iter().position(|known| *known == feed).unwrap_or(0);
        }
        waste.feeds.clone_from(&self.feeds);
        // The draws add up a share of each year's gas. Here that is the share emitted.
        let emitting = |(part, run): (&Site, &Run)| {
            let (mut run, balance) = (run.clone(), &part.conditions.balance);
            for share in run.efficiency.iter_mut().skip(self.measured_years) {
                *share = *share * (1.0 - balance.destruction) + (1.0 - *share) * (1.0 - balance.oxidation);
            }
            run
        };
        self.inputs.run.cells = run.parts(site).map(emitting).collect();
        self.inputs.waste = waste;
        let years = indices.start.max(self.measured_years)..indices.end;
        Draws::random(&self.inputs).into_paths(&self.inputs).totals(years)
    }
}
