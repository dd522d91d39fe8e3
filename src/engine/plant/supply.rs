//! The gas that the first model collects, over a run that is long enough whatever `last_year` says.

use crate::{
    base::{
        error::{Error, Result},
        message::Message,
        quantity::Reference,
        series::peak,
    },
    engine::{
        run::Study,
        site::{Conditions, Site},
    },
    project::Project,
};
use std::ops::RangeInclusive;

#[derive(Debug, Clone)]
pub struct Supply {
    study: Study,
}

impl Supply {
    pub fn of(project: &Project) -> Result<Self> {
        Self::run(project, i32::MIN)
    }

    fn run(project: &Project, until: i32) -> Result<Self> {
        let mut unbounded = project.clone();
        unbounded.site.reset("last_year");
        let first = &project.models[..project.models.len().min(1)];
        Ok(Self { study: Study::on(Site::reaching(&unbounded, until)?, first)? })
    }

    pub fn reaching(self, project: &Project, year: i32) -> Result<Self> {
        let history = &self.study.site.history;
        if year <= history.last_year() {
            Ok(self)
        } else if year <= history.horizon() {
            Self::run(project, year)
        } else {
            let cause = msg!(
                "The plant would run until {year}, but this site's results cannot go past {horizon}",
                year,
                horizon = history.horizon()
            );
            Err(Error::limit("plant.start_year", cause))
        }
    }

    pub fn conditions(&self) -> &Conditions {
        &self.study.site.conditions
    }

    pub fn model_name(&self) -> &Message {
        &self.study.lead().name
    }

    /// The temperature of the model's own volumes.
    pub fn reference(&self) -> Reference {
        self.study.lead().kind.reference
    }

    pub fn warnings(&self) -> Vec<Message> {
        self.study.warnings()
    }

    /// The year of the latest measurement that the model gives gas for, and that measurement over the model.
    pub fn latest_against_model(&self) -> Option<(i32, f64)> {
        self.study.site.measured.iter().rev().find_map(|point| {
            let modelled = self.study.lead().collected_t[self.study.site.history.index(point.year)?];
            (modelled > 0.0).then(|| (point.year, point.methane_t / modelled))
        })
    }

    /// A bioreactor's refilling is left out, since it takes no more room.
    pub fn waste_t(&self) -> f64 {
        self.study.site.conventional.totals().iter().sum()
    }

    pub fn first_waste_year(&self) -> Option<i32> {
        let history = &self.study.site.history;
        history.totals().iter().position(|tonnes| *tonnes > 0.0).map(|index| history.year(index))
    }

    /// The year of most gas collected, and that flow of whole gas in m³/h.
    pub fn peak_flow(&self) -> Option<(i32, f64)> {
        let (index, tonnes) = peak(&self.study.lead().collected_t)?;
        let flow = self.reference().methane_m3_h(tonnes) / self.conditions().gas.methane_fraction;
        Some((self.study.site.history.year(index), flow))
    }

    /// The first year in which collection reaches half its peak. Measured years are past, so it comes after them.
    pub fn natural_start(&self) -> i32 {
        let collected = &self.study.lead().collected_t;
        let half = peak(collected).map_or(0.0, |(_, tonnes)| tonnes / 2.0);
        let site = &self.study.site;
        let by_flow = site.history.year(collected.iter().position(|tonnes| *tonnes >= half).unwrap_or(0));
        site.measured.last().map_or(by_flow, |latest| by_flow.max(latest.year + 1))
    }

    pub fn collected_t(&self, years: RangeInclusive<i32>) -> Vec<f64> {
        let (history, collected) = (&self.study.site.history, &self.study.lead().collected_t);
        years.map(|year| history.index(year).map_or(0.0, |index| collected[index])).collect()
    }
}
