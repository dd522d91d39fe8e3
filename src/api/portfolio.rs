//! The public result of [`portfolio`](crate::portfolio()).

use super::forecast::Band;
use crate::{
    base::{message::Message, quantity::Tonnes},
    engine::portfolio::{PortfolioTotals, SiteTotals},
};
use serde::{Deserialize, Serialize};

/// The result of [`portfolio`](crate::portfolio()).
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Portfolio {
    /// From the first waste at any site to the project's `last_year`, or else to 50 years after the last waste.
    pub years: Vec<i32>,
    /// Waste placed in each year, at all the sites together.
    pub waste_t: Vec<Tonnes>,
    /// Methane generated.
    pub methane_t: Vec<Tonnes>,
    /// Methane collected.
    pub collected_methane_t: Vec<Tonnes>,
    /// Methane that reaches the air.
    pub emitted_methane_t: Vec<Tonnes>,
    /// The low, middle and high cases of the methane collected, given each site's measurements.
    #[serde(default)]
    pub forecast_methane_t: Band,
    /// The year that [`Portfolio::sites`] describes: the one after the last waste entered for any site.
    pub year: i32,
    /// The sites, in the order given.
    pub sites: Vec<SiteSummary>,
    /// What is legal but deserves a second look.
    pub warnings: Vec<String>,
}

/// One site in [`Portfolio::year`].
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct SiteSummary {
    /// Its place among the project's `sites`.
    pub index: usize,
    /// Its name.
    pub name: String,
    /// The first year in its waste table.
    pub first_year: i32,
    /// The year in which it generates most, if it generates any gas.
    pub peak_year: Option<i32>,
    /// All the waste placed by the end of the year.
    pub waste_in_place_t: Tonnes,
    /// Methane generated.
    pub methane_t: Tonnes,
    /// Methane collected.
    pub collected_methane_t: Tonnes,
    /// Methane that reaches the air.
    pub emitted_methane_t: Tonnes,
    /// Its latest measurement over what the model collects in that measurement's year.
    pub measured_over_modelled: Option<f64>,
}

impl Portfolio {
    pub(crate) fn of(totals: PortfolioTotals) -> Self {
        Self {
            years: totals.years,
            waste_t: totals.waste_t,
            methane_t: totals.methane_t,
            collected_methane_t: totals.collected_methane_t,
            emitted_methane_t: totals.emitted_methane_t,
            forecast_methane_t: Band::of(totals.forecast_t),
            year: totals.year,
            sites: totals.sites.into_iter().map(SiteSummary::of).collect(),
            warnings: totals.warnings.iter().map(Message::english).collect(),
        }
    }
}

impl SiteSummary {
    fn of(site: SiteTotals) -> Self {
        Self {
            index: site.index,
            name: site.name,
            first_year: site.first_year,
            peak_year: site.peak_year,
            waste_in_place_t: site.waste_in_place_t,
            methane_t: site.methane_t,
            collected_methane_t: site.collected_methane_t,
            emitted_methane_t: site.emitted_methane_t,
            measured_over_modelled: site.measured_over_modelled,
        }
    }
}
