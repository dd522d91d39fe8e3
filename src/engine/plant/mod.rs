//! From gas to a decision: wells, pipes, energy and money.

pub mod basis;
pub mod case;
pub mod collection;
pub mod compare;
pub mod design;
pub mod energy;
pub mod expected;
pub mod ledger;
pub mod money;
pub mod outcomes;
pub mod price_warnings;
pub mod proposal;
pub mod sensitivity;
pub mod settings;
pub mod size_curve;
pub mod sizing;
pub mod spread;
pub mod supply;
pub mod units;
pub mod warnings;
pub mod wellfield;
pub mod years;

pub use energy::engine_kilowatts;
