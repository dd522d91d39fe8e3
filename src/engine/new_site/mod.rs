//! A whole project from a few facts about a site.

mod example;
mod facts;
mod keys;
mod model;
mod plant;
mod practice;

pub use example::made_up_site;
pub use facts::{Facts, TONNES_PER_DAY, TONNES_PER_YEAR};
pub use keys::{model_of_kind, own_table, project};
#[cfg_attr(not(target_arch = "wasm32"), allow(unused_imports))]
pub use model::reasons;
#[cfg_attr(not(target_arch = "wasm32"), allow(unused_imports))]
pub use plant::{adopt_plant_assumptions, lacks_plant_assumptions};
