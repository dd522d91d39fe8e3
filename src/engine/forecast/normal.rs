//! Quantiles of the normal and Student distributions. A statistics crate would outweigh the engine.

use std::f64::consts::{FRAC_PI_2, TAU};

/// The `x` in `low..high` at which the rising function reaches `target`.
fn invert(rising: &dyn Fn(f64) -> f64, target: f64, (mut low, mut high): (f64, f64)) -> f64 {
    for _ in 0..44 {
        let middle = low.midpoint(high);
        if rising(middle) < target { low = middle } else { high = middle }
    }
    low.midpoint(high)
}

/// The standard normal deviate below which `share` lies, for shares from 0.002 to 0.998.
pub fn quantile(share: f64) -> f64 {
    // Abramowitz and Stegun 26.2.11.
    let below = |x: f64| {
        let (mut sum, mut term) = (x, x);
        for odd in (3..60).step_by(2) {
            term *= x * x / f64::from(odd);
            sum += term;
        }
        0.5 + sum * (-0.5 * x * x).exp() / TAU.sqrt()
    };
    invert(&below, share, (-3.0, 3.0))
}

/// The half-width of Student's 95 % interval, in standard errors. `freedom` is at least 1.
pub fn student_95(freedom: usize) -> f64 {
    // Abramowitz and Stegun 26.7.3 and 26.7.4, with t = √freedom × tan(angle).
    let within = |angle: f64| {
        let (sin, cos) = angle.sin_cos();
        let is_odd = freedom % 2 == 1;
        let (mut sum, mut term) = (0.0, if is_odd { cos } else { 1.0 });
        for power in (usize::from(is_odd)..freedom - 1).step_by(2) {
            sum += term;
            term *= cos * cos * (power + 1) as f64 / (power + 2) as f64;
        }
        if is_odd { (angle + sin * sum) / FRAC_PI_2 } else { sin * sum }
    };
    (freedom as f64).sqrt() * invert(&within, 0.95, (0.0, FRAC_PI_2)).tan()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn quantiles_match_the_printed_tables() {
        for (share, deviate) in [(0.1, -1.281_552), (0.5, 0.0), (0.975, 1.959_964), (0.995, 2.575_829)] {
            assert!((quantile(share) - deviate).abs() < 1e-6);
        }
        for (freedom, t) in [(1, 12.706), (2, 4.303), (3, 3.182), (16, 2.120), (29, 2.045), (1000, 1.962)] {
            assert!((student_95(freedom) - t).abs() < 5e-4, "{freedom}");
        }
    }
}
