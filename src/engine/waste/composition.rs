//! What mixed waste is made of, period by period, and what is left of it after diversion.

use super::{ByDestination, Diversion, Feed, History, check_years};
use crate::{
    base::{
        error::{Error, Result},
        message::{Message, Text},
        numbers::precisely,
        series::add_to,
        sorting::SharedSort,
    },
    project::{
        Composition, Material, Project, Stream,
        form::{Form, Param},
    },
};

pub const SHARE: Param = Param::fraction("share", text!("Share"));

/// Why shares that add up to `total` cannot be a composition.
pub fn composition_fault(total: f64) -> Option<Message> {
    (total > 1.0 + 1e-9).then(|| {
        msg!("The composition adds up to {total} %, which is over 100 %", total = precisely(total * 100.0))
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
    pub diversion: Diversion,
    /// What diversion takes its shares of, in years that have no entered composition.
    pub stand_in: Composition,
}

impl Compositions {
    pub fn of(project: &Project, diversion: Diversion, stand_in: Composition) -> Result<Self> {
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
        periods.order_by_key(|period| period.0);
        Ok(Self { periods, diversion, stand_in })
    }

    pub fn entered_for(&self, year: i32) -> Option<&Composition> {
        let begun = self.periods.partition_point(|(from, _)| *from <= year);
        begun.checked_sub(1).map(|latest| &self.periods[latest].1)
    }

    fn shares_diverted(&self, stream: Stream, year: i32) -> ByDestination<f64> {
        if !stream.is_mixture() {
            return stream
                .material()
                .map(|material| self.diversion.shares(material, year))
                .unwrap_or_default();
        }
        let mut sums = ByDestination::default();
        for (material, part) in self.entered_for(year).unwrap_or(&self.stand_in) {
            add_to(&mut sums, &self.diversion.shares(*material, year).map(|share| share * part));
        }
        sums
    }

    /// The share of a stream's waste that is not diverted.
    pub fn share_landfilled(&self, stream: Stream, year: i32) -> f64 {
        if self.diversion.is_empty() {
            return 1.0;
        }
        (1.0 - self.shares_diverted(stream, year).iter().sum::<f64>()).max(0.0)
    }

    pub fn landfilled(&self, arriving: &History) -> History {
        let mut history = arriving.clone();
        for (stream, tonnes) in &mut history.streams {
            for (year, amount) in (arriving.first_year..).zip(tonnes).filter(|(_, amount)| **amount > 0.0) {
                *amount *= self.share_landfilled(*stream, year);
            }
        }
        history
    }

    /// Tonnes a year that go each way.
    pub fn diverted(&self, arriving: &History) -> ByDestination<Vec<f64>> {
        let mut sums = ByDestination::<()>::default().map(|()| vec![0.0; arriving.len()]);
        for (stream, tonnes) in arriving.streams.iter().filter(|_| !self.diversion.is_empty()) {
            for (index, amount) in tonnes.iter().enumerate().filter(|(_, amount)| **amount > 0.0) {
                let shares = self.shares_diverted(*stream, arriving.year(index));
                sums.iter_mut().zip(shares).for_each(|(sum, share)| sum[index] += amount * share);
            }
        }
        sums
    }

    /// Tonnes a year of `feed` in a landfilled `history`. Years before the first entered composition take the `assumed` one.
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
        // What is left of a mixture is richer in every material that was not taken out of it.
        let share_in = |year: i32| {
            let arriving = self.entered_for(year).unwrap_or(assumed).get(&material).copied().unwrap_or(0.0);
            let landfilled = self.share_landfilled(Stream::Mixed, year).max(f64::MIN_POSITIVE);
            arriving * self.diversion.share_left(material, year) / landfilled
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
