//! Reads a pasted log of time, air pressure and probe pressure.

mod line;
mod read;
#[cfg(test)]
mod tests;

pub use read::read_pressure_log;
