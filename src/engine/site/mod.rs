//! A project's inputs, checked and laid out by year: everything that does not depend on the model.

mod cells;
mod climate;
mod collecting;
mod conditions;
mod diverted;
mod landfill;
mod measured;
mod recovery;
mod settings;
mod works;

pub use cells::{CELL_NUMBERS, SITE_TYPE, cell_name, check_cell_count, check_cells, read_cell};
#[cfg_attr(not(target_arch = "wasm32"), allow(unused_imports))]
pub use climate::{RAIN, TEMPERATURE, Weather, read_rain};
#[cfg_attr(not(target_arch = "wasm32"), allow(unused_imports))]
pub use conditions::{Balance, COLLECTION, Conditions, Cover, EFFICIENCY, Gas, OXIDATION, read_collection};
pub use landfill::{Cell, Site, YEARS_AFTER_CLOSURE};
pub use measured::{
    FLOW, METER, METHANE_MASS, METHANE_SHARE, Measured, measurement_fault, meter_reference, switch_units,
};
pub use recovery::recovery_from_features;
pub use settings::{COMPARE_UNTIL, LAST_YEAR, SiteSettings, read_as_of, read_compare_until, read_last_year};
pub use works::{CAPPED_FROM, NEVER, WELLS_FROM, WellsFrom, Works};
