//! The part of a comparison that runs the forecast's draws, which the page gives to a worker.

use crate::{
    base::{error::Result, message::Message, progress::Progress},
    engine::options::{Comparison, Money, Outcome, avoided_ranges},
    present::{Section, plant::plants_side_by_side},
    project::Project,
};
use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Appraisal {
    /// The low and the high case of the CO₂e avoided.
    pub range_t: Option<[f64; 2]>,
    pub money: Money,
    /// Why it could not be costed.
    pub fault: Option<Message>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Appraisals {
    /// One for each option.
    pub options: Vec<Appraisal>,
    pub plants: Option<Section>,
}

impl Appraisals {
    pub fn of(project: &Project, progress: Progress) -> Result<Self> {
        let comparison = Comparison::of(project, None)?;
        let (ranges, mut options) = (avoided_ranges(&comparison)?, Vec::new());
        for ((_, outcome), range_t) in comparison.options.iter().zip(ranges) {
            progress((options.len() + 1) as f64 / (comparison.options.len() + 2) as f64);
            let money =
                outcome.as_ref().map_or(Ok(Money::default()), |option| Money::of(&comparison, option));
            let fault = money.as_ref().err().map(|error| error.message(project.units));
            options.push(Appraisal { range_t, money: money.unwrap_or_default(), fault });
        }
        let building = comparison.outcomes().filter(|(_, option)| option.actions.builds_plant);
        let building: Vec<_> = building.map(|(name, Outcome { project, .. })| (name, project)).collect();
        // A plant that cannot be appraised has said why above.
        let plants = (!building.is_empty()).then(|| plants_side_by_side(project, &building).ok()).flatten();
        Ok(Self { options, plants })
    }
}
