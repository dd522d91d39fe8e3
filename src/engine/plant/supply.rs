//! The gas that the first model collects for a plant, which brings wells where there are none.

use super::years::plant_years;
use crate::{
    base::{
        error::{Error, Result},
        message::Message,
        quantity::Reference,
        series::peak,
    },
    engine::{
        site::{Conditions, Site},
        study::Study,
    },
    project::Project,
};
use std::ops::RangeInclusive;

#[derive(Debug, Clone)]
pub struct Supply {
    study: Study,
    /// The plant's first year of running.
    pub start_year: i32,
    /// Whether some of the site has no wells until the plant brings them.
    pub brings_wells: bool,
}

impl Supply {
    /// The run takes in the plant's years, as far as the limits allow.
    pub fn of(project: &Project) -> Result<Self> {
        let first = &project.models[..project.models.len().min(1)];
        // The plant has years of its own, so a warning about those shown is not its concern.
        let mut unbounded = project.clone();
        unbounded.site.reset("last_year");
        let mut study = Study::on(Site::of(&unbounded)?, first)?;
        let (start_year, last_year) = plant_years(project, &study.site, study.lead()).into_inner();
        let (brings_wells, history) = (study.site.has_part_without_wells(), &study.site.history);
        let end = last_year.min(history.horizon()).max(history.last_year());
        if brings_wells || end > history.last_year() {
            study.site.add_wells(start_year);
            study.site.end_in(end)?;
            study = Study::on(study.site, first)?;
        }
        Ok(Self { study, start_year, brings_wells })
    }

    pub fn check_reaches(&self, year: i32) -> Result<()> {
        let horizon = self.study.site.history.horizon();
        if year > horizon {
            let cause = msg!(
                "The plant would run until {year}, but this site's results cannot go past {horizon}",
                year,
                horizon
            );
            return Err(Error::limit("plant.start_year", cause));
        }
        Ok(())
    }

    /// The first year in which the site's own wells collect gas, if that is after the plant starts.
    pub fn late_wells(&self) -> Option<i32> {
        self.study.site.first_wells().filter(|year| *year > self.start_year)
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

    pub fn collected_t(&self, years: RangeInclusive<i32>) -> Vec<f64> {
        let (history, collected) = (&self.study.site.history, &self.study.lead().collected_t);
        years.map(|year| history.index(year).map_or(0.0, |index| collected[index])).collect()
    }
}
