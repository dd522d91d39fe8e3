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
        rules::acm0001::forecast_capture,
        site::{Conditions, LAST_YEAR, SITE_TYPE, Site, WellsFrom},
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
    /// For each part of the site, when it has wells without the plant.
    own_wells: Vec<WellsFrom>,
}

impl Supply {
    /// The run takes in the plant's years, as far as the limits allow.
    pub fn of(project: &Project) -> Result<Self> {
        let first = &project.models[..project.models.len().min(1)];
        // The plant has years of its own, so a warning about those shown is not its concern.
        let mut unbounded = project.clone();
        unbounded.site.reset(LAST_YEAR.key);
        let mut study = Study::on(Site::of(&unbounded)?, first)?;
        let (start_year, last_year) = plant_years(project, &study.site, study.lead()).into_inner();
        let own_wells = study.site.parts().map(|part| part.works.wells_from).collect();
        let (brings_wells, history) = (study.site.has_part_without_wells(), &study.site.history);
        let end = last_year.min(history.horizon()).max(history.last_year());
        if brings_wells || end > history.last_year() {
            study.site.add_wells(start_year);
            study.site.end_in(end)?;
            study = Study::on(study.site, first)?;
        }
        Ok(Self { study, own_wells, start_year, brings_wells })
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

    pub fn is_shallow_dump(&self) -> bool {
        self.study.lead().choice(SITE_TYPE) == Some("unmanaged_shallow")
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

    /// The waste placed before `year` in the parts of the site that have wells then.
    pub fn waste_under_wells_t(&self, year: i32) -> f64 {
        let placed = |part: &Site| -> f64 {
            let years = (year - part.conventional.first_year).max(0) as usize;
            part.conventional.totals().iter().take(years).sum()
        };
        self.study.site.parts().filter(|part| part.works.wells_from.collects_in(year)).map(placed).sum()
    }

    /// Whether wells from this year are built by now, and before the plant.
    fn is_past(&self, wells_from: WellsFrom) -> bool {
        let now = self.study.site.as_of.unwrap_or(i32::MAX);
        matches!(wells_from, WellsFrom::Year(year) if year <= now && year < self.start_year)
    }

    pub fn shows_existing_wells(&self) -> bool {
        self.study.site.has_metered_gas() || self.own_wells.iter().any(|wells_from| self.is_past(*wells_from))
    }

    /// The share of each year's collected gas that would go to a flare without the plant.
    ///
    /// `has_flare` is the user's answer. Without one, wells from a year that has passed are taken to have a flare.
    pub fn share_flared_already(&self, has_flare: Option<bool>, years: RangeInclusive<i32>) -> Vec<f64> {
        let (site, run) = (&self.study.site, self.study.lead());
        let is_flared = |wells_from: WellsFrom| match has_flare {
            Some(has_flare) => has_flare && (wells_from == WellsFrom::Unstated || self.is_past(wells_from)),
            None => self.is_past(wells_from),
        };
        let share = |index: usize| {
            let parts =
                run.parts(site).zip(&self.own_wells).filter(|(_, wells_from)| is_flared(**wells_from));
            let flared_t: f64 = parts.map(|((_, run), _)| run.collected_t[index]).sum();
            if flared_t > 0.0 { flared_t / run.collected_t[index] } else { 0.0 }
        };
        years.map(|year| site.history.index(year).map_or(0.0, share)).collect()
    }

    /// The share of each year's collected gas that ACM0001 counts. Until gas is metered, that is its own forecast.
    pub fn share_in_acm0001(&self, years: RangeInclusive<i32>) -> Vec<f64> {
        let (site, run) = (&self.study.site, self.study.lead());
        let (capture, is_metered) = (forecast_capture(run), site.has_metered_gas());
        let share = |index: usize| match run.efficiency[index] {
            efficiency if !is_metered && efficiency > capture => capture / efficiency,
            _ => 1.0,
        };
        years.map(|year| site.history.index(year).map_or(0.0, share)).collect()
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
