//! Costs, cash flow and the measures of return.

mod cash;
mod costs;
mod quotes;
pub mod returns;
mod terms;
#[cfg(test)]
mod tests;

pub use cash::{CashYear, financing};
pub use costs::{Charge, Cost, Costing, Costs};
pub use quotes::Quotes;
pub use terms::{FinanceTerms, Prices};
