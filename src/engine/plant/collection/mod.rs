//! Wells, pipes and the blower (Sipatela 2017, section 3.7.5, after the US Army Corps of Engineers).

mod friction;
mod layout;
mod network;
mod overrides;
mod settings;
mod sizes;
#[cfg(test)]
mod tests;
mod wells;

pub use layout::{Layout, Point};
pub use network::{Network, Segment};
pub use overrides::{Overrides, Stretch};
pub use settings::{Ground, Pipework, Shape};
pub use sizes::SIZES;
pub use wells::Wells;

use super::{setup::Setup, supply::Supply};
use crate::{
    base::{
        error::{Error, Result},
        numbers::grouped,
    },
    project::Project,
};

/// The most wells that are laid out and piped as one system.
const MOST_WELLS: f64 = 20_000.0;

/// A whole collection system.
#[derive(Debug, Clone)]
pub struct Design {
    pub setup: Setup,
    pub supply: Supply,
    pub wells: Wells,
    pub layout: Layout,
    pub network: Network,
}

impl Design {
    /// `None` if there is no gas to collect, or no ground to collect it from.
    pub fn of(project: &Project) -> Result<Option<Self>> {
        let (setup, supply) = (Setup::of(project)?, Supply::of(project)?);
        let wells = Wells::of(&setup, &supply);
        if wells.design_flow == 0.0 || wells.footprint == 0.0 {
            return Ok(None);
        }
        if wells.count > MOST_WELLS {
            let cause = format!(
                "This site takes {} wells, and the limit for one layout is {}. Check the waste depth, or design it in parts",
                grouped(wells.count, 0),
                grouped(MOST_WELLS, 0)
            );
            return Err(Error::limit("plant.wells", cause));
        }
        let layout = Layout::of(&wells, &setup.shape);
        let network = Network::of(&layout, &wells, &setup.pipework, &setup.overrides);
        Ok(Some(Self { setup, supply, wells, layout, network }))
    }
}
