//! Everything that a Monte Carlo run starts from.

use super::{
    curves::WasteGroups,
    kalman::KalmanFilter,
    measurements::Measurements,
    uncertainty::{SiteFacts, Uncertainty},
};
use crate::{
    base::error::Result,
    engine::{run::Run, site::Site, study::Study},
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

impl ForecastInputs {
    pub fn of(project: &Project, site: Site) -> Result<Self> {
        let Study { site, mut runs } = Study::on(site, &project.models)?;
        let run = runs.swap_remove(0);
        let measurements = Measurements::of(&site, &run);
        let facts = SiteFacts::of(project, &site, &run, &measurements.points);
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
        let site = Site::of(project).ok()?;
        let run = Run::of(&site, project.models.first()?, 0).ok()?;
        Some(SiteFacts::of(project, &site, &run, &Measurements::of(&site, &run).points))
    };
    Uncertainty::read(form, &facts().unwrap_or_default());
}
