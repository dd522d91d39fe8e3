//! The gas, wells and settings on which any plant is appraised.

use super::{collection::Wells, settings::PlantSettings, supply::Supply, wellfield::Wellfield};
use crate::{
    base::{error::Result, quantity::Reference, series::scaled},
    project::Project,
};
use std::ops::RangeInclusive;

/// What every plant that might be built on the site has in common.
#[derive(Debug, Clone)]
pub struct AppraisalBasis {
    pub settings: PlantSettings,
    pub supply: Supply,
    pub wells: Wells,
    pub wellfield: Wellfield,
    /// For each m³ of whole gas.
    pub blower_kwh_m3: f64,
    /// The share of each year's gas that the site would flare without the plant.
    pub flared_already: Vec<f64>,
    pub start_year: i32,
    /// Methane collected in each year of running.
    pub methane_m3: Vec<f64>,
    /// The temperature at which tonnes became those volumes.
    pub reference: Reference,
}

impl AppraisalBasis {
    pub fn of(project: &Project) -> Result<Self> {
        let (settings, supply) = (PlantSettings::of(project)?, Supply::of(project)?);
        let wells = settings.wells(&supply);
        let start_year = supply.start_year;
        let last_year = start_year + settings.plant.life - 1;
        supply.check_reaches(last_year)?;
        let reference =
            if settings.plant.volumes_from_mass { Reference::US_STANDARD } else { supply.reference() };
        let methane_t = supply.collected_t(start_year..=last_year);
        let methane_m3 = scaled(&methane_t, reference.methane_m3(1.0));
        let wellfield = Wellfield::of(&settings, &wells, &supply, start_year..=last_year);
        let has_flare = settings.existing.flare_is_stated.then_some(settings.existing.has_flare);
        let flared_already = supply.share_flared_already(has_flare, start_year..=last_year);
        let blower_kwh_m3 = settings.blower_kwh_m3(&wells);
        Ok(Self {
            settings,
            supply,
            wells,
            wellfield,
            blower_kwh_m3,
            flared_already,
            start_year,
            methane_m3,
            reference,
        })
    }

    pub fn running_years(&self) -> RangeInclusive<i32> {
        self.start_year..=self.start_year + self.settings.plant.life - 1
    }

    /// The building year, then the years of running.
    pub fn cash_years(&self) -> Vec<i32> {
        (self.start_year - 1..=*self.running_years().end()).collect()
    }

    pub fn methane_fraction(&self) -> f64 {
        self.supply.conditions().gas.methane_fraction
    }

    pub fn peak_m3(&self) -> f64 {
        self.methane_m3.iter().copied().fold(0.0, f64::max)
    }
}
