//! Reading waste from files, through the public interface. Every test file is made up.

mod dates;
mod evidence;
mod gas;
mod invariance;
mod labels;
mod layouts;
mod numbers;
mod refusals;
mod registers;
mod robustness;
mod support;
mod text;
mod totals;
mod units;
mod workbooks;
