//! What mixed waste is made of, period by period.

use super::{Feed, History, check_years};
use crate::{
    base::{
        error::{Error, Result},
        message::{Message, Text},
        numbers::rounded,
    },
    project::{
        Composition, Material, Project,
        form::{Form, Param},
    },
};

pub const SHARE: Param = Param::fraction("share", text!("Share"));

/// Why shares that add up to `total` cannot be a composition.
pub fn composition_fault(total: f64) -> Option<Message> {
    (total > 1.0 + 1e-9).then(|| {
        msg!("The composition adds up to {total} %, which is over 100 %", total = rounded(total * 100.0))
    })
}

/// The composition as a form.
pub fn read_composition(form: &mut Form) {
    let mut total = 0.0;
    for part in Material::ALL {
        let share = form.optional(&SHARE.named(part.key(), part.label()), Text::EMPTY);
        total += share.unwrap_or(0.0);
        if let Some(cause) = share.and(composition_fault(total)) {
            form.refuse(part.key(), cause);
        }
    }
}

#[derive(Debug, Clone, PartialEq)]
pub struct Compositions {
    /// Each with the year that it starts in, earliest first.
    periods: Vec<(i32, Composition)>,
}

impl Compositions {
    pub fn of(project: &Project) -> Result<Self> {
        let later = &project.composition_periods;
        check_years("composition_periods", "from_year", later.iter().map(|period| period.from_year))?;
        let mut periods = Vec::new();
        if let Some(composition) = &project.composition {
            periods.push((i32::MIN, checked(composition, "composition")?));
        }
        for (index, period) in later.iter().enumerate() {
            periods.push((
                period.from_year,
                checked(&period.composition, &format!("composition_periods[{index}].composition"))?,
            ));
        }
        periods.sort_by_key(|period| period.0);
        Ok(Self { periods })
    }

    /// Tonnes a year of `feed`. Years before the first entered composition take the `assumed` one.
    pub fn tonnes(&self, history: &History, feed: Feed, assumed: &Composition) -> Vec<f64> {
        match feed {
            Feed::Total => history.totals(),
            Feed::Stream(stream) => {
                history.streams.get(&stream).cloned().unwrap_or_else(|| vec![0.0; history.len()])
            }
            Feed::Material(material) => self.material_tonnes(history, material, assumed),
        }
    }

    fn material_tonnes(&self, history: &History, material: Material, assumed: &Composition) -> Vec<f64> {
        let share_in = |year: i32| {
            let begun = self.periods.partition_point(|(from, _)| *from <= year);
            let composition = begun.checked_sub(1).map_or(assumed, |latest| &self.periods[latest].1);
            composition.get(&material).copied().unwrap_or(0.0)
        };
        let mut sums = vec![0.0; history.len()];
        for (stream, tonnes) in &history.streams {
            let (is_mixture, is_pure) = (stream.is_mixture(), stream.material() == Some(material));
            for (index, amount) in tonnes.iter().enumerate().filter(|(_, amount)| **amount > 0.0) {
                if is_mixture {
                    sums[index] += amount * share_in(history.year(index));
                } else if is_pure {
                    sums[index] += amount;
                }
            }
        }
        sums
    }
}

fn checked(composition: &Composition, place: &str) -> Result<Composition> {
    for (material, &share) in composition {
        SHARE
            .named(material.key(), material.label())
            .check(share, || format!("{place}.{}", material.key()))?;
    }
    match composition_fault(composition.values().sum()) {
        Some(cause) => Err(Error::invalid(place, cause)),
        None => Ok(composition.clone()),
    }
}
