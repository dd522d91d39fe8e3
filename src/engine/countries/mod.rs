//! The IPCC's figures on waste for each country and region.

mod country;
mod regions;

pub use country::{COUNTRY, Country, Origin};
pub use regions::REGIONS;
