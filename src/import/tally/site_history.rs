//! A landfill's waste by year, from the few figures that a register has.

/// What one row says of its landfill, in tonnes.
#[derive(Clone, Copy, PartialEq)]
pub struct Facts {
    pub opened: Option<i32>,
    pub closed: Option<i32>,
    pub in_place: Option<f64>,
    pub in_place_year: Option<i32>,
    pub rate: Option<f64>,
    pub rate_year: Option<i32>,
}

impl Facts {
    /// The years that the waste in place covers. `general` is the year of the whole register.
    pub fn span(self, general: Option<i32>) -> Option<(i32, i32)> {
        let counted = self.in_place_year.or(general).into_iter().chain(self.closed).min().or(self.rate_year);
        self.opened.zip(counted).filter(|(first, last)| first <= last && self.in_place.is_some())
    }

    /// Each year's tonnes, and whether they are estimated.
    pub fn history(self, general: Option<i32>) -> Vec<(i32, f64, bool)> {
        let rate_year = self
            .rate_year
            .or(self.in_place_year)
            .or(general)
            .filter(|&year| self.closed.is_none_or(|closed| year <= closed) || self.in_place.is_none());
        let Some(((first, last), in_place)) = self.span(general).zip(self.in_place) else {
            // A rate that has no year of its own holds for the landfill's whole life.
            let life = self
                .opened
                .zip(self.closed.or(general))
                .filter(|_| self.rate_year.is_none() && self.in_place.is_none());
            let years = life
                .or(rate_year.map(|year| (year, year)))
                .into_iter()
                .flat_map(|(first, last)| first..=last);
            return years.filter_map(|year| Some((year, self.rate?, life.is_some()))).collect();
        };
        let rate = rate_year
            .zip(self.rate)
            .filter(|&(year, rate)| year > last || (year >= first && first < last && rate < in_place));
        let within = rate.filter(|(year, _)| *year <= last);
        let each = (in_place - within.map_or(0.0, |(_, rate)| rate))
            / f64::from(last - first + i32::from(within.is_none()));
        let tonnes = |year| match rate {
            Some((own, rate)) if year == own || year > last => (year, rate, year != own),
            _ => (year, each, first < last),
        };
        (first..=rate.map_or(last, |(year, _)| year.max(last))).map(tonnes).collect()
    }
}
