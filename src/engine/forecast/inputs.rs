//! Everything that a Monte Carlo run starts from.

use super::{
    curves::WasteGroups,
    kalman::KalmanFilter,
    measurements::Measurements,
    uncertainty::{SiteFacts, Uncertainty},
};
use crate::{
    base::error::Result,
    engine::{
        run::{Run, Study},
        site::Site,
    },
    project::{
        Project,
        form::{Field, Form},
    },
};

pub struct ForecastInputs {
    pub site: Site,
    /// The first model.
    pub run: Run,
    pub measurements: Measurements,
    pub uncertainty: Uncertainty,
    /// The `uncertainty` settings as they were read.
    pub fields: Vec<Field>,
    /// `None` without a usable measurement.
    pub filter: Option<KalmanFilter>,
    pub waste: WasteGroups,
}

/// The site, with its run lengthened if need be to take in `year` and every measurement.
pub fn site_reaching(project: &Project, year: i32) -> Result<Site> {
    let site = Site::reaching(project, year)?;
    let last_measured = site.measured.last().map_or(year, |last| last.year.min(site.history.horizon()));
    if last_measured > site.history.last_year() { Site::reaching(project, last_measured) } else { Ok(site) }
}

impl ForecastInputs {
    pub fn reaching(project: &Project, year: i32) -> Result<Self> {
        let Study { site, mut runs } = Study::on(site_reaching(project, year)?, &project.models)?;
        let run = runs.swap_remove(0);
        let measurements = Measurements::of(&site, &run);
        let facts = SiteFacts::of(&site, &run, measurements.last_year());
        let (uncertainty, fields) =
            Form::read("uncertainty", &project.uncertainty, |form| Uncertainty::read(form, &facts))?;
        Ok(Self {
            filter: KalmanFilter::of(&measurements.points, uncertainty.walk),
            waste: WasteGroups::of(&site, &run, measurements.points.last().map_or(0, |last| last.index)),
            site,
            run,
            measurements,
            uncertainty,
            fields,
        })
    }
}

/// Reads the `uncertainty` settings with the defaults that suit `project`, for drawing their form.
pub fn read_uncertainty(form: &mut Form, project: &Project) {
    let facts = || {
        let site = site_reaching(project, i32::MIN).ok()?;
        let run = Run::of(&site, project.models.first()?, 0).ok()?;
        Some(SiteFacts::of(&site, &run, Measurements::of(&site, &run).last_year()))
    };
    Uncertainty::read(form, &facts().unwrap_or_default());
}
