//! Everything that a Monte Carlo run starts from.

use super::{
    curves::Parts,
    ranges::{Basis, Ranges},
    record::{Filter, Record},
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

pub struct Setup {
    pub site: Site,
    /// The first model.
    pub run: Run,
    pub record: Record,
    pub ranges: Ranges,
    pub fields: Vec<Field>,
    pub filter: Option<Filter>,
    pub parts: Parts,
}

/// The site, with its run lengthened if need be to take in `year` and every measurement.
pub fn site_reaching(project: &Project, year: i32) -> Result<Site> {
    let site = Site::reaching(project, year)?;
    let last_measured = site.measured.last().map_or(year, |last| last.year.min(site.history.horizon()));
    if last_measured > site.history.last_year() { Site::reaching(project, last_measured) } else { Ok(site) }
}

impl Setup {
    pub fn reaching(project: &Project, year: i32) -> Result<Self> {
        let Study { site, mut runs } = Study::on(site_reaching(project, year)?, &project.models)?;
        let run = runs.swap_remove(0);
        let record = Record::of(&site, &run);
        let basis = Basis::of(&site, &run, record.last_year());
        let (ranges, fields) =
            Form::read("uncertainty", &project.uncertainty, |form| Ranges::read(form, &basis))?;
        Ok(Self {
            filter: Filter::of(&record.points, ranges.straying),
            parts: Parts::of(&site, &run, record.points.last().map_or(0, |last| last.index)),
            site,
            run,
            record,
            ranges,
            fields,
        })
    }
}

/// Reads the `uncertainty` settings with the defaults that suit `project`, for drawing their form.
pub fn read_uncertainty(form: &mut Form, project: &Project) {
    let basis = || {
        let site = site_reaching(project, i32::MIN).ok()?;
        let run = Run::of(&site, project.models.first()?, 0).ok()?;
        Some(Basis::of(&site, &run, Record::of(&site, &run).last_year()))
    };
    Ranges::read(form, &basis().unwrap_or_default());
}
