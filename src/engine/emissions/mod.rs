//! Where the methane goes, what else the gas carries, and what leaves the flare.

mod balance;
mod inventory;
mod listed;
mod pollutants;
mod surveys;

pub use balance::MethaneBalance;
pub use inventory::{Burning, CO2_PER_METHANE, Inventory, Release};
pub use listed::{Class, LISTED};
pub use pollutants::{CONCENTRATION, Gases, MOLECULAR_WEIGHT, Pollutant, SO2_WEIGHT, compound_fault};
pub use surveys::{KG_AN_HOUR, MeasuredBalance, SURVEY_RATE, SURVEYS, Surveys};
