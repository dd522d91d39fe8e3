//! Measures of a cash flow that starts with the building year.

use crate::base::series::running_sum;

/// Rates of return are sought from −99.9 % to 100 million %, as these discount factors.
const FACTORS: (f64, f64) = (1e-6, 1e3);

/// Each year's value today. As in a spreadsheet's NPV, the first is discounted by one period.
pub fn present_values(cash: impl IntoIterator<Item = f64>, rate: f64) -> impl Iterator<Item = f64> {
    cash.into_iter().scan(1.0, move |factor, amount| {
        *factor /= 1.0 + rate;
        Some(amount * *factor)
    })
}

pub fn npv(cash: impl IntoIterator<Item = f64>, rate: f64) -> f64 {
    present_values(cash, rate).sum()
}

/// The years of running after which the total is no longer negative, and stays so.
pub fn payback(cash: &[f64]) -> Option<f64> {
    let totals = running_sum(cash);
    let Some(last_short) = totals.iter().rposition(|total| *total < 0.0) else { return Some(0.0) };
    Some(last_short as f64 - totals[last_short] / cash.get(last_short + 1)?)
}

/// Every rate at which the NPV changes sign, lowest first.
pub fn rates_of_return(cash: &[f64]) -> Vec<f64> {
    roots(cash).into_iter().rev().map(|factor| 1.0 / factor - 1.0).collect()
}

/// A polynomial's roots within [`FACTORS`]. There is at most one between two of its turning points, so
/// none is missed, however close they lie.
fn roots(coefficients: &[f64]) -> Vec<f64> {
    let first = coefficients.iter().position(|term| *term != 0.0).unwrap_or(coefficients.len());
    let coefficients = &coefficients[first..];
    let signs: Vec<bool> = coefficients.iter().filter(|term| **term != 0.0).map(|term| *term > 0.0).collect();
    let mut edges = vec![FACTORS.0];
    // By Descartes' rule, one change of sign means one positive root.
    if signs.windows(2).filter(|pair| pair[0] != pair[1]).count() > 1 {
        let scale = coefficients.len() as f64;
        let terms = coefficients.iter().enumerate().skip(1);
        edges.extend(roots(&terms.map(|(power, term)| term * (power as f64 / scale)).collect::<Vec<_>>()));
    }
    edges.push(FACTORS.1);
    let value = |x: f64| coefficients.iter().rev().fold(0.0, |sum, term| sum * x + term);
    edges.windows(2).filter_map(|pair| crossing(&value, pair[0], pair[1])).collect()
}

/// Where `function` passes zero, if it is negative at just one of the two ends.
pub fn crossing(function: &dyn Fn(f64) -> f64, mut low: f64, mut high: f64) -> Option<f64> {
    let starts_negative = function(low) < 0.0;
    if starts_negative == (function(high) < 0.0) {
        return None;
    }
    for _ in 0..64 {
        let middle = low.midpoint(high);
        *if (function(middle) < 0.0) == starts_negative { &mut low } else { &mut high } = middle;
    }
    Some(high)
}
