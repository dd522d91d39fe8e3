//! [`new_site`]: a whole project from a few facts.

use crate::{
    base::{error::Result, quantity::Tonnes},
    engine::{self, new_site::Facts},
    project::{Project, form::Settings},
};
use serde::{Deserialize, Serialize};
use serde_json::Value;
use std::ops::RangeInclusive;

/// The IPCC's climate zones. A tropical site has a yearly mean above 20 °C.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum ClimateZone {
    /// Less rain falls than could evaporate.
    TemperateDry,
    /// More rain falls than could evaporate.
    TemperateWet,
    /// Under 1,000 mm of rain a year.
    TropicalDry,
    /// 1,000 mm of rain a year or more.
    TropicalWet,
}

/// The IPCC's types of site, which set the methane correction factor.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum SiteType {
    /// A sanitary landfill, where waste is compacted or covered.
    ManagedAnaerobic,
    /// Vented through its leachate drains, and kept so.
    SemiAerobicWellManaged,
    /// Built to be vented, but with flooded or closed drains.
    SemiAerobicPoorlyManaged,
    /// Air is blown in.
    ActiveAerationWellManaged,
    /// Built to be aerated, but not run so.
    ActiveAerationPoorlyManaged,
    /// A dump that is 5 m deep or more.
    UnmanagedDeep,
    /// A dump that is under 5 m deep.
    UnmanagedShallow,
    /// The type is not known.
    Uncategorised,
}

/// The facts that [`new_site`] starts from. Its JSON form is the argument of `newSite` in JavaScript.
///
/// It needs a climate or the weather, and the waste of a year or of a day.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct NewSite(Settings);

impl NewSite {
    /// A managed landfill with no wells. `country` is an ISO 3166 alpha-2 code, and `open` the years that take waste.
    pub fn new(country: &str, open: RangeInclusive<i32>) -> Self {
        let site = Self(Settings::default()).with("country", country);
        site.with("opening_year", *open.start()).with("closing_year", *open.end())
    }

    fn with(self, key: &str, value: impl Into<Value>) -> Self {
        Self(self.0.with(key, value))
    }

    /// The project's name.
    #[must_use]
    pub fn name(self, name: &str) -> Self {
        self.with("name", name)
    }

    /// The climate zone.
    #[must_use]
    pub fn climate(self, zone: ClimateZone) -> Self {
        self.with("climate", serde_json::json!(zone))
    }

    /// The yearly mean temperature and rain, from which the climate zone follows.
    #[must_use]
    pub fn weather(self, temperature_c: f64, rain_mm: f64) -> Self {
        self.with("temperature_c", temperature_c).with("rain_mm", rain_mm)
    }

    /// The height above sea level, for which a plant is derated.
    #[must_use]
    pub fn elevation_m(self, metres: f64) -> Self {
        self.with("elevation_m", metres)
    }

    /// The kind of site.
    #[must_use]
    pub fn site_type(self, site_type: SiteType) -> Self {
        self.with("site_type", serde_json::json!(site_type))
    }

    /// The waste of each year.
    #[must_use]
    pub fn tonnes_per_year(self, waste: Tonnes) -> Self {
        self.with("tonnes_per_year", waste.0)
    }

    /// The waste of a day, as a mean over all 365.
    #[must_use]
    pub fn tonnes_per_day(self, waste: Tonnes) -> Self {
        self.with("tonnes_per_day", waste.0)
    }

    /// The fraction by which the waste grows each year. The waste given is then that of the opening year.
    #[must_use]
    pub fn growth(self, a_year: f64) -> Self {
        self.with("growth", a_year)
    }

    /// The permitted capacity. The last year's waste then goes on until the site is full.
    #[must_use]
    pub fn design_capacity(self, waste: Tonnes) -> Self {
        self.with("design_capacity_t", waste.0)
    }

    /// The first year of gas collection.
    #[must_use]
    pub fn wells_from(self, year: i32) -> Self {
        self.with("wells_from", year)
    }

    /// The year that counts as now. Midden never reads a clock, so without it the project has no present year.
    #[must_use]
    pub fn as_of(self, year: i32) -> Self {
        self.with("as_of", year)
    }
}

/// Builds a project with the model, composition, cover and flare that suit the site, each as an ordinary key.
///
/// `docs/methods.md` lists what it picks.
///
/// ```
/// use midden::{ClimateZone, NewSite, SiteType, Tonnes};
///
/// let dump = NewSite::new("KE", 2005..=2035)
///     .climate(ClimateZone::TropicalDry)
///     .site_type(SiteType::UnmanagedDeep)
///     .tonnes_per_day(Tonnes(400.0))
///     .as_of(2026);
/// let project = midden::new_site(&dump)?;
///
/// assert_eq!((project.models()[0].kind(), project.waste()[0].total().0), ("ipcc", 146_000.0));
/// # Ok::<(), midden::Error>(())
/// ```
///
/// # Errors
/// If the country is unknown, a fact is missing or out of range, both kinds of tonnage are given, or the site
/// closes or has wells before it opens.
pub fn new_site(site: &NewSite) -> Result<Project> {
    engine::new_site::project(&Facts::of(&site.0)?)
}
