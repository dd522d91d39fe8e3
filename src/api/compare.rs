//! The options and the result of [`compare`](crate::compare()).

use crate::{
    base::{error::Result, message::Message, quantity::Tonnes},
    engine::options::{self, Money, Outcome},
    project::{Project, year},
};
use serde::{Deserialize, Deserializer, Serialize};

/// What [`compare`](crate::compare()) adds up.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct CompareOptions {
    #[serde(deserialize_with = "some_year")]
    until: Option<i32>,
}

fn some_year<'de, D: Deserializer<'de>>(deserializer: D) -> std::result::Result<Option<i32>, D::Error> {
    year(deserializer).map(Some)
}

impl CompareOptions {
    /// The last year of the totals, in place of the project's `compare_until`.
    #[must_use]
    pub fn until(self, year: i32) -> Self {
        Self { until: Some(year) }
    }
}

/// The result of [`compare`](crate::compare()).
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Comparison {
    /// Every year from the first waste to the project's last year, or to `until` if that is later.
    pub years: Vec<i32>,
    /// The site as it is, then each scenario.
    pub options: Vec<ComparedOption>,
    /// What is legal but deserves a second look.
    pub warnings: Vec<String>,
}

/// The site under one option. CO₂e is at the project's warming potential.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct ComparedOption {
    /// The scenario's name.
    pub name: String,
    /// From the landfill and from treating what is diverted, in each of [`Comparison::years`].
    pub emitted_co2e_t: Vec<Tonnes>,
    /// The total from `as_of` to `until`, against the site as it is. It is negative if the option emits more.
    pub avoided_co2e_t: Tonnes,
    /// Discounted net cost over discounted tonnes avoided, in the project's currency. `None` where a cost or a price
    /// is not known, or nothing is avoided.
    pub cost_per_t: Option<f64>,
}

impl Comparison {
    pub(super) fn of(project: &Project, options: CompareOptions) -> Result<Self> {
        let comparison = options::Comparison::of(project, options.until)?;
        let last = comparison.until.max(comparison.base.site.last_shown);
        let years: Vec<i32> = comparison.years.iter().copied().filter(|year| *year <= last).collect();
        let warming = comparison.horizons.own();
        let compared = |name: &Message, outcome: &Outcome, cost_per_t| ComparedOption {
            name: name.english(),
            emitted_co2e_t: outcome
                .emitted_co2e_t(warming)
                .into_iter()
                .take(years.len())
                .map(Tonnes)
                .collect(),
            avoided_co2e_t: Tonnes(comparison.avoided_co2e_t(outcome, warming)),
            cost_per_t,
        };
        let mut options = vec![compared(&msg!("As it is"), &comparison.base, None)];
        for (index, (name, outcome)) in comparison.options.iter().enumerate() {
            let outcome = outcome.as_ref().map_err(Clone::clone)?;
            let money = Money::of(&comparison, outcome)
                .map_err(|error| error.within(&format!("scenarios[{index}]")))?;
            options.push(compared(name, outcome, money.cost_per_t));
        }
        Ok(Self { years, options, warnings: comparison.warnings().iter().map(Message::english).collect() })
    }
}
