//! Brings US prices of one year to another.

use std::sync::LazyLock;

/// The consumer price index for all urban consumers, as yearly means (US Bureau of Labor Statistics, CUUR0000SA0).
static US_CPI: LazyLock<Vec<(i32, f64)>> = LazyLock::new(|| {
    let row = |line: &str| {
        let (year, index) = line.split_once(',')?;
        Some((year.parse().ok()?, index.trim().parse().ok()?))
    };
    include_str!("us_cpi.csv").lines().filter_map(row).collect()
});

/// Prices of year `to` over those of year `from`. Outside the index's years, they rise by `rate` a year.
pub fn by_us_cpi(from: i32, to: i32, rate: f64) -> f64 {
    let level = |year: i32| {
        let nearest = US_CPI.iter().min_by_key(|(known, _)| known.abs_diff(year));
        nearest.map_or(1.0, |(known, index)| index * (1.0 + rate).powi(year - known))
    };
    level(to) / level(from)
}
