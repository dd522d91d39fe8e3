//! A landfill's waste by year, from the few figures that a register has.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

/// What one row says of its landfill, in tonnes.
#[derive(Clone, Copy, Default)]
pub struct Facts {
    pub opened: Option<i32>,
    pub closed: Option<i32>,
    pub in_place: Option<f64>,
    pub in_place_year: Option<i32>,
    pub rate: Option<f64>,
    pub rate_year: Option<i32>,
    /// The year of the whole register.
    pub general: Option<i32>,
}

impl Facts {
    /// A number that is the same for rows that say the same.
    pub fn fingerprint(self) -> u64 {
        let years = [self.opened, self.closed, self.in_place_year, self.rate_year];
        let tonnes = [self.in_place, self.rate].map(|tonnes| tonnes.map(f64::to_bits));
        BuildHasherDefault::<DefaultHasher>::new().hash_one((years, tonnes))
    }

    /// The years that the waste in place covers.
    pub fn span(self) -> Option<(i32, i32)> {
        let counted = self.in_place_year.into_iter().chain(self.closed).min().or(self.rate_year);
        self.opened.zip(counted).filter(|(first, last)| first <= last && self.in_place.is_some())
    }

    /// Each year's tonnes, and whether they are estimated.
    pub fn history(self) -> Vec<(i32, f64, bool)> {
        let is_open =
            |year: &i32| self.closed.is_none_or(|closed| *year <= closed) || self.in_place.is_none();
        let rate_year = self.rate_year.or(self.in_place_year).filter(is_open);
        let Some(((first, last), in_place)) = self.span().zip(self.in_place) else {
            // A rate that has no year of its own holds for the landfill's whole life.
            let life = self.opened.zip(self.closed.or(self.general));
            let life = life.filter(|_| self.rate_year.is_none() && self.in_place.is_none());
            let years = life.or(rate_year.zip(rate_year)).into_iter().flat_map(|(first, last)| first..=last);
            return years.filter_map(|year| Some((year, self.rate?, life.is_some()))).collect();
        };
        let is_part = |year, rate| year >= first && first < last && rate < in_place;
        let rate = rate_year.zip(self.rate).filter(|&(year, rate)| year > last || is_part(year, rate));
        let within = rate.filter(|(year, _)| *year <= last).map(|(_, rate)| rate);
        let each = (in_place - within.unwrap_or(0.0)) / f64::from(last - first + i32::from(within.is_none()));
        let tonnes = |year| match rate {
            Some((own, rate)) if year == own || year > last => (year, rate, year != own),
            _ => (year, each, first < last),
        };
        (first..=rate.map_or(last, |(year, _)| year.max(last))).map(tonnes).collect()
    }
}
