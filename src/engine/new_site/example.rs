//! The made-up site that the page opens on.

use super::{Facts, keys::project};
use crate::{
    base::quantity::Tonnes,
    project::{Project, WasteYear, form::Settings},
};

/// A city's landfill in the middle of its life, with records up to last year.
pub fn made_up_site(this_year: i32) -> Project {
    let (opened, closes) = (this_year - 16, this_year + 14);
    let facts = Settings::default()
        .with("country", "CO")
        .with("climate", "temperate_wet")
        .with("opening_year", opened)
        .with("closing_year", closes)
        .with("tonnes_per_year", 1)
        .with("wells_from", this_year - 6)
        .with("as_of", this_year);
    let records = (opened..this_year).map(|year| {
        let hundreds = 1800.0 * 1.025_f64.powi(year - opened);
        WasteYear::new(year, Tonnes(hundreds.round() * 100.0))
    });
    let site = Facts::of(&facts).and_then(|facts| project(&facts)).unwrap_or_default();
    site.with_waste(records).with("closure_year", closes)
}
