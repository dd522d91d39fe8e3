//! Costs, cash flow and the measures of return.

mod cash;
mod costs;
mod quotes;
pub mod returns;
mod terms;
#[cfg(test)]
mod tests;

pub use cash::{CashYear, cash_flow};
pub use costs::{Charge, Costing, Costs};
pub use quotes::Quotes;
pub use terms::{Prices, Terms};
