//! The gas, wells and settings on which any plant is appraised.

use super::{collection::Wells, settings::PlantSettings, supply::Supply};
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
    pub start_year: i32,
    /// Methane collected in each year of running.
    pub methane_t: Vec<f64>,
    pub methane_m3: Vec<f64>,
    /// The temperature at which tonnes became those volumes.
    pub reference: Reference,
}

impl AppraisalBasis {
    pub fn of(project: &Project) -> Result<Self> {
        let (settings, supply) = (PlantSettings::of(project)?, Supply::of(project)?);
        let wells = Wells::of(&settings.well_settings, &settings.shape, &settings.pipework, &supply);
        let start_year = supply.start_year;
        let last_year = start_year + settings.plant.life - 1;
        supply.check_reaches(last_year)?;
        let reference =
            if settings.plant.volumes_from_mass { Reference::US_STANDARD } else { supply.reference() };
        let methane_t = supply.collected_t(start_year..=last_year);
        let methane_m3 = scaled(&methane_t, reference.methane_m3(1.0));
        Ok(Self { settings, supply, wells, start_year, methane_t, methane_m3, reference })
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
