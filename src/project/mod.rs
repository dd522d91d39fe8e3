//! [`Project`]: the one serialisable value that holds everything the user entered.

mod builders;
mod by_key;
mod cell;
#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code, unused_imports))]
pub mod examples;
mod file;
pub mod form;
mod format;
mod json;
mod migration;
mod model;
mod overlay;
mod rows;
mod scenario;
mod site_record;
mod stream;
mod value;
mod waste_year;

pub use cell::CellRecord;
pub use format::FORMAT;
pub use json::{from_json, refusal, year};
pub use model::Model;
pub use rows::{Composition, CompositionPeriod, Compound, EfficiencyChange, Measurement};
pub use scenario::Scenario;
pub use site_record::{OWN_YEARS, SiteRecord};
pub use stream::{Material, Stream};
pub use value::Project;
pub use waste_year::WasteYear;
