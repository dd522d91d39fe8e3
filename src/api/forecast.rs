//! The public options and result of [`forecast`](crate::forecast()).

use crate::{
    base::{
        error::{Error, Result},
        limits,
        message::{Message, verbatim},
        numbers::exactly,
        quantity::Tonnes,
    },
    engine::forecast::ForecastBand,
    project::{Project, refusal},
};
use serde::{Deserialize, Deserializer, Serialize};

/// How [`forecast`](crate::forecast()) samples. What is not set comes from the project's `uncertainty` settings.
#[derive(Debug, Clone, Copy, Default, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ForecastOptions {
    draws: Option<f64>,
    #[serde(default, deserialize_with = "whole_seed")]
    seed: Option<u64>,
}

fn whole_seed<'de, D: Deserializer<'de>>(deserializer: D) -> std::result::Result<Option<u64>, D::Error> {
    match Option::<f64>::deserialize(deserializer)? {
        Some(seed) if seed < 0.0 || seed.fract() != 0.0 => {
            Err(refusal(msg!("must be a whole number from 0, not {seed}", seed = exactly(seed))))
        }
        seed => Ok(seed.map(|seed| seed as u64)),
    }
}

impl ForecastOptions {
    /// Sets the number of draws, from 1 to 100,000. The default is 10,000.
    #[must_use]
    pub fn draws(self, draws: u64) -> Self {
        Self { draws: Some(draws as f64), ..self }
    }

    /// Sets the seed. The same seed gives the same result.
    #[must_use]
    pub fn seed(self, seed: u64) -> Self {
        Self { seed: Some(seed), ..self }
    }
}

/// The result of [`forecast`](crate::forecast()).
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Forecast {
    /// Every year from the first waste to the project's last year.
    pub years: Vec<i32>,
    /// Methane collected in each of those years.
    pub collected_methane_t: Band,
    /// Why the middle case moves as it does, and what the band rests on.
    pub notes: Vec<String>,
    /// What is legal but deserves a second look, such as a measurement that was left out.
    pub warnings: Vec<String>,
}

/// Three quantiles, each with one value a year.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Band {
    /// The low case, with a 90 % chance of more. Lenders often call this case P90.
    pub p10: Vec<Tonnes>,
    /// The middle case, with a 50 % chance of more.
    pub p50: Vec<Tonnes>,
    /// The high case, with a 10 % chance of more.
    pub p90: Vec<Tonnes>,
}

impl Band {
    pub(crate) fn of(quantiles_t: [Vec<f64>; 3]) -> Self {
        let [p10, p50, p90] = quantiles_t.map(|yearly| yearly.into_iter().map(Tonnes).collect());
        Self { p10, p50, p90 }
    }
}

impl Forecast {
    pub(crate) fn of(project: &Project, options: ForecastOptions) -> Result<Self> {
        let band = ForecastBand::of(project, options.draws.map(checked_draws).transpose()?, options.seed)?;
        Ok(Self {
            years: band.years,
            collected_methane_t: Band::of(band.quantiles_t),
            notes: band.reasons.iter().chain(&band.notes).map(Message::english).collect(),
            warnings: band.warnings.iter().map(Message::english).collect(),
        })
    }
}

fn checked_draws(draws: f64) -> Result<usize> {
    if draws < 1.0 || draws.fract() != 0.0 {
        let cause = msg!("must be a whole number from 1, not {draws}", draws = exactly(draws));
        return Err(Error::invalid_at(verbatim("draws"), cause));
    }
    if draws > limits::DRAWS as f64 {
        return Err(Error::limit(
            "draws",
            plural!(limits::DRAWS, "The limit is {n} simulation", "The limit is {n} simulations"),
        ));
    }
    Ok(draws as usize)
}
