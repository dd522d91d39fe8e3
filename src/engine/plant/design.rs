//! Lays out and sizes a project's collection system.

use super::{
    collection::{Network, WellLayout, Wells},
    settings::PlantSettings,
    supply::Supply,
};
use crate::{
    base::{
        error::{Error, Result},
        limits,
    },
    project::Project,
};

/// A whole collection system.
#[derive(Debug, Clone)]
pub struct Design {
    pub settings: PlantSettings,
    pub supply: Supply,
    pub wells: Wells,
    pub layout: WellLayout,
    pub network: Network,
}

impl Design {
    /// `None` if there is no gas to collect, or no ground to collect it from.
    pub fn of(project: &Project) -> Result<Option<Self>> {
        let (settings, supply) = (PlantSettings::of(project)?, Supply::of(project)?);
        let wells = settings.wells(&supply);
        if wells.design_flow == 0.0 || wells.footprint == 0.0 {
            return Ok(None);
        }
        if wells.is_past_limit() {
            let cause = plural!(
                wells.count,
                "This site needs {n} well, and the limit for one layout is {limit}. Check the waste depth, or design it in parts",
                "This site needs {n} wells, and the limit for one layout is {limit}. Check the waste depth, or design it in parts",
                limit = limits::WELLS,
            );
            return Err(Error::limit("plant.wells", cause));
        }
        let layout = WellLayout::of(&wells, &settings.shape);
        let network = Network::of(&layout, &wells, &settings.pipework, &settings.overrides);
        Ok(Some(Self { settings, supply, wells, layout, network }))
    }

    /// The electricity that an appraisal charges for the blower, in kW at the design flow.
    pub fn charged_kw(&self) -> f64 {
        let plant = &self.settings.plant;
        if plant.charges_designed_blower {
            self.network.blower_kw
        } else {
            plant.blower_kwh_m3 * self.wells.design_flow
        }
    }
}

#[cfg(test)]
mod tests;
