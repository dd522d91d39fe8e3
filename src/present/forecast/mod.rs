//! Forecasts, fits and portfolios as sections for the page, the report and the exports.

mod band;
mod cases;
mod fits;
mod parity;
mod pressure_test;
mod sensitivity;
mod sites;
mod total_band;

pub use band::band_section;
pub use cases::fan;
pub use fits::{best_fit_sections, fit_section, limits_of_the_data, ranking_section};
pub use pressure_test::pressure_test_results;
pub use sensitivity::{sensitivity_section, tornado};
pub use sites::{SiteRanking, totals_sections};
