//! Readable ticks for a chart's axis.

use crate::{
    base::numbers::{Rounding, grouped},
    language::Language,
};

#[derive(Debug, Clone, PartialEq)]
pub struct Axis {
    pub low: f64,
    pub high: f64,
    pub ticks: Vec<(f64, String)>,
}

/// The least of 1, 2, 5, 10, 20… that covers `span` in `count` steps.
fn round_step(span: f64, count: f64) -> f64 {
    let rough = span / count.max(1.0);
    let decade = 10_f64.powf(rough.log10().floor());
    decade * [1.0, 2.0, 5.0].into_iter().find(|factor| decade * factor >= rough).unwrap_or(10.0)
}

impl Axis {
    /// From a round number to a round number, covering the values and zero in about `count` steps.
    pub fn of_values(values: impl Iterator<Item = f64>, count: f64, language: &Language) -> Self {
        let (low, high) = values
            .filter(|value| value.is_finite())
            .fold((0.0_f64, 0.0_f64), |(low, high), value| (low.min(value), high.max(value)));
        let high = if high - low > 1e-12 { high } else { low + 1.0 };
        let step = round_step(high - low, count);
        let (first, last) = ((low / step).floor() as i32, (high / step).ceil() as i32);
        let decimals = (-step.log10().floor()).max(0.0) as u8;
        let label = |value: f64| {
            if step >= 1e6 && value != 0.0 {
                language.write(msg!("{millions} M", millions = grouped(value / 1e6, 0)))
            } else {
                language.digits(value, Rounding::Decimals(decimals))
            }
        };
        let ticks =
            (first..=last).map(|index| f64::from(index) * step).map(|value| (value, label(value))).collect();
        Self { low: f64::from(first) * step, high: f64::from(last) * step, ticks }
    }

    /// With half a year of room at each end, which bars need.
    pub fn of_years(years: &[i32], count: f64) -> Self {
        let (first, last) = (years.first().copied().unwrap_or(0), years.last().copied().unwrap_or(0));
        let step = (round_step(f64::from(last - first + 1), count) as i32).max(1);
        let ticks = (first..=last)
            .filter(|year| year % step == 0)
            .map(|year| (year.into(), year.to_string()))
            .collect();
        Self { low: f64::from(first) - 0.5, high: f64::from(last) + 0.5, ticks }
    }

    /// From the first of ascending values to the last, with round ticks between.
    pub fn spanning(low: f64, high: f64, count: f64, language: &Language) -> Self {
        let steps = count * high / (high - low).max(high / 10.0);
        let mut axis = Self::of_values([high].into_iter(), steps, language);
        axis.ticks.retain(|(value, _)| (low..=high).contains(value));
        let room = (high - low).max(f64::MIN_POSITIVE) / 50.0;
        Self { low: low - room, high: high + room, ..axis }
    }

    /// How far along the axis a value lies, from 0 to 1.
    pub fn share(&self, value: f64) -> f64 {
        (value - self.low) / (self.high - self.low)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ticks_are_round_and_cover_the_values() {
        let english = Language::of("en");
        let labels = |axis: Axis| axis.ticks.into_iter().map(|(_, label)| label).collect::<Vec<_>>();
        assert_eq!(
            labels(Axis::of_values([1751.0].into_iter(), 5.0, &english)),
            ["0", "500", "1,000", "1,500", "2,000"]
        );
        assert_eq!(
            labels(Axis::of_values([-8.4e6, 3e6].into_iter(), 4.0, &english)),
            ["−10 M", "−5 M", "0", "5 M"]
        );
        assert_eq!(labels(Axis::of_values([0.0].into_iter(), 2.0, &english)), ["0.0", "0.5", "1.0"]);
        assert_eq!(labels(Axis::of_years(&[2007, 2070], 4.0)), ["2020", "2040", "2060"]);
    }
}
