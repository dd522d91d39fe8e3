//! The wells that a plant buys and runs, year by year.

use super::{
    collection::{Coverage, Wells},
    settings::PlantSettings,
    supply::Supply,
};
use crate::base::message::Message;
use std::ops::RangeInclusive;

#[derive(Debug, Clone, PartialEq)]
pub struct Wellfield {
    /// In each year of running, with those that were there before.
    pub running: Vec<f64>,
    /// From the building year. A well is bought in the year before it first runs.
    pub bought: Vec<f64>,
    /// The depth of the waste that is in place by the plant's last year, in m.
    pub waste_depth: f64,
    pub buys_flare: bool,
}

impl Wellfield {
    /// An entered number of wells is built at once. Counted ones follow the waste.
    pub fn of(settings: &PlantSettings, wells: &Wells, supply: &Supply, years: RangeInclusive<i32>) -> Self {
        let (existing, all_t) = (settings.existing.wells, supply.waste_t());
        let (mut running, mut bought, mut built) = (Vec::new(), Vec::new(), existing);
        let mut waste_depth = wells.waste_depth;
        for year in years {
            let placed_t = supply.waste_under_wells_t(year);
            let ground = Coverage::of(&settings.well_settings, &settings.shape, placed_t, all_t);
            let wanted = settings.well_settings.wells.unwrap_or(ground.needed).min(wells.count).max(built);
            bought.push(wanted - built);
            running.push(wanted);
            (built, waste_depth) = (wanted, ground.waste_depth);
        }
        bought.push(0.0);
        Self { running, bought, waste_depth, buys_flare: !settings.existing.has_flare }
    }

    /// The wells that are bought after the building year.
    pub fn bought_later(&self) -> f64 {
        self.bought[1..].iter().sum()
    }
}

/// Asks a site that plainly has wells how many there are, until it says.
pub fn existing_works_question(settings: &PlantSettings, supply: &Supply) -> Option<Message> {
    (supply.shows_existing_wells() && !settings.existing.wells_are_stated).then(|| {
        msg!("This site collects gas already, but its wells and flare are paid for again.").advise(text!(
            "How many existing wells does it have, and is there a flare? Enter them under Already built."
        ))
    })
}
