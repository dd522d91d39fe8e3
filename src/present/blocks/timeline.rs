use crate::base::message::Message;
use serde::{Deserialize, Serialize};
use std::ops::RangeInclusive;

/// When each cell is filled, has wells and is capped. A table beside it holds the same years.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Timeline {
    pub title: Message,
    pub years: RangeInclusive<i32>,
    pub now: Option<i32>,
    pub rows: Vec<TimelineRow>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct TimelineRow {
    pub name: Message,
    /// Each unbroken run of years with waste.
    pub filling: Vec<RangeInclusive<i32>>,
    pub wells_from: Option<i32>,
    pub capped_from: Option<i32>,
    /// The row in words.
    pub description: Message,
}

impl Timeline {
    /// How far across the start of a year lies, from 0 to 1.
    pub fn position(&self, year: i32) -> f64 {
        let (first, end) = (*self.years.start(), self.years.end() + 1);
        f64::from(year.clamp(first, end) - first) / f64::from(end - first)
    }

    /// Round years, few enough to fit on a phone.
    pub fn ticks(&self) -> Vec<i32> {
        let span = self.years.end() - self.years.start();
        let step = [2, 5, 10, 20, 50].into_iter().find(|step| span <= 5 * step).unwrap_or(100);
        self.years.clone().filter(|year| year % step == 0).collect()
    }
}
