//! The gas, wells and settings on which any plant is appraised.

use super::{
    collection::Wells,
    outcomes::{Outcome, condense},
    settings::PlantSettings,
    supply::Supply,
    wellfield::Wellfield,
};
use crate::{
    base::{error::Result, progress::Progress, quantity::Reference, series::scaled},
    engine::forecast::collected_draws,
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
    /// The share of each year's gas that ACM0001 counts.
    pub in_acm0001: Vec<f64>,
    pub start_year: i32,
    /// Methane collected in each year of running: the model's curve, or the forecast's middle case.
    pub methane_m3: Vec<f64>,
    /// What plants are sized and valued on.
    pub outcomes: Vec<Outcome>,
    /// The same years in each of the forecast's draws. It is empty where they were not needed.
    pub draws: Vec<Vec<f64>>,
    /// The temperature at which tonnes became those volumes.
    pub reference: Reference,
}

impl AppraisalBasis {
    /// With draws only if the plant is judged on the forecast.
    pub fn of(project: &Project) -> Result<Self> {
        Self::drawn_if(project, false, &mut |_| {})
    }

    /// With draws on either basis, since a verdict always follows the forecast.
    pub fn with_draws(project: &Project, progress: Progress) -> Result<Self> {
        Self::drawn_if(project, true, progress)
    }

    fn drawn_if(project: &Project, wants_draws: bool, progress: Progress) -> Result<Self> {
        let (settings, supply) = (PlantSettings::of(project)?, Supply::of(project)?);
        let wells = settings.wells(&supply);
        let start_year = supply.start_year;
        let last_year = start_year + settings.plant.life - 1;
        supply.check_reaches(last_year)?;
        let reference =
            if settings.plant.volumes_from_mass { Reference::US_STANDARD } else { supply.reference() };
        let (is_on_forecast, m3_a_tonne) = (settings.plant.is_on_forecast, reference.methane_m3(1.0));
        let mut draws = if wants_draws || is_on_forecast {
            collected_draws(project, start_year..=last_year, progress)?
        } else {
            Vec::new()
        };
        draws.iter_mut().flatten().for_each(|methane| *methane *= m3_a_tonne);
        let (outcomes, methane_m3) = if is_on_forecast {
            condense(&draws)
        } else {
            let methane_m3 = scaled(&supply.collected_t(start_year..=last_year), m3_a_tonne);
            (vec![Outcome { chance: 1.0, methane_m3: methane_m3.clone() }], methane_m3)
        };
        let wellfield = Wellfield::of(&settings, &wells, &supply, start_year..=last_year);
        let has_flare = settings.existing.flare_is_stated.then_some(settings.existing.has_flare);
        let flared_already = supply.share_flared_already(has_flare, start_year..=last_year);
        let blower_kwh_m3 = settings.blower_kwh_m3(&wells);
        Ok(Self {
            in_acm0001: supply.share_in_acm0001(start_year..=last_year),
            settings,
            supply,
            wells,
            wellfield,
            blower_kwh_m3,
            flared_already,
            start_year,
            methane_m3,
            outcomes,
            draws,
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

    /// The most methane in any year of any outcome.
    pub fn most_m3(&self) -> f64 {
        self.outcomes.iter().flat_map(|outcome| &outcome.methane_m3).copied().fold(0.0, f64::max)
    }

    pub fn peak_m3(&self) -> f64 {
        self.methane_m3.iter().copied().fold(0.0, f64::max)
    }
}
