//! Fits each model in turn, and ranks the fits.

use super::{
    fit::{Fit, Observation},
    identify,
    least_squares::{FitData, MeasuredSite},
    options::FitOptions,
};
use crate::{
    base::{
        error::{Error, Result},
        message::Message,
        progress::Progress,
        sorting::SharedSort,
    },
    engine::{
        forecast::Measurements,
        models::KINDS,
        portfolio::{Members, SiteWarnings},
        run::Run,
        site::Site,
        study::{Study, number_namesakes},
    },
    project::{Model, Project},
};
use serde::{Deserialize, Serialize};

/// A single site's fitted curve is drawn this far past its last measurement.
const YEARS_SHOWN_AFTER: i32 = 10;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Calibration {
    pub options: FitOptions,
    pub is_shared: bool,
    pub observations: Vec<Observation>,
    /// Best first. Empty if there is nothing to fit to.
    pub fits: Vec<Fit>,
    pub warnings: Vec<Message>,
}

impl Calibration {
    /// Fits the project's models to its own measurements.
    pub fn of(project: &Project, progress: Progress) -> Result<Self> {
        let study = Study::on(Site::of(project)?, &project.models)?;
        let measurements = Measurements::of(&study.site, study.lead());
        let measured = MeasuredSite::of(&project.name, study.site, measurements.points, YEARS_SHOWN_AFTER)?;
        Self::fit(project, measured.into_iter().collect(), measurements.warnings, false, progress)
    }

    /// Fits one set of values for each of the project's models to every site's measurements.
    pub fn shared(project: &Project, saved: &[Project], progress: Progress) -> Result<Self> {
        let mut members = Members::of(project, saved)?;
        let (mut sites, mut warnings) = (Vec::new(), SiteWarnings::default());
        for index in 0..members.len() {
            let member = members.get(index);
            if member.measured.is_empty() {
                continue;
            }
            let read =
                |site: Site| Ok((Measurements::of(&site, &Run::of(&site, &project.models[0], 0)?), site));
            match Site::of(member).and_then(read) {
                Ok((measurements, site)) => {
                    measurements
                        .warnings
                        .iter()
                        .for_each(|warning| warnings.add(&member.name, warning.clone()));
                    sites.extend(MeasuredSite::of(&member.name, site, measurements.points, 0)?);
                }
                Err(error) => warnings.add(
                    &member.name,
                    msg!("Left out of the fit. {cause}.", cause = error.message(project.units)),
                ),
            }
        }
        Self::fit(project, sites, warnings.summary(), true, progress)
    }

    fn fit(
        project: &Project,
        sites: Vec<MeasuredSite>,
        warnings: Vec<Message>,
        is_shared: bool,
        progress: Progress,
    ) -> Result<Self> {
        let options = FitOptions::of(project)?;
        let models = candidates(project, options);
        let data = FitData::of(sites, options.is_relative);

        let mut fits = Vec::new();
        for (index, model) in models.iter().enumerate().filter(|_| !data.sites.is_empty()) {
            let mut fit = identify::fit(&data, model, index, options.fits_decay, &mut |share| {
                progress((index as f64 + share) / models.len() as f64);
            })?;
            fit.place = (index < project.models.len()).then_some(index);
            if !is_shared {
                let site = &data.sites[0].site;
                let curve = |model| Ok::<_, Error>(Run::of(site, model, index)?.collected_t);
                fit.curves = Some((site.history.first_year, [curve(model)?, curve(&fit.model)?]));
            }
            fits.push(fit);
        }
        number_namesakes(fits.iter_mut().map(|fit| &mut fit.name));
        let error = |fit: &Fit| fit.standard_error.unwrap_or(0.0);
        fits.order_by(|a, b| error(a).total_cmp(&error(b)));
        Ok(Self { options, is_shared, observations: data.observations(), fits, warnings })
    }

    /// The mean of |measured − calculated| / calculated, as in Oonk et al. 1994. A calculated zero counts as 100 %.
    pub fn mean_relative_error(&self, calculated_t: &[f64]) -> f64 {
        let relative = |(observed, &calculated): (&Observation, &f64)| {
            if calculated > 0.0 { (observed.methane_t / calculated - 1.0).abs() } else { 1.0 }
        };
        self.observations.iter().zip(calculated_t).map(relative).sum::<f64>() / calculated_t.len() as f64
    }
}

/// The project's models and, if the options ask for it, every other kind with its defaults.
fn candidates(project: &Project, options: FitOptions) -> Vec<Model> {
    let others = (KINDS.iter())
        .filter(|kind| options.every_model && project.models.iter().all(|model| model.kind != kind.key));
    project.models.iter().cloned().chain(others.map(|kind| Model::new(kind.key))).collect()
}
