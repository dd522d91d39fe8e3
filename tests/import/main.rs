//! Reading waste from files, through the public interface. Every test file is made up.

mod dates;
mod gas_and_sites;
mod labels;
mod layouts;
mod numbers;
mod refusals;
mod robustness;
mod support;
mod text;
mod totals;
mod units;
mod workbooks;
