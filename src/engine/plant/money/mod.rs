//! Costs, cash flow and the measures of return.

mod actions;
mod cash;
mod costs;
mod credits;
mod exchange;
mod price_index;
pub mod prices;
mod quotes;
pub mod returns;
mod risks;
mod terms;
#[cfg(test)]
mod tests;

pub use actions::{ActionCosts, BIOREACTOR_COST, CAP_COST, CLOSURE_COST, NEW_CELL_COST, TREATMENT_COSTS};
pub use cash::{CashYear, financing};
pub use costs::{Charge, Cost, Costing, Costs};
pub use credits::CreditMethod;
#[cfg_attr(not(target_arch = "wasm32"), allow(unused_imports))]
pub use exchange::{CURRENCY, EXCHANGE_RATE, lenient_exchange, read_exchange};
pub use prices::Prices;
pub use quotes::Quotes;
pub use risks::{Range, Risks};
pub use terms::FinanceTerms;
