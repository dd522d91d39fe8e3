//! The generation models. Each is one file that turns its parameters into yield curves.

mod afvalzorg;
pub mod cdm;
mod china;
mod french_eprtr;
mod gassim;
mod ipcc;
mod ipcc_bulk;
mod ipcc_tables;
mod landgem;
mod origins;
mod params;
mod plan;
mod scholl_canyon;
pub mod subpart_hh;
mod sweet;
mod tabasaran;
mod tno;
use crate::base::error::{Cause, Error, Result};
pub mod yield_curve;

pub use china::ZONES as CHINA_ZONES;
pub use ipcc_tables::{CLIMATES, REGIONS_2006, REGIONS_2019, SITE_TYPES, doc, regional_composition};
pub use landgem::{ARID_BELOW_MM, PRESETS as LANDGEM_PRESETS};
pub use plan::{Extra, ExtraSeries, Group, Kind, Plan, Term};

pub const KINDS: &[&Kind] = &[
    &landgem::KIND,
    &china::KIND,
    &scholl_canyon::KIND,
    &ipcc::KIND,
    &ipcc_bulk::KIND,
    &subpart_hh::KIND,
    &cdm::KIND,
    &sweet::KIND,
    &tno::ZERO_ORDER,
    &tno::FIRST_ORDER,
    &tno::MULTI_PHASE,
    &tno::SECOND_ORDER,
    &afvalzorg::KIND,
    &gassim::KIND,
    &french_eprtr::KIND,
    &tabasaran::KIND,
    &yield_curve::KIND,
];

/// The kind called `key`, for the model at `place` in the project.
pub fn find(key: &str, place: &str) -> Result<&'static Kind> {
    KINDS.iter().copied().find(|kind| kind.key == key).ok_or_else(|| {
        let known = KINDS.iter().map(|kind| kind.key.to_owned()).collect();
        Error::invalid(format!("{place}.kind"), Cause::UnknownModel { kind: key.to_owned(), known })
    })
}
