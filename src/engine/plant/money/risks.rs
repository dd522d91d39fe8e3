//! How far the price and the capital may be out.

use crate::{
    base::units::PERCENT,
    engine::forecast::normal,
    project::form::{Form, Param},
};
use std::sync::LazyLock;

const PRICE: Param = Param::new("price_uncertainty", text!("Uncertainty of the price"), PERCENT, 0.0, 0.6);
const CAPITAL: Param = PRICE.named("capital_uncertainty", text!("Uncertainty of the capital cost"));
/// The standard normal deviate that one draw in ten exceeds.
const ONE_IN_TEN: f64 = 1.281_551_565_5;

/// A normal spread about 1. One draw in ten lies more than this share below it, and one in ten above.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Range(pub f64);

/// Equally likely deviates. The two counts are prime, so that draws which cycle through both meet every pair.
static DEVIATES: LazyLock<[Vec<f64>; 2]> = LazyLock::new(|| {
    [101, 97].map(|count: usize| {
        // Steps of about 0.618 of the range spread any run of draws evenly over it.
        let stratum = |index: usize| (count / 2 + index * (count * 618 / 1000)) % count;
        (0..count).map(|index| normal::quantile((stratum(index) as f64 + 0.5) / count as f64)).collect()
    })
});

impl Range {
    fn factors(self, deviates: &[f64]) -> Vec<f64> {
        if self.0 == 0.0 {
            return vec![1.0];
        }
        deviates.iter().map(|deviate| (1.0 + deviate * self.0 / ONE_IN_TEN).clamp(0.0, 2.0)).collect()
    }

    /// Equally likely factors with the spread's own mean and variance.
    pub fn two_points(self) -> Vec<f64> {
        self.factors(&[-1.0, 1.0])
    }
}

#[derive(Debug, Clone, Copy)]
pub struct Risks {
    /// Of the price that the plant earns most by, over its whole life.
    pub price: Range,
    pub capital: Range,
}

impl Risks {
    pub fn read(form: &mut Form) -> Self {
        let help = text!(
            "There is a 10 % chance that it is lower by more than this, and a 10 % chance that it is higher by more"
        );
        Self {
            price: Range(form.number(&PRICE, 0.0, help)),
            capital: Range(form.number(&CAPITAL, 0.0, help)),
        }
    }

    /// The factors that the draws cycle through: those on the price, and those on the capital.
    pub fn factors(self) -> (Vec<f64>, Vec<f64>) {
        (self.price.factors(&DEVIATES[0]), self.capital.factors(&DEVIATES[1]))
    }
}
